import { contentName } from "../../shared/source/content-name.ts";
import { addPlannedImport } from "../../shared/store/imports.ts";

/** Stores amendments that are at hand, named by their content. */
export function addImport(table, added, dryRun = false) {
  const id = contentName(JSON.stringify(added.amendments));
  return addPlannedImport(
    table,
    { ...added, plan: () => ({ ...added, id }), approve: () => ({ items: [] }) },
    { dryRun },
  );
}
