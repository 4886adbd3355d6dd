import { type Day, formatDay, parseDay } from "../time/day.ts";
import { firstDayOf, lastDayOf, type Month, monthOfDay } from "../time/month.ts";
import type { ProductRecord } from "./catalogue.ts";
import { type ContractKey, contractName } from "./contract-key.ts";
import { type EarlierSpec, earlierSpecsOf } from "./earlier-terms.ts";
import { type DayOrUnknown, isKnown } from "./evaluate.ts";
import type { Opening } from "./listing.ts";
import { type ListingPeriod, listingPeriodOf } from "./listing-period.ts";
import type { Market } from "./market.ts";
import { Schedule } from "./schedule.ts";
import { type Spec, specsOf } from "./spec.ts";
import { TradingCalendar } from "./trading-calendar.ts";

/** Eurex changes terms every month, so a source confirms a term for a year and no longer. */
export const CONFIRMED_FOR_DAYS = 366;

/** An ID through time: one schedule for each span in which its terms stay the same. */
export class Product {
  readonly id: string;
  readonly record: ProductRecord;
  readonly market: Market;
  #specs: readonly Spec[] | undefined;
  #earlier: readonly EarlierSpec[] | undefined;
  #listedFrom: number | undefined;
  #tradingCalendar: TradingCalendar | undefined;
  readonly #schedules = new Map<Spec, Schedule>();
  readonly #periods = new Map<Spec, ListingPeriod>();
  /** The first day of each of `specs`, and its schedule once that is made. Most questions look nowhere else. */
  #starts: readonly Day[] | undefined;
  readonly #inOrder: Schedule[] = [];

  constructor(record: ProductRecord, market: Market) {
    this.id = record.id;
    this.record = record;
    this.market = market;
  }

  /** Oldest first. */
  get specs(): readonly Spec[] {
    this.#specs ??= specsOf(this.record);
    return this.#specs;
  }

  /** For the days before the first of `specs`, oldest first. */
  get earlierSpecs(): readonly EarlierSpec[] {
    this.#earlier ??= earlierSpecsOf(this.specs[0] as Spec, this.record.clauses);
    return this.#earlier;
  }

  /** For counts and shifts over any span. It compiles every year of the product's calendars. */
  get tradingCalendar(): TradingCalendar {
    this.#tradingCalendar ??= new TradingCalendar(this);
    return this.#tradingCalendar;
  }

  /** The same product, with more of its underlying's ex-days known. */
  withExDays(days: readonly Day[] = []): Product {
    if (days.length === 0) return this;
    return new Product(
      { ...this.record, exDays: [...(this.record.exDays ?? []), ...days.map(formatDay)] },
      this.market,
    );
  }

  /** The terms in force on a day. Before the first known terms, those stand in. `isListed` says whether they count. */
  on(day: Day): Schedule {
    this.#starts ??= this.specs.map(({ from }) => from);
    const starts = this.#starts;
    let index = starts.length - 1;
    while (index >= 0 && (starts[index] as Day) > day) index--;
    if (index < 0) return this.#scheduleOf(this.#specBeforeFirst(day));
    this.#inOrder[index] ??= this.#scheduleOf(this.specs[index] as Spec);
    return this.#inOrder[index] as Schedule;
  }

  /** False where a source shows that the product was not there yet, or no longer. */
  isListed(day: Day): boolean {
    this.#listedFrom ??= this.#firstPossibleDay();
    return day >= this.#listedFrom && !this.on(day).delisted;
  }

  /** The days on which `on` or `isListed` can give something else than the day before, in order. */
  changeDays(): Day[] {
    const days = [
      this.#firstPossibleDay(),
      ...this.earlierSpecs.map(({ until }) => until),
      ...this.specs.map(({ from }) => from),
    ];
    return [...new Set(days)].filter(Number.isFinite).sort((a, b) => a - b) as Day[];
  }

  listingPeriod({ spec }: Schedule): ListingPeriod {
    let period = this.#periods.get(spec);
    if (!period) {
      period = listingPeriodOf(this.specs, this.specs.includes(spec) ? spec : (this.specs[0] as Spec));
      this.#periods.set(spec, period);
    }
    return period;
  }

  /** The terms in force when a contract ends. */
  atEndOf(key: ContractKey): Schedule {
    return this.endOf(key).schedule;
  }

  /** The same, with the last trading day under those terms. */
  endOf(key: ContractKey): { readonly schedule: Schedule; readonly day: DayOrUnknown } {
    const guess = this.on(key.day ?? lastDayOf(key.month));
    // A contract can end in the very month in which its product goes.
    const dating = guess.delisted ? this.#scheduleOf(this.listingPeriod(guess).specs.at(-1) as Spec) : guess;
    const end = dating.date("lastTradingDay", key);
    const schedule = isKnown(end) ? this.on(end) : guess;
    return { schedule, day: schedule === dating ? end : schedule.date("lastTradingDay", key) };
  }

  /** The contracts that belong to a month under the terms in force when each ends. None where the cycle is unknown. */
  contractsOf(month: Month): ContractKey[] {
    const changes = this.specs.filter(({ from }) => monthOfDay(from) === month).map(({ from }) => from);
    const inForce = [firstDayOf(month), ...changes, lastDayOf(month)].map((day) => this.on(day));
    const candidates = new Set([this.atEndOf({ month }), ...inForce]);
    return [...candidates].flatMap((schedule) =>
      (schedule.spec.terms.cycle ?? schedule.spec.terms.contracts)
        ? schedule.listing.inMonth(month).filter((key) => this.atEndOf(key) === schedule)
        : [],
    );
  }

  /** When a contract is first listed. A cycle that grows lists its new contracts on the day of the change. */
  opening(key: ContractKey, schedule: Schedule): Opening {
    const { specs } = this.listingPeriod(schedule);
    const own = this.#openingWithin(specs, key, schedule);
    const { launchedOn } = specs[0].terms;
    const launch = launchedOn === undefined ? undefined : parseDay(launchedOn);
    return launch !== undefined && isKnown(own.day) && own.day < launch ? { day: launch } : own;
  }

  #openingWithin(specs: readonly Spec[], key: ContractKey, schedule: Schedule): Opening {
    const own = schedule.listing.opening(key);
    const { spec } = schedule;
    const before = specs[specs.indexOf(spec) - 1];
    if (!before?.terms.cycle || !isKnown(own.day)) return own;
    const then = (own.day < spec.from || this.#cycleChanged(before, spec)) && this.#scheduleOf(before).has(key);
    const opened = then ? this.#openingWithin(specs, key, this.#scheduleOf(before)) : undefined;
    if (opened && (!isKnown(opened.day) || opened.day < spec.from)) return opened;
    if (own.day >= spec.from) return own;
    if (!spec.clauses[schedule.cycleTermOf(key)]?.seen) {
      return { day: this.market.exchange.onOrAfter(spec.from) };
    }
    const reason = `${contractName(key)} was listed by ${formatDay(spec.from)}, under a cycle whose start no source dates.`;
    return { day: { reason } };
  }

  #cycleChanged(before: Spec, spec: Spec): boolean {
    return before.terms.cycle !== spec.terms.cycle || before.terms.datedCycle !== spec.terms.datedCycle;
  }

  #firstPossibleDay(): number {
    const { terms, from } = this.specs[0] as Spec;
    if (terms.launchedOn !== undefined) return parseDay(terms.launchedOn);
    if (terms.launchedIn !== undefined) return parseDay(`${terms.launchedIn}-01`);
    if (terms.formerId !== undefined) return from;
    if (terms.absentOn === undefined) return Number.NEGATIVE_INFINITY;
    return Math.min(from, parseDay(terms.absentOn) + CONFIRMED_FOR_DAYS + 1);
  }

  #specBeforeFirst(day: Day): Spec {
    return this.earlierSpecs.find(({ until }) => day < until)?.spec ?? (this.specs[0] as Spec);
  }

  #scheduleOf(spec: Spec): Schedule {
    let schedule = this.#schedules.get(spec);
    if (!schedule) {
      schedule = new Schedule(spec, this.market);
      this.#schedules.set(spec, schedule);
    }
    return schedule;
  }
}
