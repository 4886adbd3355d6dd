import {
  type Day,
  dayOf,
  daysInMonth,
  FIRST_DAY,
  FIRST_YEAR,
  formatDay,
  LAST_DAY,
  LAST_YEAR,
  MS_PER_DAY,
} from "../time/day.ts";
import { type ClockTime, clockTime, dayAt, formatClock, type Instant, SECONDS_PER_DAY } from "../time/instant.ts";
import { type Month, monthOf } from "../time/month.ts";
import { monthNumber } from "../topics/symbols/month-names.ts";
import type { Convention } from "./convention.ts";
import { DATE_ORDERS, type DateOrder } from "./options.ts";

const SERIAL_OF_1970 = 25_569;

/** A date, a time, the time's fraction of a second, AM or PM, and a zone. */
export const TIMESTAMP =
  /^(.{6,30}?)(?:T|,? )(\d\d?:\d\d(?::\d\d)?)(?:[.,]\d+)? ?([AP]M|Uhr)? ?(?:CES?T|MES?Z|(Z|UTC|GMT)?(?:([+-])([01]\d)(?::?([0-5]\d))?)?)$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$|^(\d{4})()(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const NAME_SECOND = /^(\d\d?)\.?[-/ ]?(\p{L}{3,9})\.?[-/ ]?(\d{4}|\d\d)$/u;
const NAME_FIRST = /^(\p{L}{3,9})\.? (\d\d?),? (\d{4})$/u;
const SERIAL = /^\d{5}(?:[.,]\d+)?$/;

function yearOf(text: string | undefined): number | undefined {
  const year = Number(text) + (text?.length === 2 ? 2000 : 0);
  return year >= FIRST_YEAR && year <= LAST_YEAR ? year : undefined;
}

function monthFrom(yearText: string | undefined, monthText = ""): Month | undefined {
  const [year, month] = [yearOf(yearText), Number(monthText) || monthNumber(monthText) || 0];
  return year !== undefined && month >= 1 && month <= 12 ? monthOf(year, month) : undefined;
}

function dayFrom(yearText?: string, monthText?: string, dayText?: string): Day | undefined {
  const found = monthFrom(yearText, monthText);
  if (found === undefined) return undefined;
  const [year, month, day] = [Math.floor(found / 12), (found % 12) + 1, Number(dayText)];
  return day >= 1 && day <= daysInMonth(year, month) ? dayOf(year, month, day) : undefined;
}

/** The day that a spreadsheet counts as this number, whatever its time, if it is in the supported years. */
export function serialDay(serial: number): Day | undefined {
  const day = Math.floor(Math.round(serial * SECONDS_PER_DAY) / SECONDS_PER_DAY) - SERIAL_OF_1970;
  const inRange = day >= FIRST_DAY && day <= LAST_DAY;
  return inRange ? (day as Day) : undefined;
}

export function readDate(text: string, order: DateOrder): Day | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return dayFrom(parts[1] ?? parts[5], parts[3] ?? parts[7], parts[4] ?? parts[8]);
  parts = YEAR_LAST.exec(text);
  if (parts) return order === "dmy" ? dayFrom(parts[4], parts[3], parts[1]) : dayFrom(parts[4], parts[1], parts[3]);
  parts = NAME_SECOND.exec(text);
  if (parts) return dayFrom(parts[3], parts[2], parts[1]);
  parts = NAME_FIRST.exec(text);
  if (parts) return dayFrom(parts[3], parts[1], parts[2]);
  return SERIAL.test(text) ? serialDay(Number(text.replace(",", "."))) : undefined;
}

/** A date, with or without a time. A time in another zone gives Frankfurt's day, unless it is midnight, which stands for no time. */
export function readDay(text: string, order: DateOrder): Day | undefined {
  if (!text.includes(":")) return readDate(text, order);
  const [, date = "", clock = "", half = "", utc, sign, hours = "00", minutes = "00"] = TIMESTAMP.exec(text) ?? [];
  const [day, time] = [readDate(date, order), readTime(clock + half)];
  if (day === undefined || time === undefined) return undefined;
  if (time === "00:00" || !(utc || sign)) return day;
  const offset = clockTime(`${hours}:${minutes}`) * (sign === "-" ? -1 : 1);
  const inFrankfurt = dayAt((day * MS_PER_DAY + (clockTime(time) - offset) * 1000) as Instant);
  return serialDay(inFrankfurt + SERIAL_OF_1970);
}

export function readMonth(text: string): Month | undefined {
  const yearFirst = /^(\d{4})(?:[-/.](\d\d?)|(\d\d))$/.exec(text);
  // A spreadsheet drops the last zero of 2026.10, so 2026.1 can be January or October.
  if (yearFirst) return text.endsWith(".1") ? undefined : monthFrom(yearFirst[1], yearFirst[2] ?? yearFirst[3]);
  const yearLast = /^(\d\d?)[-/.](\d{4})$/.exec(text) ?? /^(\p{L}{3,9})\.?[-/ ]?'?(\d{4}|\d\d)$/u.exec(text);
  return yearLast ? monthFrom(yearLast[2], yearLast[1]) : undefined;
}

function clockOf(seconds: number): string | undefined {
  return seconds >= 0 && seconds < SECONDS_PER_DAY ? formatClock(seconds as ClockTime) : undefined;
}

/** A spreadsheet holds a time as a fraction of a day. */
export function serialTime(serial: number): string | undefined {
  return clockOf(Math.round(serial * SECONDS_PER_DAY));
}

/** `HH:MM`, with seconds only where they are not zero. */
export function readTime(text: string): string | undefined {
  if (/^0[.,]\d{3,}$/.test(text)) return serialTime(Number(text.replace(",", ".")));
  const parts = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)? ?(?:([AP])M|Uhr)?$/i.exec(text);
  if (!parts) return undefined;
  const [, hours, minutes, seconds = 0, half] = parts;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hours);
  return clockOf(hour * 3600 + Number(minutes) * 60 + Number(seconds));
}

export const DATES: Convention<DateOrder> = {
  setting: "dateOrder",
  choices: DATE_ORDERS,
  reading(text, order) {
    const day = /^\d\d?[-/.] ?\d/.test(text) ? readDay(text, order) : undefined;
    return day === undefined ? undefined : formatDay(day);
  },
};
