import type { Calendar } from "../calendar/calendar.ts";
import { CalendarSet } from "../calendar/calendar-set.ts";
import { Memo } from "../core/memo.ts";
import { type Day, parseDay } from "../time/day.ts";
import { formatMonth, type Month } from "../time/month.ts";
import type { StepColumn } from "../topics/strikes/terms.ts";
import type { Edition, EventSeries, Family, ReferenceData } from "./catalogue.ts";
import type { Legs } from "./cycle.ts";
import { EXCHANGE, type OpenDays, TRADING } from "./date-rule.ts";
import { stretchesBySeason } from "./day-plan.ts";
import { Ladder } from "./ladder.ts";
import { StrikeGrid } from "./strike-grid.ts";
import type { Terms } from "./terms.ts";
import { grouped } from "./wording.ts";

/** The calendar whose open days are exchange days. */
export const EXCHANGE_CALENDAR = "eurex";

type Holidays = Terms["holidays"];

function byId<T extends { readonly id: string }>(items: readonly T[], id: string): T {
  const found = items.find((item) => item.id === id);
  // Publishing checks every reference, so a miss is a fault in Kontrakt and not in the question.
  if (!found) throw new Error(`The published data refers to ${id}, which it lacks.`);
  return found;
}

/** What the rules of all products draw on: calendars, events, families and editions. */
export class Market {
  readonly data: ReferenceData;
  readonly calendars: CalendarSet;
  // Hundreds of products share one cycle, one table of strikes or one row of hours.
  readonly ladders = new Memo((legs: Legs) => new Ladder(legs));
  readonly strikeGrids = new Memo((column: StepColumn) => new StrikeGrid(column));
  readonly stretches = new Memo(stretchesBySeason);

  readonly #tradingDays = new Memo((holidays: Holidays) => this.calendarFor([TRADING], holidays));
  #exchange: Calendar | undefined;

  constructor(data: ReferenceData) {
    this.data = data;
    this.calendars = new CalendarSet(data.calendars);
  }

  get exchange(): Calendar {
    this.#exchange ??= this.calendars.get(EXCHANGE_CALENDAR);
    return this.#exchange;
  }

  /** The days on which a product with these holidays trades. */
  tradingDays(holidays: Holidays): Calendar {
    return this.#tradingDays.get(holidays);
  }

  /** The calendar that a rule means by `on`, for a product with these holidays. */
  calendarFor(on: OpenDays, holidays: Holidays): Calendar {
    return this.calendars.joint(
      on.flatMap((name) => {
        if (name === TRADING) return [EXCHANGE_CALENDAR, ...(holidays ?? [])];
        return name === EXCHANGE ? EXCHANGE_CALENDAR : name;
      }),
    );
  }

  /** For a product that the catalogue lacks: how complete it is. */
  get completeness(): string {
    const { lastList } = this.data;
    if (!lastList) return "The catalogue holds the products of the rulebook's editions.";
    const count = grouped(String(lastList.products));
    return (
      `The catalogue holds all ${count} products that Eurex listed on ${lastList.date}, and those of earlier lists. ` +
      "For a newer product, import Eurex's product list."
    );
  }

  edition(id: string): Edition {
    return byId(this.data.editions, id);
  }

  family(id: string): Family {
    return byId(this.data.families, id);
  }

  event(id: string): EventSeries {
    return byId(this.data.events, id);
  }

  eventDay(id: string, month: Month): Day | undefined {
    const prefix = formatMonth(month);
    const found = this.event(id).days.find((day) => day.startsWith(prefix));
    return found === undefined ? undefined : parseDay(found);
  }
}
