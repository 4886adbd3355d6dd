import type { Decimal } from "../../core/decimal.ts";
import { compareText } from "../../core/text.ts";
import type { EurexSeries, SeriesId } from "../../model/series.ts";
import { type BlobName, BlobWriter, readBlob, readCachedBlob } from "../../store/blobs.ts";
import type { Attachments } from "../../store/imports.ts";
import type { ImportedSeries, Pointer } from "../../store/layout.ts";
import { readPointer } from "../../store/pointer.ts";
import type { Table } from "../../store/table.ts";
import { type Day, formatDay, parseDay } from "../../time/day.ts";

// The option series of Eurex's exports. They belong to their import, so they come and go with it.

/** Eurex's own numbers for a series. */
export interface SeriesNumbers {
  readonly isin?: string | undefined;
  readonly contractId?: string | undefined;
  readonly instrumentId?: string | undefined;
}

export interface ExportedSeries extends SeriesId, SeriesNumbers {
  readonly contractSize?: Decimal | undefined;
}

export type ExportName = BlobName<readonly ExportedSeries[]>;

/** One product's part of an export. */
export interface ProductExport extends Pick<ImportedSeries, "seenOn" | "isPartial"> {
  readonly name: ExportName;
  readonly series: readonly ExportedSeries[];
}

/** An export by the ID of its import. */
export type Export = ImportedSeries & { readonly id: string };

export function packExport(
  table: Table,
  byProduct: ReadonlyMap<string, readonly ExportedSeries[]>,
  about: Pick<ImportedSeries, "seenOn" | "isPartial">,
): Attachments {
  if (byProduct.size === 0) return { items: [] };
  const blobs = new BlobWriter(table);
  const ids = [...byProduct.keys()].sort(compareText);
  const names = Object.fromEntries(ids.map((id) => [id, blobs.add(byProduct.get(id))]));
  return { series: { ...about, products: blobs.add(ids), names: blobs.add(names) }, items: blobs.items() };
}

/** Those of `date` or earlier, oldest first. */
export function exportsBy(pointer: Pointer | undefined, date: string): Export[] {
  return (pointer?.imports ?? [])
    .flatMap(({ id, series }) => (series && series.seenOn <= date ? { id, ...series } : []))
    .sort((left, right) => compareText(left.seenOn, right.seenOn));
}

function readExportNames(table: Table, { names }: ImportedSeries): Promise<Readonly<Record<string, ExportName>>> {
  return readCachedBlob(table, names);
}

/** What some exports show of some products, by product. */
export async function readExports(
  table: Table,
  exports: readonly Export[],
  ids: readonly string[],
): Promise<Map<string, ProductExport[]>> {
  const byProduct = new Map<string, ProductExport[]>();
  for (const each of exports) {
    const names = await readExportNames(table, each);
    for (const [id, name] of ids.map((id) => [id, names[id]] as const)) {
      if (name)
        byProduct.set(id, [...(byProduct.get(id) ?? []), { ...each, name, series: await readBlob(table, name) }]);
    }
  }
  return byProduct;
}

/** A product's series in the latest export of `day` or earlier. An export that is known to be partial proves no absence. */
export async function readEurexSeries(table: Table, productId: string, day: Day): Promise<EurexSeries | undefined> {
  let seenOn: string | undefined;
  const found: (readonly SeriesId[])[] = [];
  for (const each of exportsBy(await readPointer(table), formatDay(day)).reverse()) {
    // Several files of one day add up.
    if (seenOn !== undefined && each.seenOn < seenOn) break;
    if (each.isPartial && seenOn === undefined) continue;
    if (!(await readCachedBlob<readonly string[]>(table, each.products)).includes(productId)) continue;
    seenOn = each.seenOn;
    found.push(await readCachedBlob(table, (await readExportNames(table, each))[productId] as ExportName));
  }
  return seenOn === undefined ? undefined : { seenOn: parseDay(seenOn), series: found.flat() };
}
