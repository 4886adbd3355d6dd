import { isGoneBy } from "../../model/listing-period.ts";
import type { Product } from "../../model/product.ts";
import type { Rulebook } from "../../model/rulebook.ts";
import type { Schedule } from "../../model/schedule.ts";
import { whyUnknown } from "../../model/spec.ts";
import type { ProductFilter } from "../../operation/product-filter.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { resolveInstrument } from "../symbols/instrument.ts";

export interface Selection extends ProductFilter {
  /** IDs or names, joined by commas. */
  readonly product?: string | undefined;
}

/** A listed product that has no rows. */
export interface OmittedProduct {
  readonly product: string;
  readonly reason: string;
}

/** Unless some are named, all that can be listed on `day` or later. */
export function selectedProducts(rulebook: Rulebook, { product }: Selection, day: Day): readonly Product[] {
  const date = formatDay(day);
  if (product === undefined) return rulebook.products.filter(({ record }) => !isGoneBy(record, date));
  return [...new Set(product.split(",").map((text) => resolveInstrument(rulebook, text.trim(), {}, day).product))];
}

/** Why the rules give no contracts of a product on any day. */
export function whyOmitted({ spec }: Schedule): string | undefined {
  const { cycle, contracts } = spec.terms;
  if (cycle === "perpetual") return "Its one contract never expires.";
  if (cycle || contracts) return undefined;
  return whyUnknown(spec, "cycle") ?? "No source says which contracts it lists.";
}
