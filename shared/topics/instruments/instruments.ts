import { type Caveat, isWarning } from "../../core/caveat.ts";
import type { Decimal } from "../../core/decimal.ts";
import { compareText } from "../../core/text.ts";
import { Calculation } from "../../explain/calculation.ts";
import { checkListed } from "../../explain/listed.ts";
import type { Kind } from "../../model/catalogue.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import type { Product } from "../../model/product.ts";
import type { Rulebook } from "../../model/rulebook.ts";
import { reasonUnknown } from "../../model/spec.ts";
import { type Page, type PageRequest, pageOf } from "../../operation/paging.ts";
import { specFilter } from "../../operation/product-filter.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { type Contract, contractOf } from "../expiries/contract.ts";
import { tickValueOf } from "../products/product.ts";
import { eurexSymbol } from "../symbols/write.ts";
import { type OmittedProduct, type Selection, selectedProducts, whyOmitted } from "./selection.ts";

export interface Instrument extends Omit<Contract, "steps"> {
  readonly product: string;
  readonly productIsin: string | null;
  readonly name: string;
  readonly kind: Kind;
  readonly family: string;
  /** Eurex's name. The names of an option's series start with it. */
  readonly symbol: string | null;
  /** This and the two IDs are a future's own, from an import of Eurex's Contracts. */
  readonly isin: string | null;
  readonly contractId: string | null;
  readonly instrumentId: string | null;
  readonly currency: string | null;
  readonly contractSize: Decimal | null;
  /** The smallest tick. Some options have larger ones from a price upwards. */
  readonly tickSize: Decimal | null;
  readonly tickValue: Decimal | null;
  /** In basis points, for a product whose orders name a spread. */
  readonly spreadTick: Decimal | null;
  readonly warnings: readonly Caveat[];
}

export interface InstrumentsAnswer extends Page<Instrument> {
  readonly asOf: string;
  readonly omitted: readonly OmittedProduct[];
}

const TERMS_SHOWN = ["currency", "contractSize", "tickSize"] as const;

function instrumentOf(product: Product, day: Day, key: ContractKey): Instrument {
  const calc = new Calculation(product, day);
  const { schedule } = calc;
  const { spec } = schedule;
  const { terms } = spec;
  calc.use(...TERMS_SHOWN, "spreadTick", "monthlyProduct", "noNewContractsFrom");
  for (const name of TERMS_SHOWN) {
    if (terms[name] === undefined) calc.unknown(name, reasonUnknown(spec, name));
  }
  const { contract, cycle, ...dates } = contractOf(calc, key);
  const ids = terms.contractIds?.find((each) => each.contract === contract);
  return {
    product: product.id,
    productIsin: terms.isin ?? null,
    name: terms.name ?? product.id,
    kind: spec.kind,
    family: spec.family,
    contract,
    cycle,
    symbol: eurexSymbol(product, key, undefined, schedule),
    isin: ids?.isin ?? null,
    contractId: ids?.contractId ?? null,
    instrumentId: ids?.instrumentId ?? null,
    currency: terms.currency ?? null,
    contractSize: terms.contractSize ?? null,
    tickSize: terms.tickSize ?? null,
    tickValue: tickValueOf(spec, terms.tickSize),
    spreadTick: terms.spreadTick ?? null,
    ...dates,
    warnings: calc.caveats.filter(isWarning),
  };
}

/** Every contract that is listed on a day, by product and then by name. */
export function instrumentsAnswer(rulebook: Rulebook, day: Day, question: Selection & PageRequest): InstrumentsAnswer {
  const passes = specFilter(rulebook, question);
  const found: { product: Product; key: ContractKey; order: string }[] = [];
  const omitted: OmittedProduct[] = [];
  for (const product of selectedProducts(rulebook, question, day)) {
    if (question.product !== undefined) checkListed(product, day);
    const schedule = product.on(day);
    if (!product.isListed(day) || !passes(schedule.spec)) continue;
    const reason = whyOmitted(schedule);
    if (reason) omitted.push({ product: product.id, reason });
    for (const key of reason ? [] : schedule.listing.on(day)) {
      found.push({ product, key, order: `${product.id}.${contractName(key)}` });
    }
  }
  found.sort((a, b) => compareText(a.order, b.order));
  const page = pageOf(found, ({ order }) => order, question);
  const items = page.items.map(({ product, key }) => instrumentOf(product, day, key));
  return { asOf: formatDay(day), ...page, items, omitted };
}
