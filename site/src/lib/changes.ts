import { groupBy } from "../../../shared/core/collections.ts";
import { compareText } from "../../../shared/core/text.ts";
import type { Edition } from "../../../shared/model/catalogue.ts";
import type { Rulebook } from "../../../shared/model/rulebook.ts";
import { FIRST_DAY, LAST_DAY } from "../../../shared/time/day.ts";
import { type ChangesAnswer, changesAnswer } from "../../../shared/topics/products/history.ts";
import { withUnits } from "./units.ts";

type Change = ChangesAnswer["items"][number];

/** One change, with all the products that had it. */
export interface SharedChange extends Change {
  readonly products: readonly string[];
}

/** All that changed on one day: by an edition, or by amendments between editions. */
export interface ChangeDay {
  readonly id: string;
  readonly date: string;
  readonly edition: Edition | undefined;
  readonly sources: readonly string[];
  readonly added: readonly Change[];
  readonly removed: readonly Change[];
  readonly changed: readonly Change[];
  /** Terms of known products that no earlier source gives. */
  readonly firstStated: readonly Change[];
}

function changeDay(rulebook: Rulebook, date: string, changes: readonly Change[]): ChangeDay {
  const edition = rulebook.market.data.editions.find(({ from }) => from === date);
  const kinds = groupBy(changes, ({ term, oldValue, newValue }) => {
    if (term === "status" && newValue === "delisted") return "removed";
    if (term === "status" && (oldValue === null || oldValue === "delisted")) return "added";
    return oldValue === null ? "firstStated" : "changed";
  });
  return {
    id: edition?.id ?? date,
    date,
    edition,
    sources: [...new Set(changes.map(({ source }) => source))],
    added: kinds.get("added") ?? [],
    removed: kinds.get("removed") ?? [],
    changed: (kinds.get("changed") ?? []).map((change) => withUnits(rulebook.product(change.product), change)),
    firstStated: kinds.get("firstStated") ?? [],
  };
}

/** Newest first. */
export function changeDaysOf(rulebook: Rulebook): ChangeDay[] {
  const everything = { from: FIRST_DAY, to: LAST_DAY, limit: Number.POSITIVE_INFINITY };
  const byDate = groupBy(changesAnswer(rulebook, everything).items, (change) => change.date);
  const dates = new Set([...byDate.keys(), ...rulebook.market.data.editions.map(({ from }) => from)]);
  return [...dates].sort((a, b) => compareText(b, a)).map((date) => changeDay(rulebook, date, byDate.get(date) ?? []));
}

/** Joins the changes that agree in `keyOf`, those of the most products first. */
export function groupChanges(changes: readonly Change[], keyOf: (change: Change) => string): SharedChange[] {
  return [...groupBy(changes, keyOf).values()]
    .map((group) => ({ ...group[0], products: [...new Set(group.map(({ product }) => product))] }))
    .sort((a, b) => b.products.length - a.products.length);
}
