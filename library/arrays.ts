import * as z from "zod";
import type { DayArithmetic } from "../shared/calendar/calendar.ts";
import type { Caveat } from "../shared/core/caveat.ts";
import { copyOf } from "../shared/core/copy.ts";
import { Chain, type ChainContract } from "../shared/model/chain.ts";
import { type DayPlan, type Phase, stretchAt } from "../shared/model/day-plan.ts";
import type { Product } from "../shared/model/product.ts";
import type { DaySpan } from "../shared/model/trading-days.ts";
import { parseRequest } from "../shared/operation/parse.ts";
import { today } from "../shared/source/bundled.ts";
import type { Day } from "../shared/time/day.ts";
import { clockAt, dayAt, type Instant, instantOf } from "../shared/time/instant.ts";
import { SpanEvidence } from "../shared/topics/chains/evidence.ts";
import { rollRuleFields } from "../shared/topics/chains/input.ts";
import { Timetable } from "../shared/topics/hours/timetable.ts";
import { resolveInstrument } from "../shared/topics/symbols/instrument.ts";
import { type Checked, checked, checkedBeside, DAYS, INSTANTS, type Numbers, SHIFTS } from "./array-input.ts";
import { onData } from "./data.ts";

const NONE = -1;
const PHASES: readonly Phase[] = ["closed", "pre-trading", "continuous", "post-trading"];
const rollRule = z.strictObject(rollRuleFields);

/** One value for each of the question's, and the caveats of all the days from the earliest to the latest. */
interface ArrayAnswer<Values> {
  readonly values: Values;
  readonly caveats: readonly Caveat[];
}

export interface PhasesAnswer extends ArrayAnswer<Int8Array> {
  /** A value is an index into these, or -1 where no source gives the hours. */
  readonly labels: readonly Phase[];
}

export interface FrontContractsAnswer extends ArrayAnswer<Int32Array> {
  /** A value is an index into these, or -1 where no contract fits. */
  readonly labels: readonly string[];
  /** For each of the question's days, that contract's last trading day. -1 where there is none or it is unknown. */
  readonly lastTradingDays: Int32Array;
}

/** Day arithmetic on whole arrays. A day is a number of days since 1970-01-01, as in Arrow's `date32`. */
export interface CalendarArrays {
  readonly id: string;
  /** Frankfurt's day at each instant, which is in milliseconds since 1970-01-01T00:00Z. */
  daysAt(instants: Numbers): Int32Array;
  /** 1 for an open day, and otherwise 0. */
  isBusinessDay(days: Numbers): ArrayAnswer<Uint8Array>;
  /** Counts `from` but not `to`. If `to` comes first, the same count the other way round, with a minus sign. */
  businessDaysBetween(from: Numbers, to: Numbers | number): ArrayAnswer<Int32Array>;
  /** Zero gives the day itself, open or not. -1 where a product is delisted or suspended before the day comes. */
  addBusinessDays(days: Numbers, n: Numbers | number): ArrayAnswer<Int32Array>;
}

/** A day on which the product is not listed is closed. An array with no other day is refused. */
export interface ProductArrays extends CalendarArrays {
  phaseAt(instants: Numbers): PhasesAnswer;
  /** The contract that `chain()` holds on each day. On a closed day, the nearest that has not been rolled out of. */
  frontContract(days: Numbers, rule?: z.input<typeof rollRule>): FrontContractsAnswer;
}

type Bounds = Pick<Checked, "min" | "max">;

/** None for empty arrays. */
function caveatsOver(caveatsOf: (span: DaySpan) => readonly Caveat[], ...all: Bounds[]): readonly Caveat[] {
  const [from, to] = [Math.min(...all.map(({ min }) => min)), Math.max(...all.map(({ max }) => max))];
  return all.every(({ min, max }) => min <= max) ? copyOf(caveatsOf({ from, to } as DaySpan)) : [];
}

function dayArrays(
  id: string,
  calendar: DayArithmetic,
  caveatsOf: (span: DaySpan) => readonly Caveat[],
): CalendarArrays {
  return {
    id,
    daysAt(instants) {
      const given = checked(instants, "instants", INSTANTS).values;
      const days = new Int32Array(given.length);
      for (let at = 0; at < days.length; at++) days[at] = dayAt(given[at] as Instant);
      return days;
    },
    isBusinessDay(days) {
      const given = checked(days, "days", DAYS);
      const values = new Uint8Array(given.values.length);
      for (let at = 0; at < values.length; at++) values[at] = calendar.isOpen(dayIn(given, at)) ? 1 : 0;
      return { values, caveats: caveatsOver(caveatsOf, given) };
    },
    businessDaysBetween(from, to) {
      const starts = checked(from, "from", DAYS);
      const ends = checkedBeside(starts, to, "to", DAYS);
      const values = new Int32Array(starts.values.length);
      for (let at = 0; at < values.length; at++) values[at] = calendar.count(dayIn(starts, at), dayIn(ends, at));
      return { values, caveats: caveatsOver(caveatsOf, starts, ends) };
    },
    addBusinessDays(days, n) {
      const given = checked(days, "days", DAYS);
      const shifts = checkedBeside(given, n, "n", SHIFTS).values;
      const values = new Int32Array(shifts.length);
      let { min, max } = given;
      for (let at = 0; at < values.length; at++) {
        const day = calendar.shift(dayIn(given, at), (shifts[at] as number) | 0);
        values[at] = day ?? NONE;
        [min, max] = [Math.min(min, day ?? min), Math.max(max, day ?? max)];
      }
      return { values, caveats: caveatsOver(caveatsOf, { min, max }) };
    },
  };
}

/** As an integer, which indexes a table faster than a float does. */
function dayIn({ values }: Checked, at: number): Day {
  return ((values[at] as number) | 0) as Day;
}

/** Instants in order of time share a stretch with the one before, and so its value. Scattered ones do not pay for its bounds. */
function phaseValues(instants: Float64Array, planOn: (day: Day) => DayPlan): Int8Array {
  const values = new Int8Array(instants.length);
  let previous: Day | undefined;
  for (let at = 0; at < values.length; ) {
    const instant = instants[at] as Instant;
    const day = dayAt(instant);
    const stretch = stretchAt(planOn(day), clockAt(instant));
    const value = PHASES.indexOf(stretch.phase as Phase);
    values[at++] = value;
    if (day === previous) {
      const [start, end] = [instantOf(day, stretch.start), instantOf(day, stretch.end)];
      while (at < values.length && start <= (instants[at] as number) && (instants[at] as number) < end)
        values[at++] = value;
    }
    previous = day;
  }
  return values;
}

function phasesOf(product: Product, instants: Numbers): PhasesAnswer {
  const given = checked(instants, "instants", INSTANTS);
  const days = { min: dayAt(given.min as Instant), max: dayAt(given.max as Instant) };
  const [timetable, evidence] = [new Timetable(product), new SpanEvidence(product)];
  const plans = new Array<DayPlan | undefined>(Math.max(0, days.max - days.min + 1));
  const values = phaseValues(given.values, (day) => {
    let plan = plans[day - days.min];
    if (!plan) {
      plan = plans[day - days.min] = timetable.plan(day);
      evidence.useHours(day);
    }
    return plan;
  });
  return { values, labels: [...PHASES], caveats: caveatsOver((span) => evidence.caveats(span), days) };
}

function frontContractsOf(product: Product, days: Numbers, rule: unknown = {}): FrontContractsAnswer {
  const chain = new Chain(product, parseRequest(rollRule, rule));
  const given = checked(days, "days", DAYS);
  const evidence = new SpanEvidence(product);
  const asked = new Uint8Array(Math.max(0, given.max - given.min + 1));
  for (const day of given.values) asked[day - given.min] = 1;
  // In order of days, so that the labels come in the order in which the contracts are held.
  const codes = new Map<string, number>();
  const [codeOn, endOn] = [new Int32Array(asked.length).fill(NONE), new Int32Array(asked.length).fill(NONE)];
  for (const [at, isAsked] of asked.entries()) {
    const day = (given.min + at) as Day;
    const contract: ChainContract | undefined = isAsked ? evidence.frontContract(chain, day) : undefined;
    if (!contract) continue;
    if (!codes.has(contract.name)) codes.set(contract.name, codes.size);
    codeOn[at] = codes.get(contract.name) as number;
    endOn[at] = evidence.lastTradingDay(contract.schedule, contract.key, day) ?? NONE;
  }
  const [values, lastTradingDays] = [new Int32Array(given.values.length), new Int32Array(given.values.length)];
  for (let at = 0; at < values.length; at++) {
    values[at] = codeOn[dayIn(given, at) - given.min] as number;
    lastTradingDays[at] = endOn[dayIn(given, at) - given.min] as number;
  }
  const caveats = caveatsOver((span) => evidence.caveats(span), given);
  return { values, labels: [...codes.keys()], lastTradingDays, caveats };
}

/** A market's calendar, by ID or alias, for whole arrays of days. */
export const calendarArrays = onData((data) => (name: string): CalendarArrays => {
  const calendar = data().market.calendars.get(String(name));
  return dayArrays(calendar.id, calendar, ({ from, to }) => calendar.caveats(from, to));
});

/** A product's trading days, phases and front contracts, for whole arrays of days or instants. */
export const productArrays = onData((data) => (text: string): ProductArrays => {
  const { product } = resolveInstrument(data(), text, {}, today());
  return {
    ...dayArrays(product.id, product.tradingCalendar, (span) => new SpanEvidence(product).caveats(span)),
    phaseAt: (instants) => phasesOf(product, instants),
    frontContract: (days, rule) => frontContractsOf(product, days, rule),
  };
});
