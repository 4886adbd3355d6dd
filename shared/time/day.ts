import { refusal } from "../core/errors.ts";

/** A calendar day in Frankfurt, counted from 1970-01-01. */
export type Day = number & { readonly unit: "day" };

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

/** The years that questions may name. Answers may reach beyond them: a contract listed in 2070 ends later. */
export const FIRST_YEAR = 2000;
export const LAST_YEAR = 2070;

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export const MS_PER_DAY = 86_400_000;

// The Gregorian calendar repeats every 400 years. Counting years from March puts the leap day last.
const DAYS_PER_ERA = 146_097;
const MARCH_0000_TO_EPOCH = 719_468;

export function dayOf(year: number, month: number, day: number): Day {
  const y = month <= 2 ? year - 1 : year;
  const dayOfYear = (((153 * (month + (month > 2 ? -3 : 9)) + 2) / 5) | 0) + day - 1;
  return (y * 365 + (y >> 2) - ((y / 100) | 0) + ((y / 400) | 0) + dayOfYear - MARCH_0000_TO_EPOCH) as Day;
}

/** The first and the last day that a question may name. */
export const FIRST_DAY = dayOf(FIRST_YEAR, 1, 1);
export const LAST_DAY = dayOf(LAST_YEAR, 12, 31);

export function civil(day: Day): CivilDate {
  const shifted = day + MARCH_0000_TO_EPOCH;
  const era = (shifted / DAYS_PER_ERA) | 0;
  const ofEra = shifted - era * DAYS_PER_ERA;
  const y = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0;
  const dayOfYear = ofEra - (365 * y + (y >> 2) - ((y / 100) | 0));
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
  return { year: era * 400 + y + (month <= 2 ? 1 : 0), month, day: dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1 };
}

export function daysInMonth(year: number, month: number): number {
  return (month === 12 ? dayOf(year + 1, 1, 1) : dayOf(year, month + 1, 1)) - dayOf(year, month, 1);
}

export function addDays(day: Day, days: number): Day {
  return (day + days) as Day;
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayIndex(day: Day): number {
  return (day + 3) % 7;
}

export function weekdayOf(day: Day): Weekday {
  return WEEKDAYS[weekdayIndex(day)] as Weekday;
}

export function isWeekend(day: Day): boolean {
  return weekdayIndex(day) > 4;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** `-MM-DD` by 32 times the month plus the day. Joining two strings is far quicker than joining five. */
const ENDINGS = Array.from({ length: 13 * 32 }, (_, at) => `-${twoDigits(at >> 5)}-${twoDigits(at & 31)}`);

export function formatDay(day: Day): string {
  const date = civil(day);
  return `${date.year}${ENDINGS[date.month * 32 + date.day]}`;
}

/** The number that two digits of a text spell. */
export function twoDigitsAt(text: string, at: number): number {
  return text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 11 * "0".charCodeAt(0);
}

/** The year with which a date or a month starts. */
export function yearOfText(text: string): number {
  return twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
}

/** Refuses a year outside the supported ones. `text` is the value that the year came from. */
export function checkYear(year: number, text: string, parameter: string): void {
  if (year < FIRST_YEAR || year > LAST_YEAR) {
    const years = `the years ${FIRST_YEAR} to ${LAST_YEAR}`;
    throw refusal(parameter, text, `is in the year ${year}, which is out of range`, years, "out-of-range");
  }
}

const DAY_FORM = "a date as YYYY-MM-DD";

/** Reads `YYYY-MM-DD`. `parameter` names the value in a refusal. */
export function parseDay(text: string, parameter = "date"): Day {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) throw refusal(parameter, text, "is not a date", DAY_FORM);
  const year = yearOfText(text);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  checkYear(year, text, parameter);
  if (month < 1 || month > 12) throw refusal(parameter, text, `is not a date: there is no month ${month}`, DAY_FORM);
  const length = daysInMonth(year, month);
  if (day < 1 || day > length) {
    throw refusal(parameter, text, `is not a date: ${text.slice(0, 7)} has ${length} days`, DAY_FORM);
  }
  return dayOf(year, month, day);
}

/** The day of a date or an instant that is known to be valid. Unlike `parseDay`, it takes any year. */
export function dayOfText(text: string): Day {
  return dayOf(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8, 10)));
}
