import type * as z from "zod";
import { KontraktError, refusal } from "../../core/errors.ts";
import { compareText } from "../../core/text.ts";
import { readPointer } from "../../store/pointer.ts";
import { LOST_RACE, retryLostRaces } from "../../store/retry.ts";
import { APPLIED_ACTIONS, PENDING_ACTIONS } from "../../store/roll-layout.ts";
import type { Range, Table } from "../../store/table.ts";
import { type Day, formatDay } from "../../time/day.ts";
import type { storedActionRequest } from "./action-request.ts";
import {
  commitChange,
  commitCorrected,
  type Head,
  type History,
  readCorrectedActions,
  readHead,
  saveChange,
} from "./head.ts";

export interface StoredAction {
  /** `2012-10-02.ALV.split`: the day on which it takes effect, the product and the type. */
  readonly id: string;
  readonly effectiveOn: string;
  readonly storedAt: string;
  /** The day of the roll that applied it. */
  readonly appliedOn: string | null;
  /** As it would be sent. */
  readonly request: z.input<typeof storedActionRequest>;
  /** It was changed or deleted after it was applied. That counts once a redo has covered `appliedOn`. */
  readonly correction?: "changed" | "deleted";
}

export const ACTION_COLUMNS = ["id", "effectiveOn", "storedAt", "appliedOn", "request", "correction"];

const ACTION_ID = /^\d{4}-\d\d-\d\d\.[\w-]{1,40}\.[a-z-]{1,40}$/;

function rangeOf(from: string | undefined, to: string | undefined): Range {
  return { from, to: to && `${to}~` };
}

function isWithin({ effectiveOn }: StoredAction, from = effectiveOn, to = effectiveOn): boolean {
  return effectiveOn >= from && effectiveOn <= to;
}

/** With the head's change, which may not be saved among them yet. */
async function pendingActions(table: Table, head: Head, from?: string, to?: string): Promise<StoredAction[]> {
  const items = await table.query<StoredAction | null>(PENDING_ACTIONS, rangeOf(from, to));
  const byId = new Map(items.map(({ sk, body }) => [sk, body]));
  const { change } = head.body;
  if (change) byId.set(change.id, change.action);
  return [...byId.values()].flatMap((action) => (action && isWithin(action, from, to) ? action : []));
}

/** An action that the last rolled day applied is still among the pending ones. Only the head shows that it was applied. */
async function appliedAction(
  table: Table,
  history: History | undefined,
  id: string,
): Promise<StoredAction | undefined> {
  const latest = history?.latest.actions.find((action) => action.id === id);
  return latest ?? (await table.get<StoredAction>({ pk: APPLIED_ACTIONS, sk: id }))?.body;
}

/** Those of one day apply in the order in which they were first stored. */
export function inOrderOfApplication(actions: readonly StoredAction[]): StoredAction[] {
  return actions.toSorted(
    (a, b) =>
      compareText(a.effectiveOn, b.effectiveOn) ||
      Date.parse(a.storedAt) - Date.parse(b.storedAt) ||
      compareText(a.id, b.id),
  );
}

/** What the roll of `day` must apply. */
export async function dueActions(table: Table, day: Day, head: Head): Promise<StoredAction[]> {
  const { history } = head;
  const date = formatDay(day);
  const corrected = await readCorrectedActions(table, head);
  const due = Object.values(corrected).flatMap((each) =>
    each && !each.appliedOn && each.effectiveOn <= date ? each : [],
  );
  for (const action of await pendingActions(table, head, undefined, date)) {
    if (action.id in corrected) continue;
    const isNew = !history || action.effectiveOn > history.last;
    if (isNew || !(await appliedAction(table, history, action.id))) due.push(action);
  }
  return inOrderOfApplication(due);
}

/** Those that take effect within a span of dates, by ID. */
export async function storedActions(table: Table, head: Head, from?: string, to?: string): Promise<StoredAction[]> {
  // In the order in which an action passes through them, so that none is missed while a roll runs.
  const pending = await pendingActions(table, head, from, to);
  const later = await readHead(table);
  const applied = (await table.query<StoredAction>(APPLIED_ACTIONS, rangeOf(from, to))).map(({ body }) => body);
  const all = [...pending, ...(later.history?.latest.actions ?? []), ...applied];
  const byId = {
    ...Object.fromEntries(all.map((each) => [each.id, each])),
    ...(await readCorrectedActions(table, later)),
  };
  return Object.values(byId)
    .flatMap((action) => (action && isWithin(action, from, to) ? action : []))
    .sort((a, b) => compareText(a.id, b.id));
}

export async function listActions(table: Table, from?: string, to?: string): Promise<StoredAction[]> {
  // It throws while a restore has brought back only some of them.
  await readPointer(table);
  return storedActions(table, await readHead(table), from, to);
}

export interface ActionEdit<Result> {
  /** What to store in the action's place: null deletes it, and undefined leaves it as it is. */
  readonly store: StoredAction | null | undefined;
  readonly result: Result;
}

/**
 * Changes an action with one write of the head, so wholly before a roll's commit or wholly after it. If the head has
 * moved, `edit` decides again, and may now refuse.
 */
export function editAction<Result>(
  table: Table,
  id: string,
  edit: (known: StoredAction | undefined, history: History | undefined) => ActionEdit<Result>,
): Promise<Result> {
  return retryLostRaces(async () => {
    const head = await readHead(table);
    await saveChange(table, head);
    const pending = await table.get<StoredAction | null>({ pk: PENDING_ACTIONS, sk: id });
    const corrected = await readCorrectedActions(table, head);
    const known = id in corrected ? corrected[id] : ((await appliedAction(table, head.history, id)) ?? pending?.body);
    const { store: action, result } = edit(known ?? undefined, head.history);
    if (action === undefined) return result;
    const isCommitted =
      id in corrected || known?.appliedOn
        ? await commitCorrected(table, head, { [id]: action })
        : await commitChange(table, head, { id, action, replaces: pending?.tag });
    return isCommitted ? result : LOST_RACE;
  });
}

/** Refuses to touch an applied action, unless the user means to `correct` it. */
export function checkCorrectable({ id, appliedOn }: StoredAction, correct: boolean | undefined): void {
  if (!appliedOn || correct) return;
  const message =
    `${id} was applied on ${appliedOn}. To change or delete it, add --correct (the route takes correct=true), ` +
    `and then run "kontrakt roll --redo --date ${appliedOn}".`;
  throw new KontraktError("conflict", message, { parameter: "action", value: id, action: id, appliedOn });
}

/** An applied action stays, marked, until a redo has undone it. */
export async function deleteAction(table: Table, id: string, correct?: boolean): Promise<StoredAction> {
  const unknown = refusal("action", id, "is not in the store", "the id of a stored action", "not-found");
  if (!ACTION_ID.test(id)) throw unknown;
  return editAction(table, id, (action) => {
    if (!action) throw unknown;
    checkCorrectable(action, correct);
    const marked = action.appliedOn ? { ...action, correction: "deleted" as const } : null;
    return { store: marked, result: marked ?? action };
  });
}
