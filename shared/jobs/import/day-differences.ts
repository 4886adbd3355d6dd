import type { Market } from "../../model/market.ts";
import type { Product } from "../../model/product.ts";
import { FIRST_DAY, formatDay, LAST_DAY } from "../../time/day.ts";
import type { ImportChange } from "./report.ts";

/** Values by day, by month for an event, or under "" for the thing as a whole. */
type Values = ReadonlyMap<string, string>;

function compare(
  product: string | null,
  term: string,
  old: Values = new Map(),
  next: Values = new Map(),
): ImportChange[] {
  return [...new Set([...old.keys(), ...next.keys()])].sort().flatMap((date) => {
    const [oldValue = null, newValue = null] = [old.get(date), next.get(date)];
    const change = oldValue === null ? "added" : newValue === null ? "removed" : "changed";
    return oldValue === newValue ? [] : { change, product, term, date: date || null, oldValue, newValue };
  });
}

export function exDayDifferences(id: string, ...products: readonly (Product | undefined)[]): ImportChange[] {
  const [old, next] = products.map((product) => new Map(product?.record.exDays?.map((day) => [day, day])));
  return compare(id, "exDay", old, next);
}

/** The root that each vendor's symbols are written with. */
export function rootDifferences(id: string, ...products: readonly (Product | undefined)[]): ImportChange[] {
  const [old, next] = products.map(
    (product) =>
      new Map(
        product?.record.roots?.map(({ vendor, root, suffix, typicalStrike }) => [
          vendor,
          new Map([["", [root, suffix, typicalStrike && `(strikes near ${typicalStrike})`].filter(Boolean).join(" ")]]),
        ]),
      ),
  );
  const vendors = new Set([...(old?.keys() ?? []), ...(next?.keys() ?? [])]);
  return [...vendors].flatMap((vendor) => compare(id, `root ${vendor}`, old?.get(vendor), next?.get(vendor)));
}

function closedDays(market: Market, id: string): Values {
  const holidays = market.calendars.get(id).holidays(FIRST_DAY, LAST_DAY);
  return new Map(holidays.map(({ day, name }) => [formatDay(day), `closed: ${name}`]));
}

/** What a market holds, as far as it may differ from the other. A new calendar is one change, not one for each day. */
function contentsOf(market: Market, other: Market): Map<string, Values> {
  const { families, calendars, events } = market.data;
  const contents = new Map<string, Values>();
  for (const { id, name } of families) contents.set(`family ${id}`, new Map([["", name]]));
  for (const calendar of calendars) {
    const { id, name } = calendar;
    const counterpart = other.data.calendars.find((each) => each.id === id);
    if (JSON.stringify(calendar) === JSON.stringify(counterpart)) continue;
    contents.set(`calendar ${id}`, counterpart ? closedDays(market, id) : new Map([["", name]]));
  }
  for (const { id, days } of events) contents.set(`event ${id}`, new Map(days.map((day) => [day.slice(0, 7), day])));
  return contents;
}

export function marketDifferences(before: Market, after: Market): ImportChange[] {
  const [old, next] = [contentsOf(before, after), contentsOf(after, before)];
  return [...new Set([...old.keys(), ...next.keys()])].flatMap((term) =>
    compare(null, term, old.get(term), next.get(term)),
  );
}
