import type { Calendar } from "../../calendar/calendar.ts";
import { capitalise, listOf } from "../../core/text.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { type DayPlan, type Period, type ReasonCode, stretchFor } from "../../model/day-plan.ts";
import { isKnown } from "../../model/evaluate.ts";
import { suspendedSince } from "../../model/listing-period.ts";
import type { Market } from "../../model/market.ts";
import type { Schedule } from "../../model/schedule.ts";
import { reasonUnknown, whyUnknown } from "../../model/spec.ts";
import { type Day, formatDay, weekdayOf } from "../../time/day.ts";
import { clockAt, formatClock } from "../../time/instant.ts";
import { listedDays, ScheduleHours } from "./schedule-hours.ts";

/** One day of a product, or of a contract. */
export interface DayContext {
  readonly schedule: Schedule;
  readonly day: Day;
  readonly plan: DayPlan;
  readonly contract: ContractKey | undefined;
}

/** Names the weekend or the holiday that closes a day. */
export function whyClosed(market: Market, calendar: Calendar, day: Day): string {
  const holiday = calendar.holidayOn(day);
  if (!holiday) return `${formatDay(day)} is a ${capitalise(weekdayOf(day))}, at the weekend.`;
  return `${formatDay(day)} is a holiday: ${holiday.name} (${market.calendars.definition(holiday.calendar).name}).`;
}

export function whySuspended({ spec }: Schedule): string {
  return `Trading in ${spec.id} has been suspended since ${suspendedSince(spec)}.`;
}

function runs(name: string, { plan }: DayContext, reason: ReasonCode): string {
  const { start, end } = stretchFor(plan, reason) as Period;
  return `${name} runs from ${formatClock(start)} to ${formatClock(end)}`;
}

function expired({ schedule, contract }: DayContext): string {
  const key = contract as ContractKey;
  const subject = `The ${contractName(key)} contract has expired`;
  const last = schedule.spec.terms.cycle && schedule.has(key) ? schedule.date("lastTradingDay", key) : undefined;
  if (last === undefined || !isKnown(last)) return `${subject}.`;
  const close = schedule.closeOfTrading(key);
  return `${subject}: trading in it ended on ${formatDay(last)}${isKnown(close) ? ` at ${formatClock(clockAt(close))}` : ""}.`;
}

function notYetListed({ schedule, contract }: DayContext): string {
  const { first, firstSure } = listedDays(schedule, contract as ContractKey);
  const known = first === firstSure && Number.isFinite(first);
  const when = known ? ` Under that day's terms it is listed from ${formatDay(first as Day)}.` : "";
  return `The ${contractName(contract as ContractKey)} contract is not yet listed.${when}`;
}

function expiringNames({ schedule, day }: DayContext): string {
  return listOf(ScheduleHours.of(schedule).expiring(day).map(contractName));
}

const SENTENCES: Readonly<Record<ReasonCode, (context: DayContext) => string>> = {
  "pre-trading": (context) => `${runs("Pre-trading", context, "pre-trading")}.`,
  continuous: (context) => `${runs("Continuous trading", context, "continuous")}.`,
  "post-trading": (context) => `${runs("Post-trading", context, "post-trading")}.`,
  "outside-hours": () => "This is outside trading hours.",
  weekend: ({ schedule, day }) => whyClosed(schedule.market, schedule.trading, day),
  holiday: ({ schedule, day }) => whyClosed(schedule.market, schedule.trading, day),
  suspended: ({ schedule }) => whySuspended(schedule),
  "not-listed": ({ schedule, day }) => `${schedule.spec.id} is not listed on ${formatDay(day)}.`,
  "contract-not-yet-listed": notYetListed,
  "contract-expired": expired,
  "early-close": (context) =>
    context.schedule.yearEndClose(context.day) === undefined
      ? `All contracts stop early on the last trading day of the ${expiringNames(context)} contract.`
      : "Trading ends early on the year's last exchange day.",
  "phase-unknown": () =>
    "This is outside continuous trading. No source gives the pre- or post-trading period beside it.",
  "hours-unknown": ({ schedule: { spec } }) =>
    whyUnknown(spec, "tradingHours") ?? `No source gives the trading hours of ${spec.id}.`,
  "close-unknown": (context) =>
    `The ${expiringNames(context)} contract ends that day, at an unknown time. ` +
    reasonUnknown(context.schedule.spec, "closeOfTrading"),
  "contract-dates-unknown": ({ schedule, contract }) =>
    `The ${contractName(contract as ContractKey)} contract may or may not be listed that day. ` +
    listedDays(schedule, contract as ContractKey).whyUncertain,
};

export function reasonFor(reason: ReasonCode, context: DayContext): string {
  return SENTENCES[reason](context);
}

/** Why the off-book window of a day is unknown, if it is. */
export function whyOffBookUnknown(context: DayContext): string | undefined {
  const { spec } = context.schedule;
  const reason = context.plan.offBookUnknown;
  if (reason !== "hours-unknown") return reason ? reasonFor(reason, context) : undefined;
  return whyUnknown(spec, "offBookHours") ?? `No source gives the off-book hours of ${spec.id}.`;
}
