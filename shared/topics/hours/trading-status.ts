import type { Calculation, Explained } from "../../explain/calculation.ts";
import { checkListed } from "../../explain/listed.ts";
import { SpanCalculation } from "../../explain/span-calculation.ts";
import { checkContractUnder } from "../../model/check-contract.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { type DayPlan, type Phase, type ReasonCode, type Stretch, stretchAt } from "../../model/day-plan.ts";
import type { Product } from "../../model/product.ts";
import type { TermName } from "../../model/terms.ts";
import { searchBounds } from "../../model/trading-days.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { type ClockTime, clockAt, dayAt, formatInstant, type Instant } from "../../time/instant.ts";
import { type Auction, auctionAt } from "./auctions.ts";
import { HOURS_TERMS, LAST_DAY_TERMS, useDay } from "./evidence.ts";
import { type DayContext, reasonFor } from "./reasons.ts";
import { type Session, sessionOf } from "./session.ts";
import { type NextStretch, Timetable } from "./timetable.ts";

export interface TradingStatusQuestion {
  readonly at: Instant;
  readonly contract?: ContractKey | undefined;
  readonly explain?: boolean | undefined;
}

/** The state at an instant, with the hours of its day. */
export interface TradingStatusAnswer extends Session, Explained {
  readonly product: string;
  readonly contract: string | null;
  readonly at: string;
  /** Null where no source says. `reason` then says why. */
  readonly phase: Phase | null;
  /** Whether continuous trading runs. This can be known where the phase is not. */
  readonly isOpen: boolean | null;
  /** The auction that runs. Null outside one, or if `unknown` gives a reason. `phase` takes no account of it. */
  readonly auction: Auction | null;
  /** Whether the off-book window is open. Null where no source says. */
  readonly offBook: boolean | null;
  readonly reason: string;
  readonly reasonCode: ReasonCode;
  /** When `phase` next changes. Null if it never does. */
  readonly until: string | null;
  /** When continuous trading next starts, after `at`. Null if it never does, or if `unknown` gives a reason. */
  readonly nextOpen: string | null;
}

function isOffBook({ offBook, offBookUnknown }: DayPlan, time: ClockTime): boolean | null {
  if (!offBook || time < offBook.start || time >= offBook.end) return false;
  return offBookUnknown ? null : true;
}

function auctionOf(calc: Calculation, context: DayContext, time: ClockTime): Auction | null {
  const { auction = null, known = true } = auctionAt(context, time) ?? {};
  if (known) return auction;
  return calc.unknown("auction", `No source gives the auctions of that day. The ${auction} auction may be running.`);
}

function contextOn(timetable: Timetable, day: Day): DayContext {
  return { schedule: timetable.product.on(day), day, plan: timetable.plan(day), contract: timetable.contract };
}

/** The next start of continuous trading, unless a time comes first in which it may or may not run. */
function nextOpening(timetable: Timetable, at: Instant, now: Stretch): NextStretch | undefined {
  if (now.isOpen === null) return { day: dayAt(at), stretch: now, start: at };
  return timetable.findAfter(at, (each) => each.isOpen !== false);
}

function quoteTerms(
  calc: Calculation,
  { schedule, contract }: DayContext,
  answer: Omit<TradingStatusAnswer, "basis">,
): void {
  const ends: readonly TermName[] = answer.expiring.length > 0 ? LAST_DAY_TERMS : contract ? ["lastTradingDay"] : [];
  const expiring = answer.expiring.map((each) => each.contract).join(", ") || null;
  const cycle = contract && schedule.cycleTermOf(contract);
  calc.quote("holidays", "date", answer.date);
  if (cycle) calc.quote(cycle, "contract", answer.contract);
  for (const term of ends) calc.quote(term, "expiring", expiring);
  calc.quote("tradingHours", "phase", answer.phase);
  calc.quote("auctions", "auction", answer.auction);
  calc.quote("offBookHours", "offBook", answer.offBook === null ? null : String(answer.offBook));
  calc.quote("exerciseDeadline", "exerciseDeadline", answer.exerciseDeadline ?? null);
}

/** The phase of a product, or of one contract, at an instant: why, until when, and when it next opens. */
export function tradingStatusAnswer(product: Product, question: TradingStatusQuestion): TradingStatusAnswer {
  const { at, contract } = question;
  const [day, time] = [dayAt(at), clockAt(at)];
  checkListed(product, day);
  if (contract) checkContractUnder(product, [product.on(day)], contract);
  const timetable = new Timetable(product, contract);
  const context = contextOn(timetable, day);
  const now = stretchAt(context.plan, time);
  const change = timetable.findAfter(at, (each) => each.phase !== now.phase);
  const opening = nextOpening(timetable, at, now);

  const reach = Math.min(Math.max(change?.day ?? day, opening?.day ?? day), searchBounds(product, day).to) as Day;
  const span = new SpanCalculation(product, { from: day, to: reach }, HOURS_TERMS, question.explain);
  const calc = span.under(context.schedule);
  useDay(calc, context);

  const session = sessionOf(context, calc);
  if (opening?.stretch.isOpen === null) {
    const why = reasonFor(opening.stretch.reason, contextOn(timetable, opening.day));
    calc.unknown("nextOpen", `It depends on the hours of ${formatDay(opening.day)}. ${why}`);
  }
  const answer = {
    product: product.id,
    contract: contract ? contractName(contract) : null,
    at: formatInstant(at),
    phase: now.phase,
    isOpen: now.isOpen,
    auction: auctionOf(calc, context, time),
    offBook: isOffBook(context.plan, time),
    reason: reasonFor(now.reason, context),
    reasonCode: now.reason,
    until: change ? formatInstant(change.start) : null,
    nextOpen: opening?.stretch.isOpen ? formatInstant(opening.start) : null,
    ...session,
  };
  quoteTerms(calc, context, answer);
  return { ...calc.item(answer), basis: span.basis };
}
