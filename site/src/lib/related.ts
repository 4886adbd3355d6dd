import { groupBy } from "../../../shared/core/collections.ts";
import { wordsOf } from "../../../shared/core/words.ts";
import type { Product } from "../../../shared/model/product.ts";
import type { Rulebook } from "../../../shared/model/rulebook.ts";
import type { Day } from "../../../shared/time/day.ts";
import { MAIN_PRODUCTS } from "../data/main-products.ts";
import type { Related } from "../views/product/related.tsx";

const MAX_RELATED = 12;
/** A family this small is a set of alternatives, such as the bond futures. */
const SMALL_FAMILY = 10;

/** The annexes spell one company with and without its legal form. */
const LEGAL_FORM = /^(?:ag|se|sa|nv|plc|inc|corp|ltd|spa|ab|oyj|asa|kga|index|the|[a-z])$/;

interface Entry {
  readonly id: string;
  readonly name: string;
  readonly listed: boolean;
  readonly family: string;
  readonly underlying: string;
  readonly future: string;
}

function entryOf(product: Product, day: Day): Entry {
  const { id, family, terms } = product.on(day).spec;
  const words = wordsOf(terms.underlying ?? "").filter((word) => !LEGAL_FORM.test(word));
  return {
    id,
    family,
    name: terms.name ?? id,
    listed: product.isListed(day),
    underlying: words.join("") || `of ${id}`,
    future: terms.underlyingFuture?.product ?? terms.strikeReference?.future ?? "",
  };
}

/** The future under an option, the options on a future, products on the same underlying, and the main products of its family. */
export function relatedIn(rulebook: Rulebook, day: Day): (product: Product) => Related[] {
  const entries = rulebook.products.map((product) => entryOf(product, day));
  const byId = groupBy(entries, (entry) => entry.id);
  const byUnderlying = groupBy(entries, (entry) => entry.underlying);
  const byFuture = groupBy(entries, (entry) => entry.future);
  const listed = entries.filter((entry) => entry.listed);
  const siblings = new Map(
    [...groupBy(listed, (entry) => entry.family)].map(([family, members]) => [
      family,
      members.length <= SMALL_FAMILY ? members : members.filter(({ id }) => MAIN_PRODUCTS.includes(id)),
    ]),
  );

  return (product) => {
    const own = byId.get(product.id)?.[0] as Entry;
    const found = [
      byId.get(own.future),
      byFuture.get(own.id),
      byUnderlying.get(own.underlying),
      siblings.get(own.family),
    ];
    return [...new Set(found.flatMap((group) => group ?? []))]
      .filter((entry) => entry !== own)
      .sort((a, b) => Number(b.listed) - Number(a.listed))
      .slice(0, MAX_RELATED)
      .map(({ id, name }) => [id, name]);
  };
}
