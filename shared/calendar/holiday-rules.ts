import { groupBy } from "../core/collections.ts";
import { Memo } from "../core/memo.ts";
import { addDays, type Day, dayOf, dayOfText, isWeekend, WEEKDAYS, weekdayIndex, weekdayOf } from "../time/day.ts";
import { monthOf, nthWeekday } from "../time/month.ts";
import { easterSunday, equinoxInJapan } from "./feasts.ts";
import type { CalendarDefinition, HolidayRule, Observance } from "./schema.ts";

type DatedRule = Exclude<HolidayRule, { type: "bridge" }>;

interface RuledDay {
  readonly rule: DatedRule;
  readonly day: Day;
}

/** Works out a calendar's closed weekdays, a year at a time. */
export class HolidayRules {
  readonly #definition: CalendarDefinition;
  readonly #ruled = new Memo((year: number) => this.#ruledIn(year));
  #oneOffs: Map<string, [date: string, name: string | undefined][]> | undefined;

  constructor(definition: CalendarDefinition) {
    this.#definition = definition;
  }

  /** With their names. */
  holidaysOf(year: number): Map<Day, string> {
    const names = new Map<Day, string>();
    const add = (day: Day, name: string): void => {
      if (!names.has(day)) names.set(day, name);
    };

    // The years on both sides count too: a Saturday 1 January can be observed on 31 December.
    const ruled = this.#ruled.get(year - 1).concat(this.#ruled.get(year), this.#ruled.get(year + 1));
    for (const { rule, day } of ruled) add(day, rule.name);
    const bridge = this.#definition.rules.find((rule) => rule.type === "bridge" && holdsIn(rule, year));
    const byRule = bridge && new Set(names.keys());

    // One-off days come after this step, so that adding one never pushes a substitute to a further day.
    for (const { rule, day } of ruled) {
      if (!isWeekend(day) || !("observance" in rule) || !rule.observance) continue;
      add(observedOn(day, rule.observance, names), `${rule.name} (observed)`);
    }
    if (byRule) {
      for (const day of byRule) if (byRule.has(addDays(day, 2))) add(addDays(day, 1), bridge.name);
    }
    for (const [date, name] of this.#oneOffsOf(year)) {
      if (name === undefined) names.delete(dayOfText(date));
      else names.set(dayOfText(date), name);
    }

    const first = dayOf(year, 1, 1);
    const last = dayOf(year, 12, 31);
    for (const day of names.keys()) if (day < first || day > last || isWeekend(day)) names.delete(day);
    return names;
  }

  #ruledIn(year: number): RuledDay[] {
    const ruled: RuledDay[] = [];
    for (const rule of this.#definition.rules) {
      if (rule.type !== "bridge" && holdsIn(rule, year)) ruled.push({ rule, day: dayOfRule(rule, year) });
    }
    return ruled;
  }

  /** The days that are closed, and then those that are open after all, which have no name. */
  #oneOffsOf(year: number): [date: string, name: string | undefined][] {
    const { closed, open } = this.#definition;
    const opened = (): [string, undefined][] => Object.keys(open).map((date) => [date, undefined]);
    this.#oneOffs ??= groupBy([...Object.entries(closed), ...opened()], ([date]) => date.slice(0, 4));
    return this.#oneOffs.get(String(year)) ?? [];
  }
}

function holdsIn(rule: HolidayRule, year: number): boolean {
  return year >= (rule.from ?? year) && year <= (rule.to ?? year) && !rule.except?.includes(year);
}

function dayOfRule(rule: DatedRule, year: number): Day {
  switch (rule.type) {
    case "fixed":
      return dayOf(year, rule.month, rule.day);
    case "nth-weekday":
      return nthWeekday(monthOf(year, rule.month), rule.nth, rule.weekday);
    case "weekday-on-or-after": {
      const start = dayOf(year, rule.month, rule.day);
      return addDays(start, (WEEKDAYS.indexOf(rule.weekday) - weekdayIndex(start) + 7) % 7);
    }
    case "easter":
      return addDays(easterSunday(year), rule.offset);
    case "equinox":
      return equinoxInJapan(year, rule.season);
  }
}

/** Where a holiday on a weekend is observed: the day itself if it does not move. */
function observedOn(day: Day, observance: Observance, taken: ReadonlyMap<Day, string>): Day {
  const sunday = weekdayOf(day) === "sunday";
  switch (observance) {
    case "nearest-weekday":
      return addDays(day, sunday ? 1 : -1);
    case "weekend-to-friday":
      return addDays(day, sunday ? -2 : -1);
    case "sunday-to-monday":
      return sunday ? addDays(day, 1) : day;
    case "sunday-to-next-free-day":
      return sunday ? nextFreeWeekday(day, taken) : day;
    case "weekend-to-next-free-day":
      return nextFreeWeekday(day, taken);
  }
}

function nextFreeWeekday(day: Day, taken: ReadonlyMap<Day, string>): Day {
  let free = day;
  while (isWeekend(free) || taken.has(free)) free = addDays(free, 1);
  return free;
}
