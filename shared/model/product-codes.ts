import { wordsOf } from "../core/words.ts";
import type { Catalogue, Clause, ClauseReference, VendorRoot } from "./catalogue.ts";

export const ISIN = /^[A-Z]{2}[A-Z0-9]{9}\d$/;

export interface RootOf {
  readonly id: string;
  readonly root: VendorRoot;
}

function add<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  map.set(key, [...(map.get(key) ?? []), value]);
}

/** Finds products by what else they are called: vendors' roots, everyday names, ISINs and misprinted IDs. */
export class ProductCodes {
  readonly #catalogue: Catalogue;
  readonly #roots = new Map<string, RootOf[]>();
  readonly #aliases = new Map<string, string[]>();
  readonly #misprints = new Map<string, string[]>();

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
    for (const { id, roots = [], aliases = [], errata } of catalogue.products) {
      for (const root of roots) add(this.#roots, root.root, { id, root });
      for (const alias of aliases) add(this.#aliases, wordsOf(alias).join(""), id);
      for (const { field, printed, read } of errata) if (field === "id" && read) add(this.#misprints, printed, id);
    }
  }

  withRoot(root: string): readonly RootOf[] {
    return this.#roots.get(root) ?? [];
  }

  /** Case, spaces and punctuation do not count. */
  withAlias(text: string): readonly string[] {
    return this.#aliases.get(wordsOf(text).join("")) ?? [];
  }

  /** The products for which an edition prints this ID by mistake. */
  withMisprint(id: string): readonly string[] {
    return this.#misprints.get(id) ?? [];
  }

  /** The products that have had this ISIN. */
  withIsin(isin: string): string[] {
    if (!ISIN.test(isin)) return [];
    const { clauses, products } = this.#catalogue;
    const states = (reference: ClauseReference): boolean =>
      (typeof reference === "number" ? (clauses[reference] as Clause).terms : reference[1]).isin === isin;
    return products.filter((product) => product.clauses.some(states)).map(({ id }) => id);
  }
}
