import type { Key } from "./item.ts";

/** The one item that a publication changes. Everything that it leads to is immutable. */
export const POINTER: Key = { pk: "current", sk: "-" };

/** The option series of an export. */
export interface ImportedSeries {
  readonly seenOn: string;
  /** The user or the file says that it lacks some. */
  readonly isPartial: boolean;
  /** The blob that lists the products. Daily exports share it, so that a search through them reads little. */
  readonly products: string;
  /** The blob that names each product's blob. */
  readonly names: string;
}

/** The settlement prices of a sync. */
export interface ImportedPrices {
  /** The first and the last date that has any. */
  readonly first: string;
  readonly last: string;
  readonly blob: string;
}

/** Amendments that a user stored in one go. */
export interface ImportEntry {
  /** Named by its content. */
  readonly id: string;
  readonly title: string;
  readonly storedAt: string;
}

export interface PublishedImport extends ImportEntry {
  readonly series?: ImportedSeries | undefined;
  readonly prices?: ImportedPrices | undefined;
}

export interface Pointer {
  /** The catalogue that answers: the bundled data with the imports applied. */
  readonly revision: string;
  readonly shards: number;
  /** The revision of the bundled data alone. */
  readonly base: string;
  /** Oldest first. */
  readonly imports: readonly PublishedImport[];
}

export function marketKey(revision: string): Key {
  return { pk: `revision#${revision}#market`, sk: "-" };
}

/** Which of a revision's shards holds a product: FNV-1a of its ID. */
export function shardOf(id: string, shards: number): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return (hash >>> 0) % shards;
}

/** A handful of products with the clauses that they share. Each shard has a partition of its own. */
export function shardKey(revision: string, shard: number): Key {
  return { pk: `revision#${revision}#shard#${shard}`, sk: "-" };
}

/** The whole catalogue, for questions across products. */
export function cataloguePartition(revision: string): string {
  return `revision#${revision}#catalogue`;
}

/** An import's amendments, as they were written. */
export function importPartition(id: string): string {
  return `import#${id}`;
}
