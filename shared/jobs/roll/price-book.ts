import { type Decimal, times } from "../../core/decimal.ts";
import type { ContractKey } from "../../model/contract-key.ts";
import type { Schedule } from "../../model/schedule.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { pricedFuture, referencePrices } from "../../topics/strikes/reference-price.ts";
import type { ActionReport, UsedPrice } from "./report.ts";

/** Stands for the contract in a price that names none. */
export const ANY_CONTRACT = "*";

/** The prices of one date, by product and then by contract. */
export type DayPrices = Readonly<Record<string, Readonly<Record<string, Decimal>>>>;

/** By date, newest first. All are before the day of the roll. */
export type PriceBook = ReadonlyMap<string, DayPrices>;

export function dayPricesOf(prices: readonly { product: string; contract: string; price: Decimal }[]): DayPrices {
  const all: Record<string, Record<string, Decimal>> = {};
  for (const { product, contract, price } of prices) {
    all[product] ??= {};
    all[product][contract] = price;
  }
  return all;
}

/** Where both have a price for a contract, that of `later` counts. */
export function mergedPrices(earlier: DayPrices, later: DayPrices): DayPrices {
  const products = Object.entries(later).map(([id, own]) => [id, { ...earlier[id], ...own }]);
  return { ...earlier, ...Object.fromEntries(products) };
}

type Found = Omit<UsedPrice, "priceDate"> | undefined;

/** A price for the very future comes before one that names no contract, under whichever ID it was given. */
function pricesIn(prices: DayPrices, schedule: Schedule, keys: readonly ContractKey[]): Found[] {
  const own = prices[schedule.spec.id] ?? {};
  const given = { product: own[ANY_CONTRACT], byContract: new Map(Object.entries(own)) };
  return referencePrices(schedule, given, keys).map((found, index): Found => {
    const future = pricedFuture(schedule, keys[index] as ContractKey);
    const ofFuture = (future && prices[future.product]) ?? {};
    const exact = future && ofFuture[future.contract];
    const isExact = found?.origin === "contract" || found?.origin === "same-future";
    if (exact && !isExact) return { price: exact, priceOrigin: "future" };
    if (found) return { price: found.price, priceOrigin: found.origin };
    const any = ofFuture[ANY_CONTRACT];
    return any === undefined ? undefined : { price: any, priceOrigin: "stand-in" };
  });
}

/** The newest price of each contract, stale or not. */
function newestPrices(book: PriceBook, schedule: Schedule, keys: readonly ContractKey[]): (UsedPrice | undefined)[] {
  const newest: (UsedPrice | undefined)[] = keys.map(() => undefined);
  const future = keys[0] && pricedFuture(schedule, keys[0]);
  for (const [priceDate, prices] of book) {
    if (!prices[schedule.spec.id] && !(future && prices[future.product])) continue;
    pricesIn(prices, schedule, keys).forEach((found, index) => {
      newest[index] ??= found && { ...found, priceDate };
    });
    if (newest.every(Boolean)) break;
  }
  return newest;
}

/** A price from before the ex-day is that of the old share. The new series belong around the price of the new one. */
export function exPrice<Price extends Omit<UsedPrice, "priceOrigin">>(
  used: Price,
  actions: readonly ActionReport[],
): Price {
  let { price } = used;
  for (const { outcome, rFactor, suspendedOn, effectiveOn } of actions) {
    if (outcome === "adjusted" && rFactor && used.priceDate < (suspendedOn ?? effectiveOn))
      price = times(price, rFactor);
  }
  return { ...used, price };
}

export interface ContractPrice {
  readonly used?: UsedPrice;
  /** The date of the newest price, where that is too old to use. */
  readonly staleSince?: string | undefined;
}

/** The price for each contract on `day`. One from before the product's previous trading day is stale. */
export function pricesFor(
  book: PriceBook,
  schedule: Schedule,
  day: Day,
  keys: readonly ContractKey[],
  actions: readonly ActionReport[],
): ContractPrice[] {
  const [date, priceDate] = [formatDay(day), formatDay(schedule.trading.previous(day))];
  const price = actions.find(
    (each) => each.closingPrice && each.effectiveOn === date && !each.suspendedOn,
  )?.closingPrice;
  const closing = price ? { price, priceOrigin: "closing-price" as const, priceDate } : undefined;
  return newestPrices(book, schedule, keys).map((newest) => {
    const used = newest && newest.priceDate >= priceDate ? newest : closing;
    return used ? { used: exPrice(used, actions) } : { staleSince: newest?.priceDate };
  });
}
