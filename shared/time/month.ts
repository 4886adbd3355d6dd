import { refusal } from "../core/errors.ts";
import {
  addDays,
  checkYear,
  civil,
  type Day,
  dayOf,
  twoDigits,
  twoDigitsAt,
  WEEKDAYS,
  type Weekday,
  weekdayIndex,
  yearOfText,
} from "./day.ts";

/** A calendar month, counted from January of the year 0. */
export type Month = number & { readonly unit: "month" };

export const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

export function monthOf(year: number, month: number): Month {
  return (year * 12 + month - 1) as Month;
}

export function monthOfDay(day: Day): Month {
  const date = civil(day);
  return monthOf(date.year, date.month);
}

export function yearOf(month: Month): number {
  return (month / 12) | 0;
}

/** 1 to 12. */
export function monthOfYear(month: Month): number {
  return (month % 12) + 1;
}

export function addMonths(month: Month, months: number): Month {
  return (month + months) as Month;
}

export function firstDayOf(month: Month): Day {
  return dayOf(yearOf(month), monthOfYear(month), 1);
}

export function lastDayOf(month: Month): Day {
  return addDays(firstDayOf(addMonths(month, 1)), -1);
}

/** The nth such weekday of the month; -1 is the last. A fifth that the month lacks falls in the next month. */
export function nthWeekday(month: Month, nth: number, weekday: Weekday): Day {
  const first = firstDayOf(nth < 0 ? addMonths(month, 1) : month);
  const ahead = (WEEKDAYS.indexOf(weekday) - weekdayIndex(first) + 7) % 7;
  return addDays(first, ahead + 7 * (nth < 0 ? nth : nth - 1));
}

export function formatMonth(month: Month): string {
  return `${yearOf(month)}-${twoDigits(monthOfYear(month))}`;
}

export const MONTH_FORM = /^\d{4}-\d\d$/;

function notAMonth(text: string, parameter: string): Error {
  return refusal(parameter, text, "is not a month", "a month as YYYY-MM");
}

/** `parseMonth` for a text that has the `MONTH_FORM`. */
export function monthOfText(text: string, parameter: string): Month {
  const year = yearOfText(text);
  const month = twoDigitsAt(text, 5);
  if (month < 1 || month > 12) throw notAMonth(text, parameter);
  checkYear(year, text, parameter);
  return monthOf(year, month);
}

/** Reads `YYYY-MM`. `parameter` names the value in a refusal. */
export function parseMonth(text: string, parameter = "month"): Month {
  if (!MONTH_FORM.test(text)) throw notAMonth(text, parameter);
  return monthOfText(text, parameter);
}
