import { groupBySorted } from "../../core/collections.ts";
import { BlobWriter, readCachedBlob } from "../../store/blobs.ts";
import type { Attachments } from "../../store/imports.ts";
import type { Pointer } from "../../store/layout.ts";
import type { Table } from "../../store/table.ts";
import { formatDay } from "../../time/day.ts";
import { type DayPrices, dayPricesOf } from "./price-book.ts";
import type { Price } from "./price-file.ts";

// The settlement prices of a sync. They belong to their import, so they come and go with it.

type DatedPrices = readonly [date: string, prices: DayPrices];

export function packImportedPrices(table: Table, prices: readonly Price[]): Attachments {
  const byDate = [...groupBySorted(prices, ({ day }) => formatDay(day))];
  const dated = byDate.map(([date, own]): DatedPrices => [date, dayPricesOf(own)]);
  const [first, last] = [dated[0]?.[0], dated.at(-1)?.[0]];
  if (!first || !last) return { items: [] };
  const blobs = new BlobWriter(table);
  return { prices: { first, last, blob: blobs.add(dated) }, items: blobs.items() };
}

/** The prices up to `to`, in the order of their imports. It reads only the imports that reach the latest `count` dates. */
export async function readImportedPrices(
  table: Table,
  pointer: Pointer | undefined,
  to: string,
  count: number,
): Promise<DatedPrices[]> {
  const all = (pointer?.imports ?? []).flatMap(({ prices }) => (prices && prices.first <= to ? prices : []));
  const ends = [...new Set(all.map(({ last }) => last))].filter((last) => last <= to).sort();
  const wanted = all.filter(({ last }) => last >= (ends.at(-count) ?? ""));
  const read = await Promise.all(wanted.map(({ blob }) => readCachedBlob<readonly DatedPrices[]>(table, blob)));
  return read.flat().filter(([date]) => date <= to);
}
