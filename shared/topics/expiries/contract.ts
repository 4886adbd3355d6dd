import { caveat, note } from "../../core/caveat.ts";
import type { Calculation } from "../../explain/calculation.ts";
import { narrate, type Step } from "../../explain/steps.ts";
import { type ContractCycle, cycleOf } from "../../model/contract-cycle.ts";
import { type ContractKey, contractName, datedContract } from "../../model/contract-key.ts";
import type { DateRule, DateTerm } from "../../model/date-rule.ts";
import { nominalDayOf } from "../../model/dated-listing.ts";
import { type DayOrUnknown, evaluate, isKnown, type Trace } from "../../model/evaluate.ts";
import type { TermName } from "../../model/terms.ts";
import { formatDay } from "../../time/day.ts";
import { clockAt, dayAt, formatInstant } from "../../time/instant.ts";
import { formatMonth } from "../../time/month.ts";

export interface Contract {
  readonly contract: string;
  readonly cycle: ContractCycle;
  readonly firstTradingDay: string | null;
  readonly lastTradingDay: string | null;
  readonly closeOfTrading: string | null;
  readonly finalSettlementDay: string | null;
  /** Null for futures. */
  readonly expirationDay: string | null;
  readonly settlementDay: string | null;
  /** Null unless this is an option on a future. */
  readonly underlying: { readonly product: string; readonly contract: string } | null;
  readonly riskPeriod?: { readonly from: string | null; readonly to: string | null };
  /** Why a field that the contract should have is null. */
  readonly unknown?: Readonly<Record<string, string>>;
  readonly steps?: readonly Step[];
}

export const CONTRACT_COLUMNS = [
  "contract",
  "firstTradingDay",
  "lastTradingDay",
  "closeOfTrading",
  "finalSettlementDay",
  "expirationDay",
  "settlementDay",
  "underlying.product",
  "underlying.contract",
  "riskPeriod.from",
  "riskPeriod.to",
  "unknown",
];

function dayField(calc: Calculation, field: string, day: DayOrUnknown): string | null {
  return isKnown(day) ? formatDay(day) : calc.unknown(field, day.reason);
}

/** A step that is the whole of a term. */
function termStep(calc: Calculation, term: TermName, field: string, result: string | null, more = ""): void {
  calc.step(term, field, calc.explain ? `${calc.describe(term)}${more}`.trim() : "", result);
}

function traced(calc: Calculation, term: TermName, field: string, day: DayOrUnknown, traces: Trace[]): string | null {
  calc.use(term);
  for (const trace of traces) calc.traceStep(term, field, trace);
  return dayField(calc, field, day);
}

function byRule(calc: Calculation, key: ContractKey, term: TermName, field: string, rule: DateRule): string | null {
  const traces: Trace[] = [];
  return traced(calc, term, field, evaluate(rule, key, calc.schedule, traces), traces);
}

function dateOf(calc: Calculation, key: ContractKey, term: DateTerm): string | null {
  const traces: Trace[] = [];
  const day = calc.schedule.date(term, key, traces);
  return traced(calc, calc.schedule.termOf(term, key), term, day, traces);
}

/** A weekly or month-end contract is named for the day on which it ends. If it was moved there, this gives the steps and the day. */
function explainMove(calc: Calculation, key: ContractKey): string | undefined {
  const { schedule } = calc;
  const legs = schedule.datedLegsOf(key).filter(({ each }) => each !== "day");
  const leg = legs.find(({ each }) => each === "month-end") ?? legs[0];
  if (!leg || key.day === undefined || schedule.date("lastTradingDay", key) !== key.day) return undefined;
  const nominal = nominalDayOf(key.day, leg, schedule);
  if (nominal === key.day) return undefined;
  calc.use("datedCycle");
  const traces: Trace[] = [];
  evaluate(leg.ends, datedContract(nominal), schedule, traces);
  const start = leg.each === "friday" ? "the Friday of this weekly contract" : "the last day of the month";
  calc.quote("datedCycle", "lastTradingDay", formatDay(nominal), `Start from ${start}.`);
  for (const trace of traces.filter((each) => "move" in each)) {
    const [text, result] = narrate(trace, schedule);
    calc.quote("datedCycle", "lastTradingDay", result, text);
  }
  return formatDay(key.day);
}

export function lastTradingDayOf(calc: Calculation, key: ContractKey): string | null {
  const moved = calc.explain ? explainMove(calc, key) : undefined;
  const day = moved ?? dateOf(calc, key, "lastTradingDay");
  if (day === null) {
    const message = "Where a last trading day is unknown, the contract counts as listed to the end of its month.";
    calc.caveat("date-unknown", message);
  }
  return day;
}

function firstTradingDay(calc: Calculation, key: ContractKey): string | null {
  const { product, schedule } = calc;
  const { day, after } = product.opening(key, schedule);
  const term = schedule.cycleTermOf(key);
  calc.use(term, "holidays");
  const first = isKnown(day) ? schedule.trading.onOrAfter(day) : day;
  if (isKnown(first)) calc.useCalendar(schedule.trading, first);
  const shown = dayField(calc, "firstTradingDay", first);
  const { cycle } = schedule.spec.terms;
  if (typeof cycle === "object" && "opens" in cycle) byRule(calc, key, "cycle", "firstTradingDay", cycle.opens);
  else if (calc.explain) {
    const joins = (name: string): string =>
      Array.isArray(cycle) && cycle[0].opensOn
        ? ` It joins them on the last trading day of ${name}.`
        : ` It joins them once ${name} has ended, and trades from the next trading day.`;
    const cause = after ? joins(contractName(after)) : "";
    termStep(calc, term, "firstTradingDay", shown, isKnown(day) ? cause : ` ${day.reason}`);
  }
  return shown;
}

/** The text counts exchange days, but a home market that is closed may not settle. */
function settlementDay(calc: Calculation, key: ContractKey): string | null {
  const traces: Trace[] = [];
  const day = calc.schedule.date("settlementDay", key, traces);
  const { market, trading, spec } = calc.schedule;
  if (isKnown(day) && market.exchange.isOpen(day) && !trading.isOpen(day)) {
    const message =
      `The rule gives ${formatDay(day)} as the settlement day of ${contractName(key)}. That is a holiday of the product ` +
      `(${trading.holidayOn(day)?.name}), so payment or delivery may come later.`;
    // A cash amount is fixed by then and only its payment can wait, but shares cannot be delivered.
    calc.addCaveats([(spec.terms.settlement === "cash" ? note : caveat)("settlement-on-holiday", message)]);
  }
  return traced(calc, calc.schedule.termOf("settlementDay", key), "settlementDay", day, traces);
}

export function closeOfTrading(calc: Calculation, key: ContractKey): string | null {
  const close = calc.schedule.closeOfTrading(key);
  const shown = isKnown(close) ? formatInstant(close) : calc.unknown("closeOfTrading", close.reason);
  const early = isKnown(close) ? calc.schedule.yearEndClose(dayAt(close)) : undefined;
  const shortened = isKnown(close) && early !== undefined && early === clockAt(close);
  termStep(
    calc,
    shortened ? "yearEndClose" : "closeOfTrading",
    "closeOfTrading",
    shown,
    isKnown(close) ? "" : ` ${close.reason}`,
  );
  return shown;
}

function underlying(calc: Calculation, key: ContractKey): Contract["underlying"] {
  const future = calc.schedule.underlying(key);
  if (!future) return null;
  const contract = formatMonth(future.month);
  termStep(calc, "underlyingFuture", "underlying", `${future.product} ${contract}`);
  return { product: future.product, contract };
}

/** All the dates of one contract. */
export function contractOf(calc: Calculation, key: ContractKey): Contract {
  const { kind, terms } = calc.schedule.spec;
  const fields = {
    contract: contractName(key),
    cycle: cycleOf(calc.schedule, key),
    firstTradingDay: firstTradingDay(calc, key),
    lastTradingDay: lastTradingDayOf(calc, key),
    closeOfTrading: closeOfTrading(calc, key),
    finalSettlementDay: dateOf(calc, key, "finalSettlementDay"),
    expirationDay: kind === "option" ? dateOf(calc, key, "expirationDay") : null,
    settlementDay: settlementDay(calc, key),
    underlying: underlying(calc, key),
    ...(terms.riskPeriod && {
      riskPeriod: {
        from: byRule(calc, key, "riskPeriod", "riskPeriod.from", terms.riskPeriod.from),
        to: byRule(calc, key, "riskPeriod", "riskPeriod.to", terms.riskPeriod.to),
      },
    }),
  };
  return calc.item(fields);
}
