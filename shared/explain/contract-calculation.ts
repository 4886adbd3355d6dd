import { KontraktError } from "../core/errors.ts";
import { checkContract } from "../model/check-contract.ts";
import { type ContractKey, contractName } from "../model/contract-key.ts";
import type { DateRule, DateTerm } from "../model/date-rule.ts";
import { evaluate, isKnown, type RuleScope, type Trace } from "../model/evaluate.ts";
import { endingOn } from "../model/exercise-days.ts";
import { lastListed } from "../model/listing.ts";
import type { Product } from "../model/product.ts";
import { type Spec, stated } from "../model/spec.ts";
import type { TermName } from "../model/terms.ts";
import { type Day, formatDay } from "../time/day.ts";
import { type Citation, citationOf } from "./basis.ts";
import { Calculation, type Explained } from "./calculation.ts";

/** A matter that the rulebook leaves to someone's decision. */
export interface Discretion extends Citation {
  readonly text: string;
}

/** What every answer about the end of a contract has. */
export interface ContractResult extends Explained {
  readonly product: string;
  readonly contract: string;
  readonly discretion: readonly Discretion[];
  /** Why a field that the answer should have is null. */
  readonly unknown?: Readonly<Record<string, string>>;
}

type DiscretionTerm = Extract<TermName, `${"exercise" | "settlement" | "basket" | "dividend" | "loss"}Discretion`>;

/** Which products a question is for. */
export interface ProductScope {
  readonly name: string;
  includes(spec: Spec): boolean;
}

/** The day whose terms govern the end of a contract. */
export function endDayOf(product: Product, key: ContractKey): Day {
  return lastListed(product.atEndOf(key), key);
}

/** A calculation for one contract, which cannot go on without the dates that it asks for. */
export class ContractCalculation extends Calculation {
  readonly key: ContractKey;
  readonly #dates = new Map<DateTerm, Day>();

  constructor(product: Product, key: ContractKey, day: Day, explain: boolean, scope?: ProductScope) {
    const { spec } = product.on(day);
    if (scope && !scope.includes(spec)) {
      const { name } = product.market.family(spec.family);
      const message = `This question is for ${scope.name} whose terms are known. ${product.id} belongs to: ${name}.`;
      throw new KontraktError("not-applicable", message, { product: product.id, allowed: scope.name });
    }
    super(product, day, explain);
    this.key = key;
    checkContract(this.schedule, key);
  }

  /** One of the contract's dates. */
  date(term: DateTerm): Day {
    let day = this.#dates.get(term);
    if (day === undefined) {
      const rule = this.schedule.ruleFor(term, this.key) ?? stated(this.schedule.spec, term);
      day = this.rule(this.schedule.termOf(term, this.key), term, rule);
      this.#dates.set(term, day);
    }
    return day;
  }

  /** The settlement day of a contract that is exercised or ends on `day`, by the rule for its regular end. */
  settlementAfter(day: Day, what: string): Day {
    const { schedule } = this;
    this.step("settlementDay", "settlementDay", `Start from ${what}.`, formatDay(day));
    return this.rule("settlementDay", "settlementDay", stated(schedule.spec, "settlementDay"), endingOn(schedule, day));
  }

  /** The day that a term's rule gives. Another scope stands in for the dates from which the rule starts. */
  rule(term: TermName, field: string, rule: DateRule, scope: RuleScope = this.schedule): Day {
    const traces: Trace[] = [];
    const day = evaluate(rule, this.key, scope, traces);
    if (!isKnown(day)) throw new KontraktError("not-stated", `${field} is unknown. ${day.reason}`, { term });
    for (const trace of traces) {
      const from = "start" in trace && "from" in trace.start ? trace.start.from : "contractDay";
      if (from !== "contractDay" && scope !== this.schedule) continue;
      if (from !== "contractDay") this.date(from);
      this.traceStep(term, field, trace);
    }
    this.use(term);
    return day;
  }

  /** Ends the answer, with the matters that these terms leave to someone's decision. */
  result<Fields>(fields: Fields, ...open: readonly DiscretionTerm[]): Fields & ContractResult {
    const { id, terms, clauses } = this.schedule.spec;
    this.use(...open);
    const discretion = open.flatMap((term) => {
      const clause = clauses[term];
      return clause ? (terms[term] ?? []).map((text) => ({ text, ...citationOf(clause) })) : [];
    });
    return this.answer({ product: id, contract: contractName(this.key), ...fields, discretion });
  }
}
