import { Memo } from "../core/memo.ts";
import { type Day, FIRST_DAY, LAST_DAY, MS_PER_DAY, twoDigitsAt } from "../time/day.ts";
import { clockTime, dayAt, type Instant } from "../time/instant.ts";
import { textOf } from "./cells.ts";
import { readDate, readTime, TIMESTAMP } from "./dates.ts";
import type { RawCell } from "./grid.ts";
import { frankfurtTime, type LocalTime } from "./local-time.ts";
import type { DateOrder } from "./options.ts";

/** Frankfurt's day, and the instant if the cell has a time. */
export interface Moment {
  readonly day: Day;
  readonly instant: Instant | undefined;
}

/** Seconds, milliseconds, microseconds or nanoseconds since 1970. In the supported years their lengths differ. */
const EPOCH = /^(\d{9,10})(?:(?:\d{3}){0,3}(?:[.,]\d+)?)$/;
/** Nearly every large file has this form, so it is read by position. */
const ISO = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-][01]\d:[0-5]\d)?$/;
const SERIAL_WITH_TIME = /^(\d{5})[.,](\d+)$/;

function momentAt(ms: number): Moment | undefined {
  // A day more on either side, as `dayAt` takes no instant that is far out of range.
  if (!(ms >= (FIRST_DAY - 1) * MS_PER_DAY && ms < (LAST_DAY + 2) * MS_PER_DAY)) return undefined;
  const day = dayAt(ms as Instant);
  return day >= FIRST_DAY && day <= LAST_DAY ? { day, instant: ms as Instant } : undefined;
}

/** Reads a date, with or without a time, or a number since 1970. Parts of a second are dropped: no phase starts within one. */
export class MomentReader {
  readonly #days: Memo<string, Day | null>;
  readonly #local: LocalTime;

  constructor(order: DateOrder, local: LocalTime) {
    this.#days = new Memo((text: string) => readDate(text, order) ?? null, 30_000);
    this.#local = local;
  }

  /** Nothing for a cell that is not valid. */
  read(cell: Exclude<RawCell, undefined>): Moment | undefined {
    const text = textOf(cell);
    if (ISO.test(text)) return this.#iso(text);
    const epoch = EPOCH.exec(text);
    if (epoch) return momentAt(Number(epoch[1]) * 1000);
    const serial = SERIAL_WITH_TIME.exec(text);
    if (serial) return this.#at(serial[1] as string, Math.round(Number(`0.${serial[2]}`) * 86_400));
    if (text.includes(":")) return this.#spelt(text);
    const day = this.#days.get(text);
    return day === null ? undefined : { day, instant: undefined };
  }

  #iso(text: string): Moment | undefined {
    const seconds =
      twoDigitsAt(text, 11) * 3600 + twoDigitsAt(text, 14) * 60 + (text[16] === ":" ? twoDigitsAt(text, 17) : 0);
    const at = text.length - "+00:00".length;
    const sign = at < 16 ? 0 : text[at] === "+" ? 1 : text[at] === "-" ? -1 : 0;
    const offset =
      sign === 0
        ? text.endsWith("Z")
          ? 0
          : undefined
        : sign * (twoDigitsAt(text, at + 1) * 3600 + twoDigitsAt(text, at + 4) * 60);
    return this.#at(text.slice(0, 10), seconds, offset);
  }

  #spelt(text: string): Moment | undefined {
    const [, date = "", clock = "", half = "", utc, sign, hours = "00", minutes = "00"] = TIMESTAMP.exec(text) ?? [];
    const time = readTime(clock + half);
    if (time === undefined) return undefined;
    // People write CET all year round for the time in Frankfurt.
    if (/(?:CES?T|MES?Z)$/i.test(text)) return this.#at(date, clockTime(time), undefined, frankfurtTime);
    const stated = utc || sign ? clockTime(`${hours}:${minutes}`) * (sign === "-" ? -1 : 1) : undefined;
    return this.#at(date, clockTime(time), stated);
  }

  #at(date: string, seconds: number, offsetSeconds?: number, local = this.#local): Moment | undefined {
    const day = this.#days.get(date);
    if (day === null) return undefined;
    const wall = day * MS_PER_DAY + seconds * 1000;
    return momentAt(offsetSeconds === undefined ? local(wall) : wall - offsetSeconds * 1000);
  }
}
