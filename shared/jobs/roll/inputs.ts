import { compareText } from "../../core/text.ts";
import { editDocument, readDocument, readDocuments } from "../../store/documents.ts";
import { POINTER, type Pointer } from "../../store/layout.ts";
import { BAD_ROWS, PRICES, suppliedPartition } from "../../store/roll-layout.ts";
import type { Table } from "../../store/table.ts";
import { addDays, type Day, formatDay } from "../../time/day.ts";
import type { StoredAction } from "./action-store.ts";
import { type Export, exportsBy } from "./eurex-series.ts";
import { readImportedPrices } from "./imported-prices.ts";
import type { AcceptedJumps } from "./jump-guard.ts";
import { type DayPrices, mergedPrices, type PriceBook } from "./price-book.ts";
import { type BadRow, MAX_NAMED } from "./report.ts";
import type { SuppliedSeries } from "./supplied.ts";

/** Longer than any home market stays closed. An older price is reported as missing, not as stale. */
const PRICE_DATES_READ = 15;

/** What users have stored for one day's roll. */
export interface DayInputs {
  readonly day: Day;
  readonly prices: PriceBook;
  /** By product. */
  readonly supplied: ReadonlyMap<string, readonly SuppliedSeries[]>;
  /** Those not yet applied, in the order in which they apply. */
  readonly actions: readonly StoredAction[];
  /** Those that no roll has taken yet, oldest first. */
  readonly exports: readonly Export[];
  readonly acceptedJumps: AcceptedJumps;
  readonly badRows: BadRows;
  /** The published data. An import or a release changes its revision, and a restore at least its tag. */
  readonly publication: { readonly revision: string | undefined; readonly tag: string | undefined };
}

export interface BadRows {
  readonly count: number;
  /** The first of them. */
  readonly rows: readonly BadRow[];
}

type BySource = readonly (BadRows & { readonly source: string })[];

/** Keeps a source's bad rows for a day's report, in place of those that it had. So a corrected file clears them. */
export async function keepBadRows(table: Table, day: Day, source: string, rows: readonly BadRow[]): Promise<void> {
  const key = { pk: BAD_ROWS, sk: formatDay(day) };
  if (rows.length === 0 && !(await readDocument(table, key))) return;
  const own = rows.length > 0 ? [{ source, count: rows.length, rows: rows.slice(0, MAX_NAMED) }] : [];
  await editDocument<BySource>(table, key, (all = []) =>
    [...all.filter((each) => each.source !== source), ...own].sort((a, b) => compareText(a.source, b.source)),
  );
}

/** What a roll and a redo choose differently. */
export interface InputChoices extends Pick<DayInputs, "actions" | "acceptedJumps"> {
  /** Says by an import's ID whether to take its series. */
  isDue(id: string): boolean;
}

export async function readInputs(table: Table, day: Day, { isDue, ...chosen }: InputChoices): Promise<DayInputs> {
  const date = formatDay(day);
  const pointer = await table.get<Pointer>(POINTER);
  const [prices, supplied, bySource = []] = await Promise.all([
    readPriceBook(table, pointer?.body, day),
    readDocuments<SuppliedSeries[]>(table, suppliedPartition(date)),
    readDocument<BySource>(table, { pk: BAD_ROWS, sk: date }),
  ]);
  const count = bySource.reduce((sum, each) => sum + each.count, 0);
  const rows = bySource.flatMap((each) => each.rows).slice(0, MAX_NAMED);
  const publication = { revision: pointer?.body.revision, tag: pointer?.tag };
  const exports = exportsBy(pointer?.body, date).filter(({ id }) => isDue(id));
  return { day, prices, supplied, ...chosen, exports, badRows: { count, rows }, publication };
}

/** The prices before `day`. A user's upload counts before a sync's, so the next sync does not take back a correction. */
export async function readPriceBook(table: Table, pointer: Pointer | undefined, day: Day): Promise<PriceBook> {
  const to = formatDay(addDays(day, -1));
  const [synced, uploaded] = await Promise.all([
    readImportedPrices(table, pointer, to, PRICE_DATES_READ),
    readDocuments<DayPrices>(table, PRICES, { to, last: PRICE_DATES_READ }),
  ]);
  const book = new Map<string, DayPrices>();
  for (const [date, prices] of [...synced, ...uploaded]) book.set(date, mergedPrices(book.get(date) ?? {}, prices));
  return new Map([...book].sort(([left], [right]) => compareText(right, left)).slice(0, PRICE_DATES_READ));
}
