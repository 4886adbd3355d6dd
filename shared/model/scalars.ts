import * as z from "zod";
import { decimal } from "../core/decimal.ts";
import { dayOf, FIRST_YEAR, formatDay, LAST_YEAR } from "../time/day.ts";
import { ISIN } from "./product-codes.ts";

const POSITIVE = "must be a decimal above zero, written with a point, such as 0.005";

/** The data files keep fractions as text, so no float ever stands between the rulebook and a decimal. */
export const positiveDecimal = z
  .union([z.int(), z.string()], POSITIVE)
  .transform(String)
  .pipe(z.string().regex(/^(?=.*[1-9])\d+(\.\d+)?$/, POSITIVE))
  .transform((text) => decimal(text));

export const isoDay = z.string("must be a date as YYYY-MM-DD").refine((text) => {
  const [year = 0, month = 0, day = 0] = text.split("-").map(Number);
  const inRange = year >= FIRST_YEAR && year <= LAST_YEAR;
  return /^\d{4}-\d\d-\d\d$/.test(text) && inRange && formatDay(dayOf(year, month, day)) === text;
}, `must be a date as YYYY-MM-DD, from ${FIRST_YEAR} to ${LAST_YEAR}`);

export const isoMonth = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, "must be a month as YYYY-MM");

export const clock = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, "must be a time as HH:MM");

export const monthNumber = z.int().min(1).max(12);

export const productId = z.string().regex(/^[A-Z0-9]+(-[A-Z0-9]+)*$/, "must be upper-case letters and digits");

export const isin = z.string().regex(ISIN, "must be an ISIN such as DE0008469594");

export const slug = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, "must be lower-case words joined by hyphens");

export const prose = z.string().min(1, "must not be empty");

export const caveatSchema = z.strictObject({ code: slug, message: prose });

/** A list, or its only member without the brackets. */
export function oneOrMore<T extends z.ZodType>(member: T): z.ZodType<z.output<T>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(member).min(1));
}
