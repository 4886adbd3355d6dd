import type { Basis } from "../../explain/basis.ts";
import { Calculation, type Explained } from "../../explain/calculation.ts";
import { checkContract } from "../../model/check-contract.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { lastListed } from "../../model/listing.ts";
import type { Product } from "../../model/product.ts";
import type { TermName } from "../../model/terms.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { type Contract, contractOf } from "./contract.ts";

export interface ListedContract extends Contract {
  /** Whether a low exercise price option is listed for it that day. Only products with LEPOs have this. */
  readonly lepo?: boolean;
}

export interface ExpiriesAnswer extends Explained {
  readonly product: string;
  readonly asOf: string;
  readonly items: readonly ListedContract[];
}

export interface ContractAnswer extends Contract {
  readonly product: string;
  readonly asOf: string | null;
  readonly basis: Basis;
}

function explainCycles(calc: Calculation, keys: readonly ContractKey[]): void {
  const { schedule } = calc;
  const step = (term: TermName, field: string, contracts: readonly ContractKey[]): void => {
    if (term in schedule.spec.terms)
      calc.step(term, field, calc.describe(term), contracts.map(contractName).join(", "));
  };
  const dated = keys.filter((key) => schedule.isDated(key));
  const regular = keys.filter((key) => !schedule.isDated(key));
  step("cycle", "items", regular);
  step("datedCycle", "items", dated);
  step("lepoCycle", "lepo", schedule.lepos(calc.day));
}

/** The contracts listed on a day, nearest first. */
export function expiriesAnswer(product: Product, asOf: Day, explain = false): ExpiriesAnswer {
  const schedule = product.on(asOf);
  const { terms } = schedule.spec;
  const calc = new Calculation(product, asOf, explain);
  calc.use("cycle", "datedCycle", "monthlyProduct", "noNewContractsFrom", "lepoCycle", "holidays");
  calc.useCalendar(schedule.trading, asOf);

  const keys = schedule.listing.on(asOf);
  const items = keys.map((key): ListedContract => {
    const contract = contractOf(calc, key);
    return terms.lepoCycle ? Object.assign(contract, { lepo: schedule.hasLepo(asOf, key) }) : contract;
  });
  if (explain) explainCycles(calc, keys);
  return calc.answer({ product: product.id, asOf: formatDay(asOf), items });
}

/** One contract, listed yet or not. Without `asOf`, under the terms in force when it ends. */
export function contractAnswer(product: Product, key: ContractKey, asOf?: Day, explain = false): ContractAnswer {
  const schedule = asOf === undefined ? product.atEndOf(key) : product.on(asOf);
  const calc = new Calculation(product, asOf ?? lastListed(schedule, key), explain, schedule);
  checkContract(schedule, key);
  const contract = contractOf(calc, key);
  return { product: product.id, asOf: asOf === undefined ? null : formatDay(asOf), ...contract, basis: calc.basis };
}
