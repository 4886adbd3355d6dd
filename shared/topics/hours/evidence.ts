import type { Calculation } from "../../explain/calculation.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { isTradingDay, stretchFor } from "../../model/day-plan.ts";
import { evaluate, isKnown, type Trace } from "../../model/evaluate.ts";
import type { Schedule } from "../../model/schedule.ts";
import type { TermName } from "../../model/terms.ts";
import type { Day } from "../../time/day.ts";
import { monthOfDay } from "../../time/month.ts";
import type { DayContext } from "./reasons.ts";
import { ScheduleHours } from "./schedule-hours.ts";
import { expiringOn } from "./session.ts";

/** The terms behind any day's hours, each with the field that it decides. */
export const HOURS_FIELDS = {
  tradingHours: "phases",
  offBookHours: "offBookWindow",
  exerciseDeadline: "exerciseDeadline",
} as const;

export const HOURS_TERMS = Object.keys(HOURS_FIELDS) as readonly TermName[];

/** Those behind a contract's last day. */
export const LAST_DAY_TERMS = ["lastTradingDay", "closeOfTrading", "lastDayHours", "notificationDeadline"] as const;

function useLastTradingDay(calc: Calculation, schedule: Schedule, key: ContractKey): void {
  const rule = schedule.ruleFor("lastTradingDay", key);
  const traces: Trace[] = [];
  if (rule) evaluate(rule, key, schedule, traces);
  calc.use(schedule.cycleTermOf(key), "lastTradingDay");
  for (const trace of traces) calc.useTrace(trace);
}

/** Whether a contract may end on this day although no source dates its end. */
function mayEndOnUnknownDay(schedule: Schedule, day: Day): boolean {
  if (!schedule.spec.terms.cycle) return true;
  return ScheduleHours.of(schedule)
    .near(day)
    .some((key) => key.month === monthOfDay(day) && !isKnown(schedule.date("lastTradingDay", key)));
}

function isExerciseDecidedByHoliday({ spec, market, trading }: Schedule, day: Day): boolean {
  return spec.terms.exerciseStyle === "american" && market.exchange.isOpen(day) && !trading.isOpen(day);
}

/** Where all contracts stop early, the text does not say which phase lasts until the usual post-trading. */
function doubtPause(calc: Calculation, { schedule, plan }: DayContext): void {
  const { id, terms } = schedule.spec;
  const stop = stretchFor(plan, "early-close") ?? stretchFor(plan, "contract-expired");
  if (!terms.lastDayHours?.allContracts || !stop || stop.end !== stretchFor(plan, "post-trading")?.start) return;
  const message = `No source gives the phase of ${id} from its early close to the usual post-trading. It is given as closed, but post-trading may start at once.`;
  calc.caveat("hours-inferred", message);
}

/** Notes what a trading day's continuous phase rests on, beyond the trading hours. */
export function useTradingTimes(calc: Calculation, context: DayContext): void {
  const { schedule, day, contract } = context;
  if (contract) calc.use(schedule.cycleTermOf(contract), "lastTradingDay");
  if (schedule.yearEndClose(day) !== undefined) calc.use("yearEndClose");
  if (!contract && !schedule.spec.terms.lastDayHours?.allContracts) return;
  for (const key of expiringOn(context)) {
    calc.use("closeOfTrading", "lastDayHours");
    useLastTradingDay(calc, schedule, key);
  }
}

/** Notes what one day's hours rest on, beyond the terms of every day. */
export function useDay(calc: Calculation, context: DayContext): void {
  const { schedule, day, plan, contract } = context;
  const { id, terms } = schedule.spec;
  if (contract) calc.use(schedule.cycleTermOf(contract), "lastTradingDay");
  if (contract && plan.stretches[0]?.reason === "contract-expired") calc.use("closeOfTrading");
  if (isExerciseDecidedByHoliday(schedule, day)) calc.use("exerciseOnHolidays");
  if (!isTradingDay(plan)) return;
  calc.use("exerciseStyle");
  if (schedule.yearEndClose(day) !== undefined) calc.use("yearEndClose");
  if (terms.exerciseBlackout === "dividend-eve") {
    calc.use("exerciseBlackout");
    calc.useDividends(day);
  }
  if (!contract && mayEndOnUnknownDay(schedule, day)) {
    const message = `No source gives some last trading days of ${id}. A contract may end early on a day that lists none.`;
    calc.caveat("date-unknown", message);
  }
  const expiring = expiringOn(context);
  if (expiring.length > 0) calc.use(...LAST_DAY_TERMS);
  for (const key of expiring) useLastTradingDay(calc, schedule, key);
  doubtPause(calc, context);
  const own = expiring.find((key) => contract && contractName(key) === contractName(contract));
  const close = own && ScheduleHours.of(schedule).close(own);
  if (close !== undefined && !terms.lastDayHours?.offBook && plan.offBook && plan.offBook.end > close) {
    const message =
      "No source ends off-book trading with the close on the last trading day, so the usual window is given.";
    calc.caveat("off-book-after-close", message);
  }
}
