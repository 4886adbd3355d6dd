import type { Calendar } from "../calendar/calendar.ts";
import { addDays, type Day } from "../time/day.ts";
import {
  addMonths,
  firstDayOf,
  formatMonth,
  lastDayOf,
  type Month,
  monthOfDay,
  monthOfYear,
  nthWeekday,
} from "../time/month.ts";
import type { ContractKey } from "./contract-key.ts";
import type { Case, DateRule, DateTerm, Move, OpenDays, Start } from "./date-rule.ts";
import type { Market } from "./market.ts";

/** In place of a value that no source states. */
export interface Unknown {
  readonly reason: string;
}

export type DayOrUnknown = Day | Unknown;

export function isKnown<T extends number>(value: T | Unknown): value is T {
  return typeof value === "number";
}

/** What a rule can see of the product that it belongs to. */
export interface RuleScope {
  readonly market: Market;
  /** How many months after its own a contract ends, as one does that is named for the start of an interest period. */
  readonly monthsLate: number;
  calendar(on: OpenDays): Calendar;
  date(term: DateTerm, key: ContractKey): DayOrUnknown;
  /** Whether this is the last exchange day before a known ex-day of the underlying. */
  isEveOfDividend(day: Day): boolean;
}

/** One part of a rule as it was applied, or the special case that was chosen. */
export type Trace =
  | { readonly start: Start; readonly result: DayOrUnknown }
  | { readonly move: Move; readonly before: Day; readonly result: Day }
  | { readonly special: Case };

function applies(special: Case, month: Month): boolean {
  return (
    (special.months?.includes(monthOfYear(month)) ?? true) &&
    (special.through === undefined || formatMonth(month) <= special.through)
  );
}

/** The day that a rule, or its start, gives for a contract. Each part that is applied is added to `trace`, if there is one. */
export type CompiledRule = (key: ContractKey, scope: RuleScope, trace?: Trace[]) => DayOrUnknown;

type CompiledMove = (day: Day, scope: RuleScope) => Day;

function startingDay(start: Exclude<Start, { cases: unknown }>): CompiledRule {
  if ("from" in start) {
    const { from } = start;
    if (from !== "contractDay") return (key, scope) => scope.date(from, key);
    return (key) => key.day ?? { reason: "The contract is not named by a day." };
  }
  if ("event" in start) {
    return ({ month }, { market }) =>
      market.eventDay(start.event, month) ?? {
        reason: `The day of ${market.event(start.event).name} in ${formatMonth(month)} is not known.`,
      };
  }
  const later = start.month ?? 0;
  if ("nth" in start) {
    const { nth, weekday } = start;
    return ({ month }) => nthWeekday(addMonths(month, later), nth, weekday);
  }
  const { day } = start;
  if (day === "last") return ({ month }) => lastDayOf(addMonths(month, later));
  return ({ month }) => addDays(firstDayOf(addMonths(month, later)), day - 1);
}

function compileStart(start: Start): CompiledRule {
  if ("cases" in start) {
    const { cases, otherwise } = start;
    return (key, scope, trace) => {
      const special = cases.find((candidate) => applies(candidate, key.month));
      if (special) trace?.push({ special });
      return evaluate(special?.rule ?? otherwise, key, scope, trace);
    };
  }
  const dayFor = startingDay(start);
  return (key, scope, trace) => {
    const result = dayFor(key, scope);
    trace?.push({ start, result });
    return result;
  };
}

function compileMove(move: Move): CompiledMove {
  if ("days" in move) return (day) => addDays(day, move.days);
  const { on } = move;
  if ("shift" in move) {
    const { shift, onEveOf } = move;
    return (day, scope) => (onEveOf && !scope.isEveOfDividend(day) ? day : scope.calendar(on).shift(day, shift));
  }
  if ("weekEarlierUnlessFollowedBy" in move) {
    return (day, scope) => {
      const following = scope.calendar(on).count(addDays(day, 1), firstDayOf(addMonths(monthOfDay(day), 1)));
      return following >= move.weekEarlierUnlessFollowedBy ? day : addDays(day, -7);
    };
  }
  const { roll } = move;
  if (roll === "following") return (day, scope) => scope.calendar(on).onOrAfter(day);
  if (roll === "preceding") return (day, scope) => scope.calendar(on).onOrBefore(day);
  return (day, scope) => {
    const calendar = scope.calendar(on);
    const earlier = roll === "modified-previous" ? calendar.previous(day) : calendar.onOrBefore(day);
    return monthOfDay(earlier) === monthOfDay(day) ? earlier : calendar.next(day);
  };
}

function followedBy(rule: CompiledRule, move: Move): CompiledRule {
  const moved = compileMove(move);
  return (key, scope, trace) => {
    const before = rule(key, scope, trace);
    if (!isKnown(before)) return before;
    const result = moved(before, scope);
    trace?.push({ move, before, result });
    return result;
  };
}

const COMPILED = new WeakMap<DateRule, CompiledRule>();

/** A rule as a function, so that its parts are told apart once and not for each contract. All products share it. */
export function compileRule(rule: DateRule): CompiledRule {
  let compiled = COMPILED.get(rule);
  if (!compiled) {
    const [start, ...moves] = rule;
    compiled = moves.reduce(followedBy, compileStart(start));
    COMPILED.set(rule, compiled);
  }
  return compiled;
}

export function evaluate(rule: DateRule, key: ContractKey, scope: RuleScope, trace?: Trace[]): DayOrUnknown {
  return compileRule(rule)(key, scope, trace);
}
