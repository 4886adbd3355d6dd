import { KontraktError, refusal } from "../core/errors.ts";
import { Memo } from "../core/memo.ts";
import { checkYear, civil, type Day, dayOf, formatDay, MS_PER_DAY, parseDay, twoDigits, twoDigitsAt } from "./day.ts";
import hoursAhead from "./frankfurt-offsets.json" with { type: "json" };

/** A point in time: milliseconds since 1970-01-01T00:00Z. */
export type Instant = number & { readonly unit: "instant" };

/** A time on Frankfurt's clocks, in seconds after midnight. */
export type ClockTime = number & { readonly unit: "clock" };

export const SECONDS_PER_DAY = 86_400;

const MS_PER_HOUR = 3_600_000;
const WINTER_OFFSET = MS_PER_HOUR;
const SUMMER_OFFSET = 2 * MS_PER_HOUR;

/** Each day on which the clocks change, with the hours ahead of UTC from then on. `npm run offsets` has luxon make it. */
const CHANGES = Object.entries(hoursAhead);

/** Offsets in hours by UTC day, zero until asked. */
const offsets = new Uint8Array(dayOf(2100, 1, 1));

/** Frankfurt's clocks change at 01:00 UTC, so one offset holds from then until 01:00 UTC the next day. */
function offsetAt(ms: number): number {
  const key = Math.floor((ms - MS_PER_HOUR) / MS_PER_DAY);
  return (offsets[key] || lookUp(key)) * MS_PER_HOUR;
}

function lookUp(key: number): number {
  const date = formatDay(key as Day);
  const hours = CHANGES.findLast(([from]) => from <= date)?.[1] ?? WINTER_OFFSET / MS_PER_HOUR;
  offsets[key] = hours;
  return hours;
}

/** The day in Frankfurt at an instant. */
export function dayAt(instant: Instant): Day {
  return Math.floor((instant + offsetAt(instant)) / MS_PER_DAY) as Day;
}

/** What Frankfurt's clocks show at an instant, in whole seconds. */
export function clockAt(instant: Instant): ClockTime {
  const seconds = Math.floor((instant + offsetAt(instant)) / 1000);
  return (seconds - Math.floor(seconds / SECONDS_PER_DAY) * SECONDS_PER_DAY) as ClockTime;
}

/** Whether Frankfurt is on summer time at noon of that day. */
export function isSummerTime(day: Day): boolean {
  return offsetAt((day + 0.5) * MS_PER_DAY) > WINTER_OFFSET;
}

/** When Frankfurt's clocks show that time. Clocks change on Sundays, when no contract trades. */
export function instantOf(day: Day, time: ClockTime): Instant {
  const wall = day * MS_PER_DAY + time * 1000;
  return (wall - offsetAt(wall - offsetAt(wall))) as Instant;
}

/** Reads `HH:MM` or `HH:MM:SS` from validated data. */
export function clockTime(text: string): ClockTime {
  const seconds = text.length > 5 ? twoDigitsAt(text, 6) : 0;
  return (twoDigitsAt(text, 0) * 3600 + twoDigitsAt(text, 3) * 60 + seconds) as ClockTime;
}

function withSeconds(time: ClockTime): string {
  return `${twoDigits((time / 3600) | 0)}:${twoDigits(((time / 60) | 0) % 60)}:${twoDigits(time % 60)}`;
}

/** `HH:MM`, with seconds only when there are some. */
export function formatClock(time: ClockTime): string {
  return withSeconds(time).replace(/:00$/, "");
}

/** Contracts and sessions end at few times of day. The key is in milliseconds after midnight. */
const TIMES = new Memo((time: number) => {
  const fraction = time % 1000 === 0 ? "" : `.${String(time % 1000).padStart(3, "0")}`;
  return `T${withSeconds(Math.floor(time / 1000) as ClockTime)}${fraction}`;
});

/** ISO 8601 with Frankfurt's offset. Milliseconds appear only when there are some. */
export function formatInstant(instant: Instant): string {
  const offset = offsetAt(instant);
  const day = Math.floor((instant + offset) / MS_PER_DAY) as Day;
  const time = TIMES.get((instant + offset - day * MS_PER_DAY) | 0);
  return `${formatDay(day)}${time}${offset === SUMMER_OFFSET ? "+02:00" : "+01:00"}`;
}

export const INSTANT_FORM =
  "a date and time such as 2012-10-01T09:30:00+02:00, with any offset or Z, or with none for Frankfurt time";

// A query string turns an unescaped "+" into a space, so a space before the offset is a plus.
const INSTANT = /^(\d{4}-\d\d-\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:(Z)|([-+ ])(\d\d)(?::?(\d\d))?)?$/i;

/** The day within an instant's text. A refusal quotes the whole text. */
function dayWithin(text: string, date: string, parameter: string): Day {
  try {
    return parseDay(date, parameter);
  } catch (error) {
    if (!(error instanceof KontraktError)) throw error;
    const { fault = "", allowed = "" } = error.details;
    throw refusal(parameter, text, fault, error.code === "out-of-range" ? allowed : INSTANT_FORM, error.code);
  }
}

/** The one offset under which Frankfurt's clocks show `wall`. */
function frankfurtOffset(wall: number, text: string, parameter: string): number {
  const [offset, other] = [WINTER_OFFSET, SUMMER_OFFSET].filter((each) => offsetAt(wall - each) === each);
  if (offset === undefined) {
    const fault = "does not exist in Frankfurt: it is skipped when the clocks change from 02:00 to 03:00";
    throw refusal(parameter, text, fault, "another time, or one with an offset");
  }
  if (other !== undefined) {
    const fault = "is ambiguous in Frankfurt: it is repeated when the clocks change from 03:00 back to 02:00";
    throw refusal(
      parameter,
      text,
      fault,
      "the same time with an offset, +02:00 for the first or +01:00 for the second",
    );
  }
  return offset;
}

/** Reads ISO 8601. Digits beyond the millisecond are cut off, so a time never rounds up into the next phase. */
export function parseInstant(text: string, parameter = "at"): Instant {
  const match = INSTANT.exec(text);
  if (!match) throw refusal(parameter, text, "is not a date and time", INSTANT_FORM);
  const [, date = "", hour, minute, second = "00", fraction = "", utc, sign, offsetHour, offsetMinute = "00"] = match;
  const day = dayWithin(text, date, parameter);
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) {
    throw refusal(parameter, text, `is not a time: no clock shows ${hour}:${minute}:${second}`, INSTANT_FORM);
  }
  if (Number(offsetHour) > 23 || Number(offsetMinute) > 59) {
    throw refusal(parameter, text, "has an offset beyond 23:59", INSTANT_FORM);
  }
  const millisecond = Number(fraction.padEnd(3, "0").slice(0, 3));
  const wall = day * MS_PER_DAY + clockTime(`${hour}:${minute}:${second}`) * 1000 + millisecond;
  const given = sign && clockTime(`${offsetHour}:${offsetMinute}`) * (sign === "-" ? -1000 : 1000);
  const offset = utc ? 0 : typeof given === "number" ? given : frankfurtOffset(wall, text, parameter);
  const instant = (wall - offset) as Instant;
  checkYear(civil(dayAt(instant)).year, text, parameter);
  return instant;
}
