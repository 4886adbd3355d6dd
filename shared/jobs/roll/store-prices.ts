import { inParallel } from "../../core/async.ts";
import { type Caveat, caveat } from "../../core/caveat.ts";
import type { CaveatCode } from "../../core/caveat-codes.ts";
import { groupBy } from "../../core/collections.ts";
import { KontraktError } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import { editDocument } from "../../store/documents.ts";
import { PRICES } from "../../store/roll-layout.ts";
import type { Table } from "../../store/table.ts";
import { formatDay } from "../../time/day.ts";
import { finishUpload } from "./head.ts";
import { keepBadRows } from "./inputs.ts";
import { type DayPrices, dayPricesOf, mergedPrices } from "./price-book.ts";
import type { PriceFile } from "./price-file.ts";
import { type BadRow, MAX_NAMED } from "./report.ts";

const DATES_AT_ONCE = 8;

/** What became of a file's rows. */
export interface Receipt {
  /** The day whose report has the bad rows. */
  readonly rollDate: string;
  readonly stored: number;
  readonly rejected: number;
  /** The first of the rejected. */
  readonly badRows: readonly BadRow[];
  /** The headers of the columns that were not read. */
  readonly unusedColumns: readonly string[];
  readonly caveats: readonly Caveat[];
}

/** Says if the roll that some rows are for has already run. `last` is the last rolled day. */
export function lateCaveats(rollDate: string, last = ""): Caveat[] {
  if (rollDate > last) return [];
  if (rollDate === last) {
    return [caveat("day-already-rolled", `${rollDate} is already rolled. Roll it again to use these rows.`)];
  }
  const message = `${last} is rolled, so the roll of ${rollDate} can no longer use these rows, unless it is redone (--redo).`;
  return [caveat("day-is-past", message)];
}

/** Keeps the bad rows for the report, and says if the roll in question has already run. */
export async function receiptFor(
  table: Table,
  { source, rollDay, badRows, unusedColumns }: Omit<PriceFile, "prices" | "caveats">,
  stored: number,
  caveats: readonly Caveat[] = [],
): Promise<Receipt> {
  await keepBadRows(table, rollDay, source, badRows);
  const rollDate = formatDay(rollDay);
  const all = [...caveats, ...lateCaveats(rollDate, (await finishUpload(table))?.last)];
  return {
    rollDate,
    stored,
    rejected: badRows.length,
    badRows: badRows.slice(0, MAX_NAMED),
    unusedColumns,
    caveats: all,
  };
}

function caveatsOn({ prices, rollDay }: PriceFile): Caveat[] {
  const date = formatDay(rollDay);
  const counting = (code: CaveatCode, count: number, text: string): Caveat[] =>
    count > 0 ? [caveat(code, `${counted(count, "price")} ${text}`)] : [];
  const [undated, later] = [prices.filter((each) => each.undated), prices.filter((each) => each.day >= rollDay)];
  return [
    ...counting("undated-prices", undated.length, `without a date counted for the trading day before ${date}.`),
    ...counting("later-prices", later.length, `dated ${date} or later will go to a later roll, not that of ${date}.`),
  ];
}

/** Stores prices, each date's all or nothing. A price replaces an earlier one for the same product, contract and date. */
export async function storePrices(
  table: Table,
  file: PriceFile,
  maxDates = Number.POSITIVE_INFINITY,
): Promise<Receipt> {
  const byDay = groupBy(file.prices, ({ day }) => day);
  if (byDay.size > maxDates) {
    const allowed = `at most ${maxDates} dates`;
    throw new KontraktError("too-large", `The prices are of ${byDay.size} dates. Allowed: ${allowed}.`, { allowed });
  }
  await inParallel(byDay, DATES_AT_ONCE, ([day, prices]) =>
    editDocument<DayPrices>(table, { pk: PRICES, sk: formatDay(day) }, (known = {}) =>
      mergedPrices(known, dayPricesOf(prices)),
    ),
  );
  return receiptFor(table, file, file.prices.length, [...caveatsOn(file), ...file.caveats]);
}
