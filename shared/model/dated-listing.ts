import { civil, type Day } from "../time/day.ts";
import { addMonths, firstDayOf, lastDayOf, type Month, monthOfDay } from "../time/month.ts";
import { type ContractKey, datedContract } from "./contract-key.ts";
import type { DatedLeg } from "./cycle.ts";
import { EXCHANGE, TRADING } from "./date-rule.ts";
import { evaluate, isKnown, type RuleScope } from "./evaluate.ts";
import { type Listing, lastListed, NO_LISTING } from "./listing.ts";

/** 1970-01-02 was a Friday. */
const FIRST_FRIDAY = 1;

/** How each kind of leg numbers its days. */
const NUMBERING: Record<DatedLeg["each"], { dayOf(slot: number): Day; slotOf(day: Day): number }> = {
  day: { dayOf: (slot) => slot as Day, slotOf: (day) => day },
  friday: { dayOf: (slot) => (FIRST_FRIDAY + 7 * slot) as Day, slotOf: (day) => Math.floor((day - FIRST_FRIDAY) / 7) },
  "month-end": { dayOf: (slot) => lastDayOf(slot as Month), slotOf: monthOfDay },
};

/** The days, Fridays or month ends of one leg, numbered. Each is a contract unless a monthly one takes its place. */
class Slots {
  readonly #leg: DatedLeg;
  readonly #monthly: Listing;
  readonly #scope: RuleScope;

  constructor(leg: DatedLeg, monthly: Listing, scope: RuleScope) {
    this.#leg = leg;
    this.#monthly = monthly;
    this.#scope = scope;
  }

  /** The contracts' last days within a span, both ends inclusive. */
  between(from: Day, to: Day): Day[] {
    const days: Day[] = [];
    for (let slot = this.#firstFrom(from); this.#end(slot) <= to; slot++) {
      if (this.#isFree(slot)) days.push(this.#end(slot));
    }
    return days;
  }

  /** The last days of the contracts that are listed on an exchange day. */
  listedOn(day: Day): Day[] {
    const days: Day[] = [];
    for (let slot = this.#firstFrom(day), left = this.#depth; left > 0; slot++) {
      if (this.#isFree(slot)) days.push(this.#end(slot));
      if (this.#counts(slot)) left--;
    }
    return days;
  }

  /** The Friday, month end or day that the contract which ends on `day` stands for. */
  nominalOf(day: Day): Day {
    return this.#nominal(this.#firstFrom(day));
  }

  /** The day whose end makes room for the contract that ends on `day`. */
  predecessor(day: Day): Day {
    let slot = this.#firstFrom(day);
    for (let left = this.#depth; left > 0; ) if (this.#counts(--slot)) left--;
    return this.#end(slot);
  }

  get #depth(): number {
    return this.#leg.next ?? this.#leg.within ?? 0;
  }

  #counts(slot: number): boolean {
    return this.#leg.next === undefined ? this.#belongs(slot) : this.#isFree(slot);
  }

  #belongs(slot: number): boolean {
    const { each, nth } = this.#leg;
    if (each === "day") return this.#scope.calendar([TRADING]).isOpen(this.#nominal(slot));
    return nth === undefined || Math.ceil(civil(this.#nominal(slot)).day / 7) === nth;
  }

  #nominal(slot: number): Day {
    return NUMBERING[this.#leg.each].dayOf(slot);
  }

  #end(slot: number): Day {
    const nominal = this.#nominal(slot);
    const end = evaluate(this.#leg.ends, datedContract(nominal), this.#scope);
    return isKnown(end) ? end : nominal;
  }

  #firstFrom(day: Day): number {
    let slot = NUMBERING[this.#leg.each].slotOf(day) - 1;
    while (this.#end(slot) < day) slot++;
    return slot;
  }

  #isFree(slot: number): boolean {
    if (!this.#belongs(slot)) return false;
    const nominal = this.#nominal(slot);
    const [from, to] = this.#leg.each === "friday" ? [nominal - 4, nominal] : [this.#end(slot), this.#end(slot)];
    // A bond option ends in the month before its name.
    const months = [monthOfDay(nominal), addMonths(monthOfDay(nominal), 1)];
    const ends = months.flatMap((month) => this.#monthly.inMonth(month)).map((key) => lastListed(this.#scope, key));
    return !ends.some((end) => from <= end && end <= to);
  }
}

/** The legs that have a contract which ends on `day`. */
export function datedLegsOf(day: Day, monthly: Listing, legs: readonly DatedLeg[], scope: RuleScope): DatedLeg[] {
  return legs.filter((leg) => new Slots(leg, monthly, scope).between(day, day).length > 0);
}

/** The day from which the leg's rule leads to the contract that ends on `day`. */
export function nominalDayOf(day: Day, leg: DatedLeg, scope: RuleScope): Day {
  return new Slots(leg, NO_LISTING, scope).nominalOf(day);
}

/** The contracts that lie between the `monthly` ones, together with those of the latter that are the product's `own`. */
export function withDatedContracts(
  monthly: Listing,
  own: Listing,
  legs: readonly DatedLeg[],
  scope: RuleScope,
): Listing {
  if (legs.length === 0) return own;
  const all = legs.map((leg) => new Slots(leg, monthly, scope));
  const exchange = scope.calendar([EXCHANGE]);
  const merged = (keys: readonly ContractKey[], days: readonly Day[]): ContractKey[] =>
    [...keys, ...[...new Set(days)].map(datedContract)].sort((a, b) => lastListed(scope, a) - lastListed(scope, b));
  return {
    inMonth(month) {
      const days = all.flatMap((slots) => slots.between(firstDayOf(month), lastDayOf(month)));
      return merged(own.inMonth(month), days);
    },
    on(day) {
      const days = all.flatMap((slots) => slots.listedOn(exchange.onOrBefore(day))).filter((end) => end >= day);
      return merged(own.on(day), days);
    },
    opening(key) {
      const { day } = key;
      if (day === undefined) return own.opening(key);
      const owners = all.filter((slots) => slots.between(day, day).length > 0);
      return { day: exchange.next(Math.min(day, ...owners.map((slots) => slots.predecessor(day))) as Day) };
    },
  };
}
