import type { Calculation } from "../../explain/calculation.ts";
import { doubtAbout, isCurrent, undatedSuccessor } from "../../explain/doubts.ts";
import { cannotTell, type Finding, fail, failUnless, pass } from "../../explain/finding.ts";
import { whyNotListed } from "../../explain/listed.ts";
import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { isDelisted, suspendedSince } from "../../model/listing-period.ts";
import type { Product } from "../../model/product.ts";
import { type Day, formatDay } from "../../time/day.ts";
import type { ClockTime } from "../../time/instant.ts";
import { reasonFor, whySuspended } from "../hours/reasons.ts";
import { listedDays, ScheduleHours } from "../hours/schedule-hours.ts";

/** A rule for the last trading day that is in doubt is still right to within this. */
const END_DOUBT_DAYS = 7;

export function checkProduct(product: Product, day: Day): Finding {
  const schedule = product.on(day);
  const { terms } = schedule.spec;
  const date = formatDay(day);
  if (product.isListed(day)) {
    return suspendedSince(schedule.spec) ? fail(whySuspended(schedule)) : pass(`${product.id} is listed on ${date}.`);
  }
  const [why] = whyNotListed(product, day);
  const isDated = isDelisted(schedule.spec) || (terms.launchedOn ?? terms.launchedIn) !== undefined;
  if (isDated || date <= (terms.absentOn ?? "")) return fail(`${product.id} is not listed on ${date}. ${why}`);
  return cannotTell(`No source says whether ${product.id} is listed on ${date}. ${why}`);
}

/** Why a contract that the cycle lacks, on this day or on any, may be listed all the same. */
function doubtOnCycle(calc: Calculation, key: ContractKey): string | undefined {
  const { product, schedule, day } = calc;
  const { kind, terms, confirmed } = schedule.spec;
  if (key.day !== undefined && !schedule.market.exchange.isOpen(key.day)) return undefined;
  const name = key.day !== undefined && terms.datedCycle ? "datedCycle" : "cycle";
  const next = undatedSuccessor(calc, name);
  const later = next && listedDays(product.on(next.from), key);
  if (later && later.first <= day)
    return "Eurex changed the cycle on a day that no source gives, and the new one has it.";
  const doubt = doubtAbout(calc, name);
  if (doubt !== undefined || kind === "future") return doubt;
  // Eurex often gives an option longer terms or weekly contracts, and says so in attachments that no source has.
  if (key.day !== undefined && !terms.datedCycle) return "No source says whether this option has weekly contracts.";
  return isCurrent(calc, name) ? undefined : `The cycle is that of ${confirmed[name]}, and Eurex may have extended it.`;
}

function doubtOnEnd(calc: Calculation, last: number): string | undefined {
  if (calc.day - last > END_DOUBT_DAYS) return undefined;
  const changed = undatedSuccessor(calc, "lastTradingDay") && "The rule for that day changed, and no source says when.";
  return changed ?? doubtAbout(calc, "lastTradingDay");
}

function checkLastDay(calc: Calculation, key: ContractKey, time: ClockTime): Finding {
  const { schedule, day } = calc;
  const close = ScheduleHours.of(schedule).close(key);
  const name = contractName(key);
  calc.use("closeOfTrading");
  if (close === undefined) return cannotTell(`The ${name} contract ends that day, and no source says at what time.`);
  if (time < close) return pass(`The ${name} contract is live, on its last trading day.`);
  const changed = undatedSuccessor(calc, "closeOfTrading") && "That time changed, and no source says when.";
  const context = { schedule, day, contract: key, plan: ScheduleHours.of(schedule).lastPlan(key, day) };
  return failUnless(changed ?? doubtAbout(calc, "closeOfTrading"), reasonFor("contract-expired", context));
}

/** Whether a contract has been listed and has not yet stopped trading. */
export function checkContract(calc: Calculation, key: ContractKey, time: ClockTime): Finding {
  const { schedule, day } = calc;
  const { id, terms } = schedule.spec;
  const name = contractName(key);
  calc.use(schedule.cycleTermOf(key), "lastTradingDay");
  const { first, firstSure, lastSure, last, whyUncertain } = listedDays(schedule, key);
  const context = { schedule, day, contract: key, plan: ScheduleHours.of(schedule).usual(day) };
  const isInCycle = terms.cycle !== undefined && schedule.has(key);
  if (day > last)
    return failUnless(isInCycle ? doubtOnEnd(calc, last) : undefined, reasonFor("contract-expired", context));
  if (terms.cycle && !isInCycle) {
    const fault = key.day === undefined ? `${id} has no contract ${name}.` : `No contract of ${id} ends on ${name}.`;
    return failUnless(doubtOnCycle(calc, key), fault);
  }
  if (day < first) return failUnless(doubtOnCycle(calc, key), reasonFor("contract-not-yet-listed", context));
  if (day < firstSure || day > lastSure)
    return cannotTell(`The ${name} contract may or may not be live. ${whyUncertain}`);
  return day === last
    ? checkLastDay(calc, key, time)
    : pass(`The ${name} contract is live until ${formatDay(last as Day)}.`);
}
