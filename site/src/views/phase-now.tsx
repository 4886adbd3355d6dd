import type { VNode } from "preact";
import type { Phase } from "../../../shared/model/day-plan.ts";
import type { Product } from "../../../shared/model/product.ts";
import { dayOfText } from "../../../shared/time/day.ts";
import { type TradingStatusAnswer, tradingStatusAnswer } from "../../../shared/topics/hours/trading-status.ts";
import { attempt } from "../lib/attempt.ts";
import { clockIn, localClock, localDay, shortWeekday } from "../lib/format.ts";
import { useNow } from "../lib/page-date.ts";

const STATES: Readonly<Record<Phase, string>> = {
  closed: "Closed",
  "pre-trading": "Pre-trading",
  continuous: "Open",
  "post-trading": "Post-trading",
};

function nextChange({ at, isOpen, until, nextOpen }: TradingStatusAnswer): string {
  const next = isOpen ? until : nextOpen;
  if (next === null) return "";
  const ahead = dayOfText(next) - dayOfText(at);
  const day = ahead === 0 ? "" : `${ahead < 7 ? shortWeekday(dayOfText(next)) : next.slice(0, 10)} `;
  return `${isOpen ? "until" : "opens"} ${day}${clockIn(next)}`;
}

/** "Open until 22:00", or "Closed, opens Mon 01:10". */
function inShort(state: string, status: TradingStatusAnswer): [state: string, rest: string] {
  const change = nextChange(status);
  return [change && !status.isOpen ? `${state},` : state, change];
}

/** The state and its next change as sentences, with the reader's own time where that differs. */
function inFull(state: string, status: TradingStatusAnswer): [state: string, rest: string] {
  const next = status.isOpen ? status.until : status.nextOpen;
  const now = status.isOpen === null ? state : `${state} now`;
  if (next === null) return [now, ""];
  const local = localClock(Date.parse(next));
  const yours = local === next.slice(11, 16) ? "" : ` (${shortWeekday(localDay(next))} ${local} your time)`;
  const change = `${nextChange(status)} in Frankfurt${yours}.`;
  return status.isOpen ? [now, change] : [`${now}.`, `It ${change}`];
}

/** The phase of a product at this moment. The build knows no moment, and shows nothing. */
export function PhaseNow({ product, full }: { readonly product: Product; readonly full?: boolean }): VNode | null {
  const at = useNow();
  const status = at === undefined ? undefined : attempt(() => tradingStatusAnswer(product, { at })).answer;
  if (!status) return null;
  const state = status.phase ? STATES[status.phase] : status.isOpen === false ? "Not open" : "Hours unknown";
  const [shown, rest] = full ? inFull(state, status) : inShort(state, status);
  const why = ["holiday", "suspended", "early-close"].includes(status.reasonCode) || status.phase === null;
  return (
    <span class={`phase ${status.phase ?? "unknown"}`}>
      <b>{shown}</b> {rest} {full && why && status.reason}
    </span>
  );
}
