import type { Catalogue } from "../model/catalogue.ts";
import { type Amended, amendCatalogue, type StoredAmendments } from "../source/amend.ts";
import { isMissingItems } from "./failure.ts";
import type { Item } from "./item.ts";
import { cataloguePartition, importPartition, POINTER, type Pointer, type PublishedImport } from "./layout.ts";
import { readLongJson } from "./long-text.ts";
import { checkNotRestoring } from "./pointer.ts";
import { LOST_RACE, retryLostRaces } from "./retry.ts";
import { Revision } from "./revisions.ts";
import type { Table } from "./table.ts";

/** Few, since each compiles and writes a whole catalogue. */
const ATTEMPTS = 4;

export interface Publication {
  readonly revision: string;
  /** False if the table already had this revision. */
  readonly changed: boolean;
  /** Parts of stored imports that no longer fit the bundled data. The imports themselves are kept whole. */
  readonly warnings: readonly string[];
}

export type StoredImport = PublishedImport & StoredAmendments;

/** What to publish, with any items that it needs beside the catalogue's own. */
export interface Plan extends Amended {
  /** The bundled data, or only its name if the table has it. */
  readonly base: Revision | string;
  readonly imports: readonly PublishedImport[];
  readonly items?: readonly Item[];
}

export function readImports(table: Table, pointer: Pointer | undefined): Promise<StoredImport[]> {
  const read = async (entry: PublishedImport): Promise<StoredImport> => ({
    ...entry,
    amendments: await readLongJson(table, importPartition(entry.id)),
  });
  return Promise.all((pointer?.imports ?? []).map(read));
}

/** A revision's whole catalogue. */
export function readCatalogue(table: Table, revision: string): Promise<Catalogue> {
  return readLongJson(table, cataloguePartition(revision));
}

/**
 * Writes what `plan` makes of the present pointer under a new revision, then moves the pointer with a conditional write.
 * If another process published first, it plans again, so that neither is lost. No plan means nothing to do.
 */
export function republish(
  table: Table,
  plan: (current: Pointer | undefined) => Promise<Plan | undefined>,
): Promise<Publication> {
  return retryLostRaces<Publication>(async () => {
    const current = await table.get<Pointer>(POINTER);
    const next = await plan(current?.body).catch(async (error: unknown): Promise<typeof LOST_RACE> => {
      // Another process has published, and what this one was reading has been pruned.
      if (isMissingItems(error) && (await table.get(POINTER))?.tag !== current?.tag) return LOST_RACE;
      throw error;
    });
    if (next === LOST_RACE) return next;
    if (!next) return { revision: current?.body.revision ?? "", changed: false, warnings: [] };

    const { base, catalogue, faults, items = [] } = next;
    const isStored = typeof base === "string";
    const revision = !isStored && catalogue === base.catalogue ? base : new Revision(catalogue);
    const needsBase = !isStored && revision !== base;
    await table.putAll([...items, ...revision.items, ...(needsBase ? base.wholeItems : [])]);
    const imports = next.imports.map(({ id, title, storedAt, series, prices }) => ({
      id,
      title,
      storedAt,
      series,
      prices,
    }));
    const body: Pointer = {
      revision: revision.name,
      shards: revision.shards,
      base: isStored ? base : base.name,
      imports,
    };
    const isSwapped = await table.swap({ ...POINTER, body }, current?.tag);
    return isSwapped ? { revision: revision.name, changed: true, warnings: faults } : LOST_RACE;
  }, ATTEMPTS);
}

/** Publishes the bundled data, with whatever users have imported applied on top. */
export function publish(table: Table, catalogue: Catalogue): Promise<Publication> {
  const base = new Revision(catalogue);
  return republish(table, async (current) => {
    checkNotRestoring(current);
    if (current?.base === base.name) return undefined;
    const imports = await readImports(table, current);
    return { base, imports, ...amendCatalogue(catalogue, imports) };
  });
}
