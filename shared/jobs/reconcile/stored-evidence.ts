import type { EurexSeries } from "../../model/series.ts";
import { readPointer } from "../../store/pointer.ts";
import type { Table } from "../../store/table.ts";
import type { Day } from "../../time/day.ts";
import { readEurexSeries } from "../roll/eurex-series.ts";
import { readPriceBook } from "../roll/inputs.ts";
import type { StrikeEvidence } from "./strikes.ts";

/** What the store has for these options on a day. */
export async function readStrikeEvidence(table: Table, ids: readonly string[], day: Day): Promise<StrikeEvidence> {
  const eurexSeries = new Map<string, EurexSeries | undefined>();
  for (const id of ids) eurexSeries.set(id, await readEurexSeries(table, id, day));
  return { prices: await readPriceBook(table, await readPointer(table), day), eurexSeries };
}
