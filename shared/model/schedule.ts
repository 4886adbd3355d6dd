import type { Calendar } from "../calendar/calendar.ts";
import { type Day, parseDay } from "../time/day.ts";
import { type ClockTime, clockTime, type Instant, instantOf, isSummerTime } from "../time/instant.ts";
import { addMonths, type Month, monthOfDay, monthOfYear } from "../time/month.ts";
import type { ClosingTime } from "../topics/expiries/terms.ts";
import type { ContractKey } from "./contract-key.ts";
import type { DatedLeg } from "./cycle.ts";
import { type DateRule, type DateTerm, EXCHANGE, type OpenDays, partsOf, TRADING } from "./date-rule.ts";
import { datedLegsOf, withDatedContracts } from "./dated-listing.ts";
import {
  type CompiledRule,
  compileRule,
  type DayOrUnknown,
  isKnown,
  type RuleScope,
  type Trace,
  type Unknown,
} from "./evaluate.ts";
import { inLeg, stepInLeg } from "./ladder.ts";
import { bounded, type Listing, lastListed, listingOf, NO_LISTING, openedBefore } from "./listing.ts";
import { isDelisted, suspendedSince } from "./listing-period.ts";
import type { Market } from "./market.ts";
import { RecordedContracts } from "./recorded-contracts.ts";
import { reasonUnknown, type Spec, stated } from "./spec.ts";

/** The time of day at which a contract of `month` stops trading on `day`. */
function closingTimeOn(closing: ClosingTime, month: Month, day: Day): string {
  if (closing.except?.months.includes(monthOfYear(month))) return closing.except.time;
  return closing.summerTime !== undefined && isSummerTime(day) ? closing.summerTime : closing.time;
}

function monthsLateOf(rule: DateRule | undefined): number {
  return Math.max(0, ...(rule ? partsOf(rule) : []).map((part) => ("month" in part ? (part.month ?? 0) : 0)));
}

const ITS_OWN_DAY: DateRule = [{ from: "contractDay" }];

/** The contracts and dates that follow from one spec. */
export class Schedule implements RuleScope {
  readonly spec: Spec;
  readonly market: Market;
  readonly delisted: boolean;
  // Products have different sets of terms, which makes `spec.terms` slow to read. What each date needs is copied here.
  readonly #lastTradingDay: CompiledRule | undefined;
  readonly #finalSettlementDay: CompiledRule | undefined;
  readonly #expirationDay: CompiledRule | undefined;
  readonly #settlementDay: CompiledRule | undefined;
  readonly #closeOfTrading: ClosingTime | undefined;
  readonly #yearEndClose: string | undefined;
  #trading: Calendar | undefined;
  #jointCalendars: Map<string, Calendar> | undefined;
  #monthsLate: number | undefined;
  readonly #recorded: RecordedContracts | undefined;
  #listing: Listing | undefined;
  #withoutDated: Listing | undefined;
  #byCycle: Listing | undefined;
  /** A roll asks about each contract of a product in turn, all for one day. */
  #lepos: { readonly day: Day; readonly keys: readonly ContractKey[] } | undefined;
  /** Set by `ScheduleHours.of`, which lies a layer above. */
  hours: unknown;

  constructor(spec: Spec, market: Market) {
    this.spec = spec;
    this.market = market;
    this.delisted = isDelisted(spec);
    const { lastTradingDay, finalSettlementDay, expirationDay, settlementDay } = spec.terms;
    this.#lastTradingDay = lastTradingDay && compileRule(lastTradingDay);
    this.#finalSettlementDay = finalSettlementDay && compileRule(finalSettlementDay);
    this.#expirationDay = expirationDay && compileRule(expirationDay);
    this.#settlementDay = settlementDay && compileRule(settlementDay);
    this.#closeOfTrading = spec.terms.closeOfTrading;
    this.#yearEndClose = spec.terms.yearEndClose;
    this.#recorded = RecordedContracts.of(spec);
  }

  /** The days on which the product trades. */
  get trading(): Calendar {
    this.#trading ??= this.market.tradingDays(this.spec.terms.holidays);
    return this.#trading;
  }

  get monthsLate(): number {
    this.#monthsLate ??= monthsLateOf(this.spec.terms.lastTradingDay);
    return this.#monthsLate;
  }

  /**
   * The months whose contracts can end or settle in a span of months. A bond option ends in the month before its name,
   * and a holiday can push an end into the month after.
   */
  monthsEndingIn(first: Month, last: Month = first): Month[] {
    const from = addMonths(first, -1 - this.monthsLate);
    return Array.from({ length: last + 2 - from }, (_, index) => addMonths(from, index));
  }

  get listing(): Listing {
    this.#listing ??= this.listingWith(this.spec.terms.datedCycle ?? []);
    return this.#listing;
  }

  /** The listing with only these legs between the monthly contracts. Without any it is much quicker. */
  listingWith(legs: readonly DatedLeg[]): Listing {
    const monthly = legs.length > 0 ? bounded(this.#monthly) : this.#monthly;
    const byRule = withDatedContracts(monthly, this.spec.terms.monthlyProduct ? NO_LISTING : monthly, legs, this);
    const all = this.#recorded?.over(byRule, this) ?? byRule;
    const since = this.spec.terms.noNewContractsFrom ?? suspendedSince(this.spec);
    return since === undefined ? all : openedBefore(all, parseDay(since));
  }

  get #monthly(): Listing {
    if (this.#recorded && !this.spec.terms.cycle) return NO_LISTING;
    this.#byCycle ??= listingOf(stated(this.spec, "cycle"), this);
    return this.#byCycle;
  }

  /** Whether this is a contract between the monthly ones. It ends and settles on the day that names it. */
  isDated(key: ContractKey): boolean {
    if (key.day === undefined) return false;
    const { cycle, datedCycle, contracts } = this.spec.terms;
    return cycle !== "daily" && (datedCycle ?? contracts) !== undefined;
  }

  /** The term that lists a contract. */
  cycleTermOf(key: ContractKey): "cycle" | "datedCycle" {
    return this.isDated(key) ? "datedCycle" : "cycle";
  }

  datedLegsOf(key: ContractKey): DatedLeg[] {
    return key.day === undefined ? [] : datedLegsOf(key.day, this.#monthly, this.spec.terms.datedCycle ?? [], this);
  }

  ruleFor(term: DateTerm, key: ContractKey): DateRule | undefined {
    return this.#ownRule(term, key) ?? this.spec.terms[term];
  }

  /** For a contract that a record dates, or that is named by its day. */
  #ownRule(term: DateTerm, key: ContractKey): DateRule | undefined {
    const named = this.isDated(key) && (term === "lastTradingDay" || term === "finalSettlementDay");
    return this.#recorded?.ruleFor(term, key) ?? (named ? ITS_OWN_DAY : undefined);
  }

  #usualRule(term: DateTerm): CompiledRule | undefined {
    if (term === "lastTradingDay") return this.#lastTradingDay;
    if (term === "finalSettlementDay") return this.#finalSettlementDay;
    return term === "expirationDay" ? this.#expirationDay : this.#settlementDay;
  }

  isEveOfDividend(day: Day): boolean {
    return this.spec.exDays.some((exDay) => this.market.exchange.previous(exDay) === day);
  }

  calendar(on: OpenDays): Calendar {
    if (on.length === 1 && on[0] === TRADING) return this.trading;
    if (on.length === 1 && on[0] === EXCHANGE) return this.market.exchange;
    this.#jointCalendars ??= new Map();
    const name = on.length === 1 ? (on[0] as string) : on.join();
    let calendar = this.#jointCalendars.get(name);
    if (!calendar) {
      calendar = this.market.calendarFor(on, this.spec.terms.holidays);
      this.#jointCalendars.set(name, calendar);
    }
    return calendar;
  }

  has(key: ContractKey): boolean {
    // No leg bears on whether a month is listed, and legs are most of the work.
    this.#withoutDated ??= this.listingWith([]);
    const listing = key.day === undefined ? this.#withoutDated : this.listing;
    for (const candidate of listing.inMonth(key.month)) if (candidate.day === key.day) return true;
    return false;
  }

  /** Each part of the rule that is applied is added to `trace`, if there is one. */
  date(term: DateTerm, key: ContractKey, trace?: Trace[]): DayOrUnknown {
    const own = this.#ownRule(term, key);
    const rule = own ? compileRule(own) : this.#usualRule(term);
    return rule ? rule(key, this, trace) : this.#unknown(term);
  }

  /** The term that gives a contract this date. */
  termOf(term: DateTerm, key: ContractKey): DateTerm | "datedCycle" {
    return this.#ownRule(term, key) ? "datedCycle" : term;
  }

  closeOfTrading(key: ContractKey): Instant | Unknown {
    const time = this.datedLegsOf(key)[0]?.closeOfTrading;
    const closing = time === undefined ? this.#closeOfTrading : { time };
    if (!closing) return this.#unknown("closeOfTrading");
    const day = this.date("lastTradingDay", key);
    if (!isKnown(day)) return day;
    const close = clockTime(closingTimeOn(closing, key.month, day));
    return instantOf(day, Math.min(close, this.yearEndClose(day) ?? close) as ClockTime);
  }

  /** When trading ends, if this is the year's last exchange day and the product closes early on it. */
  yearEndClose(day: Day): ClockTime | undefined {
    const time = this.#yearEndClose;
    if (time === undefined || monthOfYear(monthOfDay(day)) !== 12) return undefined;
    const { exchange } = this.market;
    return monthOfDay(exchange.next(day)) > monthOfDay(day) && exchange.isOpen(day) ? clockTime(time) : undefined;
  }

  /** The futures contract that an exercise of this option delivers. */
  underlying(key: ContractKey): { readonly product: string; readonly month: Month } | undefined {
    const future = this.spec.terms.underlyingFuture;
    if (!future) return undefined;
    const earliest = addMonths(this.#monthFor(key), future.monthsLater ?? 0);
    return { product: future.product, month: inLeg(future, earliest) ? earliest : stepInLeg(future, earliest, 1) };
  }

  /** The contracts that have a LEPO on a day (2.6.4 (2)). */
  lepos(day: Day): readonly ContractKey[] {
    const { lepoCycle } = this.spec.terms;
    if (this.#lepos?.day !== day) this.#lepos = { day, keys: lepoCycle ? listingOf(lepoCycle, this).on(day) : [] };
    return this.#lepos.keys;
  }

  hasLepo(day: Day, key: ContractKey): boolean {
    return key.day === undefined && this.lepos(day).some((lepo) => lepo.month === key.month);
  }

  /** A contract between the monthly ones goes with the next of them to end. */
  #monthFor({ month, day }: ContractKey): Month {
    if (day === undefined) return month;
    return this.#monthly.on(day).find((key) => lastListed(this, key) >= day)?.month ?? monthOfDay(day);
  }

  #unknown(term: DateTerm | "closeOfTrading"): Unknown {
    return { reason: reasonUnknown(this.spec, term) };
  }
}
