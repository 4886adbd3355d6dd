import Big from "big.js";
import type { Decimal } from "../../core/decimal.ts";
import type { Calculation } from "../../explain/calculation.ts";
import { doubtAbout, undatedSuccessor } from "../../explain/doubts.ts";
import { cannotTell, type Finding, fail, failUnless, pass } from "../../explain/finding.ts";
import { type Spec, whyUnknown } from "../../model/spec.ts";
import { useStrategy } from "../products/price-check.ts";
import { placePrice, rangeFault, strategySpec, tickTermOf, withoutBands } from "../products/ticks.ts";

/** Whether a price is on the largest tick, and so valid wherever the thresholds lie. */
function fitsEveryBand(spec: Spec, price: Decimal): boolean {
  return spec.terms.tickBands?.every(({ tickSize }) => new Big(price).mod(tickSize).eq(0)) ?? false;
}

export function checkTick(calc: Calculation, price: Decimal, strategy: boolean): Finding {
  const spec = strategy ? useStrategy(calc) : calc.schedule.spec;
  const term = tickTermOf(spec, strategy);
  calc.use(term, "negativePrices", "highestPrice");
  const outOfRange = rangeFault(spec, price);
  if (outOfRange) return fail(outOfRange);
  if (spec.terms[term] === undefined)
    return cannotTell(whyUnknown(spec, term) ?? `No source gives the tick of ${spec.id}.`);
  if (!strategy && !fitsEveryBand(spec, price)) calc.use("tickBands");
  const { valid, tickSize, below, above } = placePrice(spec, price);
  if (valid) return pass(`${price} is a multiple of the tick, ${tickSize}.`);

  const nearest = below === null ? `price is ${above}` : `prices are ${below} and ${above}`;
  const fault = `${price} is not a multiple of ${tickSize}. The nearest valid ${nearest}.`;
  if (placePrice(withoutBands(spec), price).valid) return failUnless(doubtAbout(calc, "tickBands"), fault);
  if (strategy && term !== "strategyTick")
    return cannotTell(`${fault} No source says whether spreads have a finer tick.`);
  const next = undatedSuccessor(calc, term);
  if (next && placePrice(strategy ? strategySpec(next) : next, price).valid) {
    return cannotTell(`${fault} It is on the later tick, whose start no source dates.`);
  }
  return failUnless(doubtAbout(calc, term), fault);
}
