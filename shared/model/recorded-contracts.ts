import { civil, type Day, formatDay, parseDay, weekdayOf } from "../time/day.ts";
import { addMonths, type Month, monthOf, monthOfDay } from "../time/month.ts";
import { type ContractKey, contractName, datedContract } from "./contract-key.ts";
import type { Contracts, NamedContract } from "./cycle.ts";
import type { DateRule, DateTerm } from "./date-rule.ts";
import { isKnown, type RuleScope } from "./evaluate.ts";
import { type Listing, lastListed } from "./listing.ts";
import type { Spec } from "./spec.ts";

/** A name from validated data, whose month may lie beyond the years that a question can ask for. */
function keyOf(name: string): ContractKey {
  const [year = 0, month = 0, day] = name.split("-").map(Number);
  return day === undefined ? { month: monthOf(year, month) } : datedContract(parseDay(name));
}

type RecordedRules = Readonly<Partial<Record<DateTerm, DateRule | undefined>>>;

/** Made once, since a rule is compiled once for each object. */
function rulesOf(entry: NamedContract): RecordedRules {
  const { month } = keyOf(entry.contract);
  const ruleFor = (text: string | undefined): DateRule | undefined => {
    if (text === undefined) return undefined;
    const day = parseDay(text);
    return [{ nth: Math.ceil(civil(day).day / 7), weekday: weekdayOf(day), month: monthOfDay(day) - month }];
  };
  return {
    lastTradingDay: ruleFor(entry.lastTradingDay),
    finalSettlementDay: ruleFor(entry.finalSettlementDay),
    expirationDay: ruleFor(entry.expirationDay),
  };
}

/** The term `contracts`: a record of what is listed, which overrules the cycle for the contracts that it names. */
export class RecordedContracts {
  readonly #listed: ReadonlyMap<string, RecordedRules>;
  readonly #without: ReadonlySet<string>;
  readonly #seen: Day;

  static of({ terms, clauses }: Spec): RecordedContracts | undefined {
    return (
      terms.contracts && clauses.contracts && new RecordedContracts(terms.contracts, parseDay(clauses.contracts.from))
    );
  }

  private constructor({ listed, without }: Contracts, seen: Day) {
    this.#listed = new Map(listed.map((entry) => [entry.contract, rulesOf(entry)]));
    this.#without = new Set(without);
    this.#seen = seen;
  }

  /** A recorded date as a rule, so that it is evaluated and explained like any other. */
  ruleFor(term: DateTerm, key: ContractKey): DateRule | undefined {
    return this.#listed.get(contractName(key))?.[term];
  }

  /** A cycle's listing with this record laid over it. Beyond the record, the cycle goes on. */
  over(byRule: Listing, scope: RuleScope): Listing {
    const recorded = [...this.#listed.keys()].map(keyOf);
    const isOther = (key: ContractKey): boolean =>
      !this.#listed.has(contractName(key)) && !this.#without.has(contractName(key));
    const merged = (own: readonly ContractKey[], others: readonly ContractKey[]): ContractKey[] =>
      [...own, ...others.filter(isOther)].sort((a, b) => lastListed(scope, a) - lastListed(scope, b));
    const ownOf = (month: Month): ContractKey[] => recorded.filter((key) => key.month === month);
    const ownOn = (day: Day): ContractKey[] => recorded.filter((key) => lastListed(scope, key) >= day);
    return {
      inMonth: (month) => merged(ownOf(month), byRule.inMonth(month)),
      on: (day) => merged(ownOn(day), byRule.on(day)),
      opening: (key) => {
        if (!this.#listed.has(contractName(key))) return byRule.opening(key);
        const inCycle = byRule.inMonth(key.month).some(({ day }) => day === key.day);
        const opening = inCycle ? byRule.opening(key) : undefined;
        if (opening && isKnown(opening.day) && opening.day <= this.#seen) return opening;
        const reason = `${contractName(key)} was listed by ${formatDay(this.#seen)}. No source gives the day.`;
        // `after` sets the latest possible day: from the month of the record on, the contract is listed.
        return { day: { reason }, after: { month: addMonths(monthOfDay(this.#seen), -1) } };
      },
    };
  }
}
