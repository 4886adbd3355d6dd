import type { ContractKey } from "../../model/contract-key.ts";
import { type DayPlan, stretchFor } from "../../model/day-plan.ts";
import { isKnown, type Unknown } from "../../model/evaluate.ts";
import { exerciseVerdict, lastExerciseTerm } from "../../model/exercise-days.ts";
import type { Schedule } from "../../model/schedule.ts";
import { reasonUnknown } from "../../model/spec.ts";
import type { Day } from "../../time/day.ts";
import { clockTime, type Instant, instantOf } from "../../time/instant.ts";
import { ScheduleHours } from "./schedule-hours.ts";

const NO_DAYS: Unknown = { reason: "No source states the days of exercise." };

/** The last moment to exercise a contract. It can be a day after the last trading day (2.4.10). */
export function finalDeadline(schedule: Schedule, key: ContractKey): Instant | Unknown {
  const { spec } = schedule;
  const { exerciseDeadline, exerciseStyle } = spec.terms;
  if (!exerciseDeadline) return { reason: reasonUnknown(spec, "exerciseDeadline") };
  const day = exerciseStyle ? schedule.date(lastExerciseTerm(schedule), key) : NO_DAYS;
  return isKnown(day) ? instantOf(day, clockTime(exerciseDeadline)) : day;
}

/** The contract whose deadline is the product's: the longest if they are American, else the one that is due that day. */
function representativeContract(schedule: Schedule, day: Day): ContractKey | undefined {
  if (schedule.spec.terms.exerciseStyle === "american") return schedule.listing.on(day).at(-1);
  return ScheduleHours.of(schedule)
    .near(day)
    .find((key) => {
      const due = schedule.date("finalSettlementDay", key);
      return due === day || !isKnown(due);
    });
}

/** Until when a contract, or any contract of the product, can be exercised on a day. Null if it cannot. */
export function deadlineOn(
  schedule: Schedule,
  plan: DayPlan,
  day: Day,
  contract?: ContractKey,
): Instant | Unknown | null {
  const { exerciseStyle, cycle } = schedule.spec.terms;
  if (!schedule.market.exchange.isOpen(day)) return null;
  if (!exerciseStyle || !cycle) return NO_DAYS;
  const key = contract ?? representativeContract(schedule, day);
  if (!key || !schedule.has(key)) return null;
  const last = schedule.date(lastExerciseTerm(schedule), key);
  if (!isKnown(last)) return last;
  const { exercisable } = exerciseVerdict(schedule, key, day, last);
  if (exercisable === false) return null;
  if (exercisable === null) return { reason: "No source says whether exercise is open on a day without trading." };
  if (day === last) return finalDeadline(schedule, key);
  // 2.1.3 (1): on earlier days, until post-trading ends.
  const post = stretchFor(plan, "post-trading");
  return post ? instantOf(day, post.end) : { reason: "Exercise ends with post-trading, whose end no source gives." };
}
