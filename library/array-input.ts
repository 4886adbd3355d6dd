import { refusal } from "../shared/core/errors.ts";
import { MAX_SHIFT_DAYS } from "../shared/model/trading-days.ts";
import { FIRST_DAY, FIRST_YEAR, LAST_DAY, LAST_YEAR } from "../shared/time/day.ts";

/** A typed or a plain array. The 64-bit integers of Arrow and NumPy can be passed as they are. */
export type Numbers = readonly number[] | Int32Array | Float64Array | BigInt64Array;

/** What the numbers of an array stand for. Both bounds are allowed. */
interface Unit {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly allowed: string;
}

const YEARS = `within the years ${FIRST_YEAR} to ${LAST_YEAR}`;

export const DAYS: Unit = {
  min: FIRST_DAY,
  max: LAST_DAY,
  whole: true,
  allowed: `whole days since 1970-01-01, ${YEARS}`,
};

/** Those whose year is in range both in UTC and in Frankfurt, which is an hour ahead at New Year. */
export const INSTANTS: Unit = {
  min: Date.UTC(FIRST_YEAR, 0),
  max: Date.UTC(LAST_YEAR, 11, 31, 23) - 1,
  whole: false,
  allowed: `milliseconds since 1970-01-01T00:00Z, ${YEARS}`,
};

export const SHIFTS: Unit = {
  min: -MAX_SHIFT_DAYS,
  max: MAX_SHIFT_DAYS,
  whole: true,
  allowed: `whole numbers from -${MAX_SHIFT_DAYS} to ${MAX_SHIFT_DAYS}`,
};

/** Numbers that are all valid, with the least and the greatest. */
export interface Checked {
  readonly values: Float64Array;
  readonly min: number;
  readonly max: number;
}

/** One kind of array for every loop keeps the loops fast. What is no number becomes NaN. */
function floatsOf(given: unknown, parameter: string, { allowed }: Unit): Float64Array {
  if (given instanceof Float64Array) return given;
  if (given instanceof BigInt64Array) return Float64Array.from({ length: given.length }, (_, at) => Number(given[at]));
  if (Array.isArray(given)) return Float64Array.from(given, (each) => (typeof each === "number" ? each : Number.NaN));
  if (given instanceof Int32Array) return new Float64Array(given);
  // A Float32Array would round an instant to about two minutes.
  const kinds = "an Int32Array, a Float64Array, a BigInt64Array or a plain array";
  const shown = ArrayBuffer.isView(given) ? given.constructor.name : String(given);
  throw refusal(parameter, shown, "is not an array of a kind that is taken", `${kinds} of ${allowed}`);
}

/** Refuses the first value that is not valid, by its index. */
export function checked(given: Numbers, parameter: string, unit: Unit): Checked {
  const values = floatsOf(given, parameter, unit);
  let [min, max] = [unit.max, unit.min];
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    const inRange = value >= unit.min && value <= unit.max;
    if (!inRange || (unit.whole && !Number.isInteger(value))) {
      const [fault, code] =
        inRange || Number.isNaN(value) ? ["is not valid"] : ["is out of range", "out-of-range" as const];
      throw refusal(`${parameter}[${at}]`, String(given[at]), fault, unit.allowed, code);
    }
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { values, min, max };
}

/** A second argument: an array as long as the first, or one number for all of it. */
export function checkedBeside(first: Checked, given: Numbers | number, parameter: string, unit: Unit): Checked {
  const { length } = first.values;
  if (typeof given === "number") {
    return { ...checked([given], parameter, unit), values: new Float64Array(length).fill(given) };
  }
  const second = checked(given, parameter, unit);
  if (second.values.length === length) return second;
  const allowed = `one number, or ${length} of them like the first argument`;
  throw refusal(parameter, `${second.values.length} values`, "has another length", allowed);
}
