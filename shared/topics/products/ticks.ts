import Big from "big.js";
import type { Decimal } from "../../core/decimal.ts";
import { type Spec, stated } from "../../model/spec.ts";

/** The multiples of `tick` from `from` up to but excluding `to` are valid prices. */
interface Band {
  readonly from: Big;
  readonly to: Big | undefined;
  readonly tick: Big;
}

export interface PriceOnGrid {
  readonly valid: boolean;
  readonly tickSize: Decimal;
  /** The nearest valid prices on either side, never the price itself. `above` stops at the highest price. */
  readonly below: Decimal | null;
  readonly above: Decimal;
}

/** Whether orders name a spread in basis points, and not a price (1.22.8). */
export function isQuotedAsSpread({ terms }: Spec): boolean {
  return terms.quotation !== undefined;
}

export function allowsNegative(spec: Spec): boolean {
  return spec.terms.negativePrices ?? isQuotedAsSpread(spec);
}

/** The product's highest price, if this one is above it. */
export function limitExceeded({ terms: { highestPrice } }: Spec, price: Decimal | Big): Decimal | undefined {
  return highestPrice !== undefined && new Big(price).gt(highestPrice) ? highestPrice : undefined;
}

/** Why a price is too low or too high for the product, if it is. */
export function rangeFault(spec: Spec, price: Decimal): string | undefined {
  const highest = limitExceeded(spec, price);
  if (highest) return `A price of ${spec.id} cannot be above its nominal value of ${highest} points.`;
  return allowsNegative(spec) || new Big(price).gt(0) ? undefined : `A price of ${spec.id} must be above zero.`;
}

function smallestTick(spec: Spec): Decimal {
  return stated(spec, tickTermOf(spec));
}

export function withoutBands(spec: Spec): Spec {
  const { tickBands: _, ...terms } = spec.terms;
  return { ...spec, terms };
}

/** The terms as they hold for a spread between futures contracts: one tick, and a price of any sign (1.3.5.2). */
export function strategySpec(spec: Spec): Spec {
  const { terms } = withoutBands(spec);
  const tick = terms.strategyTick && { tickSize: terms.strategyTick };
  return { ...spec, terms: { ...terms, ...tick, negativePrices: true } };
}

/** The term that gives the smallest tick. */
export function tickTermOf(spec: Spec, strategy = false): "tickSize" | "spreadTick" | "strategyTick" {
  if (isQuotedAsSpread(spec)) return "spreadTick";
  return strategy && spec.terms.strategyTick ? "strategyTick" : "tickSize";
}

function bandsOf(spec: Spec): Band[] {
  const bands = [{ from: "0", tickSize: smallestTick(spec) }, ...(spec.terms.tickBands ?? [])]
    .map(({ from, tickSize }) => ({ from: new Big(from), tick: new Big(tickSize) }))
    .sort((a, b) => a.from.cmp(b.from));
  return bands.map((band, index) => ({ ...band, to: bands[index + 1]?.from }));
}

function floor(value: Big, tick: Big): Big {
  return value.minus(value.mod(tick));
}

function ceiling(value: Big, tick: Big): Big {
  return value.mod(tick).eq(0) ? value : floor(value, tick).plus(tick);
}

/** The first step of the grid above a size, which is zero or more. */
function stepUp(bands: readonly Band[], size: Big): Big {
  const steps = bands.flatMap(({ from, to, tick }) => {
    const step = from.gt(size) ? ceiling(from, tick) : floor(size, tick).plus(tick);
    return to?.lte(step) ? [] : step;
  });
  return steps[0] as Big;
}

/** The last step of the grid below a size, which is above zero. That step can be zero. */
function stepDown(bands: readonly Band[], size: Big): Big {
  const steps = bands.flatMap(({ from, to, tick }) => {
    const step = ceiling(to?.lt(size) ? to : size, tick).minus(tick);
    return step.lt(from) ? [] : step;
  });
  return steps.at(-1) as Big;
}

/** Where a price lies on a product's grid. A band's lower edge belongs to it (1.15.6). Negative prices mirror the grid. */
export function placePrice(spec: Spec, price: Decimal): PriceOnGrid {
  const bands = bandsOf(spec);
  const value = new Big(price);
  const signed = allowsNegative(spec);
  if (!signed && value.lte(0)) {
    const above = stepUp(bands, new Big(0)).toFixed();
    return { valid: false, tickSize: smallestTick(spec), below: null, above };
  }
  const highest = limitExceeded(spec, value);
  if (highest) return { valid: false, tickSize: smallestTick(spec), below: highest, above: highest };
  const size = value.abs();
  const { tick } = bands.findLast((band) => band.from.lte(size)) as Band;
  const below = value.gt(0) ? stepDown(bands, size) : stepUp(bands, size).neg();
  const above = value.lt(0) ? stepDown(bands, size).neg() : stepUp(bands, size);
  return {
    valid: size.mod(tick).eq(0),
    tickSize: tick.toFixed(),
    below: signed || below.gt(0) ? below.toFixed() : null,
    above: limitExceeded(spec, above) ?? above.toFixed(),
  };
}
