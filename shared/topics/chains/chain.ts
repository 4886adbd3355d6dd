import { counted } from "../../core/text.ts";
import type { Calculation, Explained } from "../../explain/calculation.ts";
import type { SpanCalculation } from "../../explain/span-calculation.ts";
import type { Step } from "../../explain/steps.ts";
import { Chain, type ChainContract, type HoldingPeriod, type RollRule } from "../../model/chain.ts";
import type { ContractCycle } from "../../model/contract-cycle.ts";
import type { Product } from "../../model/product.ts";
import { type DaySpan, tradingDaysOf } from "../../model/trading-days.ts";
import { type Page, type PageRequest, pageOf } from "../../operation/paging.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { lastTradingDayOf } from "../expiries/contract.ts";
import { listingCalculation } from "./calculation.ts";

export interface ChainQuestion extends DaySpan, RollRule {
  readonly explain?: boolean | undefined;
}

interface HeldContract {
  readonly contract: string;
  readonly cycle: ContractCycle;
  readonly lastTradingDay: string | null;
  /** The last trading day on which it is held, within the span or after it. */
  readonly rollDay: string;
  /** What is held on the trading day after that. Null if nothing is. */
  readonly next: string | null;
  /** Why the last trading day is null. */
  readonly unknown?: Readonly<Record<string, string>>;
}

export interface ChainPeriod extends HeldContract {
  /** The first trading day of the span on which the contract is held. */
  readonly from: string;
  /** The last one. */
  readonly to: string;
  readonly steps?: readonly Step[];
}

export interface ChainDay extends HeldContract {
  readonly date: string;
}

export interface ChainResult extends Explained {
  readonly product: string;
  readonly from: string;
  readonly to: string;
  readonly rollDays: number;
  readonly depth: number;
}

export interface ChainAnswer extends ChainResult, Page<ChainPeriod> {}
export interface ChainDaysAnswer extends ChainResult, Page<ChainDay> {}

/** A chain over a span, with what it rests on. */
export class ChainCalculation {
  readonly periods: readonly HoldingPeriod[];
  readonly #product: Product;
  readonly #question: ChainQuestion;
  readonly #span: SpanCalculation;

  constructor(product: Product, question: ChainQuestion) {
    this.#product = product;
    this.#question = question;
    this.#span = listingCalculation(product, question, question.explain);
    this.periods = new Chain(product, question).periods(question);
    this.#reportGaps();
  }

  itemOf({ contract, from, to, heldUntil, next }: HoldingPeriod): ChainPeriod {
    const calc = this.#calculationFor(contract, to);
    const lastTradingDay = lastTradingDayOf(calc, contract.key);
    const { rollDays = 0 } = this.#question;
    if (rollDays > 0) {
      const text = `Go back ${counted(rollDays, "trading day")}. After that day the contract leaves the chain.`;
      calc.useCalendar(calc.schedule.trading, contract.rollDay, contract.lastDay);
      calc.step("holidays", "rollDay", text, formatDay(contract.rollDay));
    }
    return calc.item({
      contract: contract.name,
      cycle: contract.cycle,
      from: formatDay(from),
      to: formatDay(to),
      lastTradingDay,
      rollDay: formatDay(heldUntil),
      next: next?.name ?? null,
    });
  }

  answer<Fields>(fields: Fields): Fields & ChainResult {
    const { from, to, rollDays = 0, depth = 0, explain } = this.#question;
    const asked = { product: this.#product.id, from: formatDay(from), to: formatDay(to), rollDays, depth };
    return { ...asked, ...fields, ...(explain && { steps: [] }), basis: this.#span.basis };
  }

  #calculationFor({ key, schedule, lastDay }: ChainContract, heldOn: Day): Calculation {
    const calc = this.#span.under(schedule, this.#product.on(heldOn) === schedule ? heldOn : lastDay);
    calc.use(schedule.cycleTermOf(key));
    return calc;
  }

  #reportGaps(): void {
    const held = new Set(this.periods.flatMap((period) => tradingDaysOf(this.#product, period)));
    const [first, ...more] = tradingDaysOf(this.#product, this.#question).filter((day) => !held.has(day));
    if (first === undefined) return;
    const days = `${counted(more.length + 1, "trading day")}, the first on ${formatDay(first)}`;
    const message = `${this.#product.id} lists no contract that fits the chain on ${days}. Those days are left out.`;
    this.#span.under(this.#product.on(first)).caveat("chain-has-gaps", message);
  }
}

/** Which contract is held from when to when. */
export function chainAnswer(product: Product, question: ChainQuestion & PageRequest): ChainAnswer {
  const chain = new ChainCalculation(product, question);
  const page = pageOf(chain.periods, ({ from }) => formatDay(from), question);
  return chain.answer({ ...page, items: page.items.map((period) => chain.itemOf(period)) });
}

/** The same with one row for each trading day, to join with prices. */
export function chainDaysAnswer(product: Product, question: ChainQuestion & PageRequest): ChainDaysAnswer {
  const chain = new ChainCalculation(product, question);
  const days = chain.periods.flatMap((period) => {
    const { from: _, to: __, ...held } = chain.itemOf(period);
    return tradingDaysOf(product, period).map((day) => ({ date: formatDay(day), ...held }));
  });
  return chain.answer(pageOf(days, ({ date }) => date, question));
}
