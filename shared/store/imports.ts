import { KontraktError, refusal } from "../core/errors.ts";
import type { Catalogue } from "../model/catalogue.ts";
import { type Amended, amendCatalogue, type StoredAmendments, unconfirmed } from "../source/amend.ts";
import { invalidData } from "../source/document.ts";
import { isUnconfirmed, withAdvice } from "./failure.ts";
import type { Item } from "./item.ts";
import { type ImportEntry, importPartition, type Pointer, type PublishedImport } from "./layout.ts";
import { partsOf } from "./long-text.ts";
import { checkNotRestoring, readPointer } from "./pointer.ts";
import { type Plan, type Publication, readCatalogue, readImports, republish, type StoredImport } from "./publish.ts";
import { noData } from "./reader.ts";
import { Revision } from "./revisions.ts";
import type { Table } from "./table.ts";

/** The pointer lists them, and must stay far below 400 KB. */
const MAX_IMPORTS = 1000;
const MAX_TITLE_LENGTH = 200;

export const NOTHING_IMPORTED = "Nothing was imported:";
const NOT_UNDONE = "Nothing was undone, since a later import builds on this one. Undo that first:";

export interface ImportResult extends Publication {
  readonly id: string;
  readonly before: Catalogue;
  readonly after: Catalogue;
}

/** Oldest first. Their amendments are read only on demand, since years of exports add up. */
export interface StoredImports {
  readonly entries: readonly PublishedImport[];
  read(): Promise<readonly StoredImport[]>;
}

/** What an import brings beside its amendments, with the items that this refers to. */
export type Attachments = Pick<PublishedImport, "series" | "prices"> & { readonly items: readonly Item[] };

const NO_ATTACHMENTS: Attachments = { items: [] };

/** An import whose amendments depend on what the store holds. It is planned again if another is stored first. */
export interface PlannedImport extends Omit<ImportEntry, "id"> {
  plan(before: Catalogue, stored: StoredImports): StoredAmendments | Promise<StoredAmendments>;
  /** Sees the outcome before it is written. Without a result, the store stays as it is. */
  approve(before: Catalogue, after: Catalogue): Attachments | undefined;
}

export interface ImportOptions {
  readonly dryRun?: boolean | undefined;
  /** The bundled data, for a table that has none yet. */
  readonly bundled?: (() => Catalogue) | undefined;
}

interface Edit extends Pick<Plan, "imports"> {
  readonly id: string;
  /** The last of `imports`. Without it, the import with that ID is taken out. */
  readonly added?: StoredImport;
}

interface Editor extends Pick<PlannedImport, "approve"> {
  /** Heads the list of faults. */
  readonly heading: string;
  edit(stored: StoredImports, before: Catalogue): Promise<Edit>;
}

/**
 * The bundled data with another list of imports. It refuses the faults that the change brings, but not those that were
 * there: a new release may have outdated part of an old import, and that must not block all others.
 */
function replayed(
  base: Catalogue,
  old: readonly StoredImport[],
  next: readonly StoredImport[],
  heading: string,
): Amended {
  const after = amendCatalogue(base, next);
  const known = new Set(after.faults.length > 0 ? amendCatalogue(base, old).faults : []);
  const fresh = after.faults.filter((fault) => !known.has(fault));
  if (fresh.length > 0) throw invalidData(fresh, heading);
  return after;
}

/** The bundled data that the table has, or is to get, and the catalogue that answers now. */
async function startOf(
  table: Table,
  current: Pointer | undefined,
  { bundled }: ImportOptions,
): Promise<[Plan["base"], Catalogue]> {
  checkNotRestoring(current);
  if (current) return [current.base, await readCatalogue(table, current.revision)];
  if (!bundled) throw noData(table);
  const base = new Revision(bundled());
  return [base, base.catalogue];
}

/** Publishes another list of imports. One more is laid on the published catalogue, so its cost does not grow with the list. */
async function change(table: Table, options: ImportOptions, editor: Editor): Promise<ImportResult> {
  let outcome: Omit<ImportResult, keyof Publication> | undefined;
  const publication = await republish(table, async (current) => {
    const [base, before] = await startOf(table, current, options);
    const stored = { entries: current?.imports ?? [], read: () => readImports(table, current) };
    const { id, added, imports } = await editor.edit(stored, before);
    outcome = { id, before, after: before };
    if (imports === stored.entries) return undefined;

    let after = added && amendCatalogue(before, [added]);
    if (!after || after.faults.length > 0) {
      const bundled = typeof base === "string" ? await readCatalogue(table, base) : base.catalogue;
      const old = await stored.read();
      const next = added ? [...old, added] : old.filter((each) => each.id !== id);
      after = replayed(bundled, old, next, editor.heading);
    }
    const approved = editor.approve(before, after.catalogue);
    if (!approved) return undefined;
    outcome = { ...outcome, after: after.catalogue };
    if (options.dryRun) return undefined;
    if (!added) return { base, imports, ...after };
    const { items, ...attached } = approved;
    const amendments = partsOf(importPartition(id), JSON.stringify(added.amendments));
    return { base, imports: imports.with(-1, { ...added, ...attached }), items: [...amendments, ...items], ...after };
  });
  return { ...publication, ...(outcome as Omit<ImportResult, keyof Publication>) };
}

/** Stores amendments and publishes them, all or nothing. An ID that the store has changes nothing. */
export function addPlannedImport(
  table: Table,
  added: PlannedImport,
  options: ImportOptions = {},
): Promise<ImportResult> {
  return change(table, options, {
    heading: NOTHING_IMPORTED,
    approve: (before, after) => added.approve(before, after),
    async edit(stored, before) {
      const imports = stored.entries;
      const planned = await added.plan(before, stored);
      const { id } = planned;
      if (imports.some((each) => each.id === id)) return { id, imports };
      if (imports.length >= MAX_IMPORTS) {
        const advice = "Take back old ones that later ones repeat, with kontrakt import --undo ID.";
        throw new KontraktError("too-large", `The store holds ${MAX_IMPORTS} imports, which is the limit. ${advice}`);
      }
      const entry = { ...planned, title: added.title.slice(0, MAX_TITLE_LENGTH), storedAt: added.storedAt };
      return { id, added: entry, imports: [...imports, entry] };
    },
  });
}

/** Undoes an import, unless a later one builds on it. */
export function undoImport(table: Table, id: string, dryRun = false): Promise<ImportResult> {
  let later: readonly StoredAmendments[] = [];
  const editor: Editor = {
    heading: NOT_UNDONE,
    async edit(stored) {
      const imports = await stored.read();
      const index = imports.findIndex((each) => each.id === id);
      later = imports.slice(index + 1);
      if (index >= 0) return { id, imports: imports.toSpliced(index, 1) };
      const allowed = imports.slice(-10).map((each) => each.id);
      const ids = allowed.join(", ") || "none, since there are no imports";
      throw refusal("import", id, "is not in the store", ids, "not-found");
    },
    approve(before, after) {
      const faults = unconfirmed(later, before, after);
      if (faults.length > 0) throw invalidData(faults, NOT_UNDONE);
      return NO_ATTACHMENTS;
    },
  };
  // A repeat without the ID would undo the previous import, if this undo did succeed.
  const advice = `To try again, name the import: kontrakt import --undo ${id}`;
  return change(table, { dryRun }, editor).catch((error: unknown) =>
    Promise.reject(isUnconfirmed(error) ? withAdvice(error, advice) : error),
  );
}

/** Oldest first. */
export async function listImports(table: Table): Promise<readonly ImportEntry[]> {
  return ((await readPointer(table))?.imports ?? []).map(({ id, title, storedAt }) => ({ id, title, storedAt }));
}
