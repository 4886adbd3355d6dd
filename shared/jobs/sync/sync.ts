import { counted } from "../../core/text.ts";
import type { Rulebook } from "../../model/rulebook.ts";
import { contentName } from "../../source/content-name.ts";
import type { Table } from "../../store/table.ts";
import { addDays, type Day, formatDay, parseDay } from "../../time/day.ts";
import { dayAt } from "../../time/instant.ts";
import { Inputs } from "../import/inputs.ts";
import { canonical } from "../import/plan.ts";
import type { ImportReport } from "../import/report.ts";
import { type ImportRequest, runImport } from "../import/run.ts";
import { readHead } from "../roll/head.ts";
import { type Price, type PriceFile, readPriceFile } from "../roll/price-file.ts";
import { lateCaveats } from "../roll/store-prices.ts";
import type { ApiTable } from "./api.ts";
import { sourceFailure } from "./api.ts";
import type { Export } from "./fetch.ts";

/** In the evening the API may show the next exchange day, which Easter puts five days ahead. */
const MAX_DAYS_AHEAD = 7;

export type SyncRequest = Omit<ImportRequest, "asOf" | "asOfName" | "title" | "calendar" | "ownDates" | "prices">;

export interface SyncReport extends ImportReport {
  /** The day that the import shows: that of its newest table. */
  readonly asOf: string;
  readonly dates: Readonly<Record<string, string>>;
  /** Settlement prices of futures, for the roll. */
  readonly prices: { readonly fetched: number; readonly stored: number };
}

/** As a user would have saved it, so that it takes the same way in. */
function replyOf({ date, rows }: Omit<ApiTable, "title">): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ date, data: rows }));
}

/** On the rows that were left out, and on a roll that has run without the others. */
function notesOn({ badRows, caveats, rollDay }: PriceFile, lastRolled: string | undefined): string[] {
  const [first] = badRows;
  const bad = first
    ? [`Left out ${counted(badRows.length, "price")}, such as one of ${first.product}: ${first.message}`]
    : [];
  return [...bad, ...[...caveats, ...lateCaveats(formatDay(rollDay), lastRolled)].map(({ message }) => message)];
}

/** Stores an export with its prices as one import, all or nothing. */
export async function runSync(table: Table, fetched: Export, request: SyncRequest): Promise<SyncReport> {
  const { host, tables, prices } = fetched;
  const latest = formatDay(addDays(dayAt(request.now), MAX_DAYS_AHEAD));
  const ahead = tables.find(({ date }) => date > latest);
  if (ahead) {
    throw sourceFailure(`${host} dates ${ahead.title} ${ahead.date}, which is over a week ahead.`);
  }
  const day = Math.max(...tables.map(({ date }) => parseDay(date))) as Day;
  const asOf = formatDay(day);
  const inputs = new Inputs();
  for (const each of tables) inputs.add(each.title, replyOf(each));
  const title = `Sync of ${asOf} from ${host}`;
  const rows = prices.flatMap((each) => each.rows);
  const lastRolled = (await readHead(table)).history?.last;
  let file: PriceFile | undefined;
  const read = (rulebook: Rulebook): readonly Price[] => {
    const options = { source: "SettlementPrices", today: dayAt(request.now) };
    file = readPriceFile(replyOf({ date: asOf, rows }), rulebook, options);
    return file.prices;
  };
  const report = await runImport(table, inputs, {
    ...request,
    title,
    asOf: day,
    asOfName: "date",
    ownDates: true,
    prices: rows.length > 0 ? { name: contentName(rows.map(canonical).sort().join()), read } : undefined,
  });

  const older = tables.flatMap(({ title, date }) => (date < asOf ? `${title} is dated ${date}, not ${asOf}.` : []));
  const stored = report.outcome === "imported" ? (file?.prices.length ?? 0) : 0;
  return {
    ...report,
    notes: [...older, ...report.notes, ...(file ? notesOn(file, lastRolled) : [])],
    asOf,
    dates: Object.fromEntries([...tables, ...prices].map(({ title, date }) => [title, date])),
    prices: { fetched: rows.length, stored },
  };
}
