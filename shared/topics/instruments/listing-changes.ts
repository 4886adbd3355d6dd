import { type Caveat, isWarning } from "../../core/caveat.ts";
import { compareText } from "../../core/text.ts";
import { Calculation } from "../../explain/calculation.ts";
import type { ContractCycle } from "../../model/contract-cycle.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { isKnown } from "../../model/evaluate.ts";
import { type Listing, lastListed } from "../../model/listing.ts";
import type { Product } from "../../model/product.ts";
import type { Rulebook } from "../../model/rulebook.ts";
import type { Schedule } from "../../model/schedule.ts";
import type { DaySpan } from "../../model/trading-days.ts";
import { type Page, type PageRequest, pageOf } from "../../operation/paging.ts";
import { specFilter } from "../../operation/product-filter.ts";
import { checkSpan } from "../../operation/span.ts";
import { addDays, type Day, formatDay } from "../../time/day.ts";
import { monthOfDay } from "../../time/month.ts";
import { contractOf } from "../expiries/contract.ts";
import { type OmittedProduct, type Selection, selectedProducts, whyOmitted } from "./selection.ts";

export const MAX_CHANGES_SPAN_DAYS = 366;

export interface ListingChange {
  /** The first day on which the contract is listed, or the last. */
  readonly date: string;
  readonly product: string;
  readonly contract: string;
  readonly change: "listed" | "ended";
  readonly cycle: ContractCycle;
  /** Later than the day on which it ended, if it was withdrawn. */
  readonly lastTradingDay: string | null;
  readonly warnings: readonly Caveat[];
}

export interface ListingChangesAnswer extends Page<ListingChange> {
  readonly from: string;
  readonly to: string;
  readonly omitted: readonly OmittedProduct[];
}

interface Found extends Pick<ListingChange, "change"> {
  readonly product: Product;
  readonly key: ContractKey;
  readonly day: Day;
}

/** Days on which a product is listed under the same terms. */
interface Stretch {
  readonly schedule: Schedule;
  readonly from: Day;
  to: Day;
}

function stretchesOf(product: Product, { from, to }: DaySpan): Stretch[] {
  const stretches: Stretch[] = [];
  for (let day = from; day <= to; day++) {
    if (!product.isListed(day)) continue;
    const [schedule, last] = [product.on(day), stretches.at(-1)];
    if (last?.schedule === schedule && last.to === day - 1) last.to = day;
    else stretches.push({ schedule, from: day, to: day });
  }
  return stretches;
}

/** Nothing where the sources do not say, which is no sign that contracts came or went. */
function namesOn(product: Product, day: Day): Set<string> | undefined {
  if (!product.isListed(day)) return new Set();
  const schedule = product.on(day);
  return whyOmitted(schedule) ? undefined : new Set(schedule.listing.on(day).map(contractName));
}

/** For a contract whose first day no source gives: the first day of a span on which the listing has it. */
function firstSeen(listing: Listing, name: string, from: Day, to: Day): Day {
  let day = from;
  while (day < to && !listing.on(day).some((key) => contractName(key) === name)) day++;
  return day;
}

/** A contract that is listed on any day of a stretch either ends in it or is still there on its last day. */
function changesIn(product: Product, { schedule, from, to }: Stretch): Found[] {
  const { listing } = schedule;
  const ending = schedule
    .monthsEndingIn(monthOfDay(from), monthOfDay(to))
    .flatMap((month) => listing.inMonth(month))
    .filter((key) => from <= lastListed(schedule, key) && lastListed(schedule, key) < to);
  const isSame = (day: Day): boolean => product.isListed(day) && product.on(day) === schedule;
  const before = namesOn(product, addDays(from, -1));
  // Changed terms can withdraw a contract, and list it again later.
  const first = isSame(addDays(from, -1)) ? before : namesOn(product, from);
  const after = isSame(addDays(to, 1)) ? undefined : namesOn(product, addDays(to, 1));

  return [...ending, ...listing.on(to)].flatMap((key) => {
    const name = contractName(key);
    const last = lastListed(schedule, key);
    const changes: Found[] = [];
    if (!before?.has(name) || !first?.has(name)) {
      const opening = listing.opening(key).day;
      const end = Math.min(last, to) as Day;
      const day = isKnown(opening)
        ? (Math.max(from, Math.min(opening, end)) as Day)
        : firstSeen(listing, name, from, end);
      if (before || day > from || day === opening) changes.push({ product, key, day, change: "listed" });
    }
    // Changed terms can move its end, or withdraw it.
    const day = Math.min(last, to) as Day;
    if (day === to && after ? !after.has(name) : last <= to) changes.push({ product, key, day, change: "ended" });
    return changes;
  });
}

function changeOf({ product, key, day, change }: Found): ListingChange {
  const calc = new Calculation(product, day);
  calc.use("status", "monthlyProduct", "noNewContractsFrom");
  const { contract, cycle, lastTradingDay } = contractOf(calc, key);
  return {
    date: formatDay(day),
    product: product.id,
    contract,
    change,
    cycle,
    lastTradingDay,
    warnings: calc.caveats.filter(isWarning),
  };
}

/** The contracts whose first or last listed day is in a span, in the order in which that happens. */
export function listingChangesAnswer(
  rulebook: Rulebook,
  span: DaySpan,
  question: Selection & PageRequest,
): ListingChangesAnswer {
  checkSpan(span.from, span.to, MAX_CHANGES_SPAN_DAYS);
  const passes = specFilter(rulebook, question);
  const found: (Found & { order: string })[] = [];
  const omitted = new Map<string, OmittedProduct>();
  for (const product of selectedProducts(rulebook, question, span.from)) {
    for (const stretch of stretchesOf(product, span).filter(({ schedule }) => passes(schedule.spec))) {
      const reason = whyOmitted(stretch.schedule);
      if (reason) omitted.set(product.id, { product: product.id, reason });
      for (const each of reason ? [] : changesIn(product, stretch)) {
        // A contract is listed in the morning, and ends later in the day.
        const parts = [formatDay(each.day), Number(each.change === "ended"), product.id, contractName(each.key)];
        found.push({ ...each, order: parts.join(".") });
      }
    }
  }
  found.sort((a, b) => compareText(a.order, b.order));
  const page = pageOf(found, ({ order }) => order, question);
  const [from, to] = [formatDay(span.from), formatDay(span.to)];
  return { from, to, ...page, items: page.items.map(changeOf), omitted: [...omitted.values()] };
}
