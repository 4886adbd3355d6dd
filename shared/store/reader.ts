import { loadOnce } from "../core/async.ts";
import { type Catalogue, type Clause, type ReferenceData, recordsOf } from "../model/catalogue.ts";
import { Market } from "../model/market.ts";
import { Product } from "../model/product.ts";
import type { Rulebook } from "../model/rulebook.ts";
import { missingItems, storeUnavailable } from "./failure.ts";
import type { Item } from "./item.ts";
import { cataloguePartition, marketKey, type Pointer, shardKey, shardOf } from "./layout.ts";
import { readLongJson } from "./long-text.ts";
import { readPointer } from "./pointer.ts";
import type { Shard } from "./revisions.ts";
import type { Table } from "./table.ts";

/** How long a reader trusts the pointer. A new publication shows within this time. */
export const REVISION_CHECK_MS = 5000;

export function noData(table: Table): Error {
  return storeUnavailable(
    `The table ${table.name} holds no data yet. Run "kontrakt publish". For a backup, run "kontrakt restore FILE".`,
  );
}

/** One revision. It never changes, so whatever was loaded from it can be kept. */
export class Snapshot {
  readonly revision: string;
  readonly imports: Pointer["imports"];
  readonly #table: Table;
  readonly #shardCount: number;
  readonly #market = new Map<string, Promise<Market>>();
  readonly #rulebook = new Map<string, Promise<Rulebook>>();
  readonly #shards = new Map<string, Promise<ReadonlyMap<string, Product>>>();
  readonly #clauses = new Map<string, Clause>();

  constructor(table: Table, { revision, shards, imports }: Pointer) {
    this.#table = table;
    this.#shardCount = shards;
    this.revision = revision;
    this.imports = imports;
  }

  market(): Promise<Market> {
    return this.#marketFrom(() => this.#table.get(marketKey(this.revision)));
  }

  /** The published data as plain JSON. */
  catalogue(): Promise<Catalogue> {
    return readLongJson(this.#table, cataloguePartition(this.revision));
  }

  /** Every product. A question about one product needs only `product`. */
  rulebook(): Promise<Rulebook> {
    return loadOnce(this.#rulebook, "", async () => {
      // Loaded here, since its search is of no use to a question about one product.
      const { Rulebook } = await import("../model/rulebook.ts");
      const rulebook = new Rulebook(await this.catalogue());
      // From now on every product comes from the rulebook.
      this.#shards.clear();
      this.#clauses.clear();
      return rulebook;
    });
  }

  /** The product with this ID, in any letter case, if there is one. */
  async findProduct(id: string): Promise<Product | undefined> {
    const wanted = id.toUpperCase();
    if (this.#rulebook.size === 0) return (await this.#shardWith(wanted)).get(wanted);
    const rulebook = await this.rulebook();
    return rulebook.has(id) ? rulebook.product(id) : undefined;
  }

  async product(id: string): Promise<Product> {
    // The rulebook builds the error, because it knows the near matches.
    return (await this.findProduct(id)) ?? (await this.rulebook()).product(id);
  }

  #marketFrom(read: () => Promise<Item | undefined>): Promise<Market> {
    return loadOnce(this.#market, "", async () => new Market(this.#bodyOf<ReferenceData>(await read())));
  }

  #shardWith(id: string): Promise<ReadonlyMap<string, Product>> {
    const key = shardKey(this.revision, shardOf(id, this.#shardCount));
    return loadOnce(this.#shards, key.pk, async () => {
      // The first shard brings the market with it. Two calls at once would need a second connection.
      const items =
        this.#market.size === 0
          ? this.#table.getAll([key, marketKey(this.revision)])
          : Promise.all([this.#table.get(key)]);
      const [[item], market] = await Promise.all([items, this.#marketFrom(async () => (await items)[1])]);
      const { clauses, products } = this.#bodyOf<Shard>(item);
      const records = recordsOf({ clauses: clauses.map((clause) => this.#shared(clause)), products });
      return new Map(records.map((record) => [record.id, new Product(record, market)]));
    });
  }

  /** Each shard has its own copy of a clause. Keeping only the first saves the memory, and compiles its rules once. */
  #shared(clause: Clause): Clause {
    const key = JSON.stringify(clause);
    if (!this.#clauses.has(key)) this.#clauses.set(key, clause);
    return this.#clauses.get(key) as Clause;
  }

  #bodyOf<Body>(item: Item | undefined): Body {
    if (!item) throw missingItems(this.#table.name, `revision ${this.revision}`);
    return item.body as Body;
  }
}

/** Follows the pointer to the published revision. */
export class Reader {
  readonly table: Table;
  #snapshot: Snapshot | undefined;
  #checkedAt = Number.NEGATIVE_INFINITY;
  #checking: Promise<Snapshot> | undefined;

  constructor(table: Table) {
    this.table = table;
  }

  /** The revision, if the pointer was read within the last few seconds. */
  current(now: number): Snapshot | undefined {
    return Math.abs(now - this.#checkedAt) < REVISION_CHECK_MS ? this.#snapshot : undefined;
  }

  /** The revision as of a few seconds ago. One request should use one snapshot throughout. */
  async snapshot(now: number): Promise<Snapshot> {
    return this.current(now) ?? this.refresh(now);
  }

  /** Makes the next request read the pointer. */
  expire(): void {
    this.#checkedAt = Number.NEGATIVE_INFINITY;
  }

  /** Reads the pointer, whatever its age. */
  refresh(now: number): Promise<Snapshot> {
    this.#checking ??= this.#follow(now).finally(() => {
      this.#checking = undefined;
    });
    return this.#checking;
  }

  async #follow(now: number): Promise<Snapshot> {
    const pointer = await readPointer(this.table);
    if (!pointer) throw noData(this.table);
    if (this.#snapshot?.revision !== pointer.revision) this.#snapshot = new Snapshot(this.table, pointer);
    this.#checkedAt = now;
    return this.#snapshot;
  }
}
