import { TABLE_FIRST_YEAR, TABLE_LAST_YEAR } from "../calendar/table-span.ts";
import { KontraktError } from "../core/errors.ts";
import { addDays, type Day } from "../time/day.ts";
import { addMonths, firstDayOf, lastDayOf, type Month, monthOfDay, monthOfYear, yearOf } from "../time/month.ts";
import { type ContractKey, datedContract } from "./contract-key.ts";
import { type Cycle, isNoCycle, type Legs } from "./cycle.ts";
import { type DateRule, TRADING } from "./date-rule.ts";
import { type DayOrUnknown, evaluate, isKnown, type RuleScope } from "./evaluate.ts";
import { inLeg, stepInLeg } from "./ladder.ts";

/** When a contract is listed, and the contract whose end makes room for it, if that is why. */
export interface Opening {
  readonly day: DayOrUnknown;
  readonly after?: ContractKey;
}

/** Which contracts a cycle has, and when. */
export interface Listing {
  /** The contracts that belong to a month. */
  inMonth(month: Month): ContractKey[];
  /** The contracts listed on a day, nearest first. */
  on(day: Day): ContractKey[];
  opening(key: ContractKey): Opening;
}

/** A contract counts up to and including its last trading day. Where that is unknown, to the end of its month. */
export function lastListed(scope: RuleScope, key: ContractKey): Day {
  const last = scope.date("lastTradingDay", key);
  return isKnown(last) ? last : lastDayOf(key.month);
}

/** A fixed number of contracts: when one ends, its successor is listed on the next exchange day, or that morning. */
function ladderListing(legs: Legs, scope: RuleScope): Listing {
  const first = legs[0];
  const { exchange } = scope.market;
  return {
    inMonth: (month) => (inLeg(first, month) ? [{ month }] : []),
    on(day) {
      const exchangeDay = exchange.onOrBefore(day);
      // A holiday can push a contract's end into the month after its own, so the search starts a month early.
      let nearest = stepInLeg(first, addMonths(monthOfDay(exchangeDay), -2 - scope.monthsLate), 1);
      while (lastListed(scope, { month: nearest }) < exchangeDay) nearest = stepInLeg(first, nearest, 1);
      const end = lastListed(scope, { month: nearest });
      const overlaps = first.opensOn !== undefined && end === exchangeDay;
      const ladder = scope.market.ladders.get(legs);
      const months = overlaps ? [nearest, ...ladder.from(stepInLeg(first, nearest, 1))] : ladder.from(nearest);
      return months.slice(end < day ? 1 : 0).map((month) => ({ month }));
    },
    opening(key) {
      const after = { month: scope.market.ladders.get(legs).predecessor(key.month) };
      const end = scope.date("lastTradingDay", after);
      return { day: isKnown(end) && !first.opensOn ? exchange.next(end) : end, after };
    },
  };
}

/** No cycle lists a contract further ahead than this. */
const HORIZON_MONTHS = 120;

/** Contracts that each open on a day of their own, whatever else is listed (1.12.4). */
function windowListing(months: readonly number[], opens: DateRule, scope: RuleScope): Listing {
  const inMonth = (month: Month): ContractKey[] => (months.includes(monthOfYear(month)) ? [{ month }] : []);
  return {
    inMonth,
    on(day) {
      const from = monthOfDay(day);
      return Array.from({ length: HORIZON_MONTHS }, (_, ahead) => inMonth(addMonths(from, ahead)))
        .flat()
        .filter((key) => {
          const opening = evaluate(opens, key, scope);
          return isKnown(opening) && opening <= day && day <= lastListed(scope, key);
        });
    },
    opening: (key) => ({ day: evaluate(opens, key, scope) }),
  };
}

/** One contract for each trading day, listed on that day alone (1.15.3). */
function dailyListing(scope: RuleScope): Listing {
  const trading = scope.calendar([TRADING]);
  const on = (day: Day): ContractKey[] => (trading.isOpen(day) ? [datedContract(day)] : []);
  return {
    inMonth(month) {
      const first = firstDayOf(month);
      return Array.from({ length: lastDayOf(month) - first + 1 }, (_, index) => on(addDays(first, index))).flat();
    },
    on,
    opening: (key) => ({ day: scope.date("lastTradingDay", key) }),
  };
}

export const NO_LISTING: Listing = {
  inMonth: () => [],
  on: () => [],
  opening: () => ({ day: { reason: "No source states the listing cycle." } }),
};

/** Refuses months beyond the calendars, so that a search for a contract that never comes still ends. */
export function bounded(listing: Listing): Listing {
  return {
    ...listing,
    inMonth(month) {
      if (yearOf(month) >= TABLE_FIRST_YEAR && yearOf(month) <= TABLE_LAST_YEAR) return listing.inMonth(month);
      const years = `the years ${TABLE_FIRST_YEAR} to ${TABLE_LAST_YEAR}`;
      throw new KontraktError("out-of-range", `The listing cycle does not find all of its contracts within ${years}.`);
    },
  };
}

/** The same listing, without the contracts that would open on a day or after it. */
export function openedBefore(listing: Listing, end: Day): Listing {
  const opened = (key: ContractKey): boolean => {
    const { day } = listing.opening(key);
    return !isKnown(day) || day < end;
  };
  return {
    inMonth: (month) => listing.inMonth(month).filter(opened),
    on: (day) => listing.on(day).filter(opened),
    opening: (key) => listing.opening(key),
  };
}

export function listingOf(cycle: Cycle, scope: RuleScope): Listing {
  if (cycle === "perpetual" || isNoCycle(cycle)) return NO_LISTING;
  if (cycle === "daily") return dailyListing(scope);
  return "opens" in cycle ? windowListing(cycle.each, cycle.opens, scope) : ladderListing(cycle, scope);
}
