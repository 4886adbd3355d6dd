import { type Caveat, caveat } from "../core/caveat.ts";
import { type Day, dayOfText } from "../time/day.ts";
import { HolidayRules } from "./holiday-rules.ts";
import type { CalendarDefinition } from "./schema.ts";

/** A caveat and the days, both ends inclusive, to which it applies. */
interface DatedCaveat {
  readonly from: number;
  readonly to: number;
  readonly caveat: Caveat;
}

/** One definition and the years computed from it so far, shared by every calendar that it is part of. */
export class MemberCalendar {
  readonly definition: CalendarDefinition;
  readonly #rules: HolidayRules;
  readonly #years = new Map<number, ReadonlyMap<Day, string>>();
  #datedCaveats: readonly DatedCaveat[] | undefined;

  constructor(definition: CalendarDefinition) {
    this.definition = definition;
    this.#rules = new HolidayRules(definition);
  }

  holidaysOf(year: number): ReadonlyMap<Day, string> {
    let holidays = this.#years.get(year);
    if (!holidays) {
      holidays = this.#rules.holidaysOf(year);
      this.#years.set(year, holidays);
    }
    return holidays;
  }

  get datedCaveats(): readonly DatedCaveat[] {
    this.#datedCaveats ??= coverageCaveats(this.definition);
    return this.#datedCaveats;
  }
}

function coverageCaveats({ id, coverage: { published, reach } }: CalendarDefinition): DatedCaveat[] {
  const first = reach?.from ? dayOfText(reach.from) : -Infinity;
  const last = reach?.to ? dayOfText(reach.to) : Infinity;
  const notCovered = (bound: string): Caveat =>
    caveat(
      "calendar-not-covered",
      `The ${id} calendar does not reach ${bound}: only its standing rules are applied there, so holidays are missing.`,
    );
  const projected = (bound: string, side: string): Caveat =>
    caveat("projected-holidays", `Holidays of the ${id} calendar are published ${bound}; ${side} ones are projected.`);
  return [
    { from: -Infinity, to: first - 1, caveat: notCovered(`before ${reach?.from}`) },
    { from: first, to: dayOfText(published.from) - 1, caveat: projected(`from ${published.from}`, "earlier") },
    { from: dayOfText(published.to) + 1, to: last, caveat: projected(`up to ${published.to}`, "later") },
    { from: last + 1, to: Infinity, caveat: notCovered(`beyond ${reach?.to}`) },
  ].filter((each) => each.from <= each.to && each.to > -Infinity && each.from < Infinity);
}
