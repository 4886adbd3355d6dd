import * as z from "zod";
import { KontraktError, refusal } from "../../core/errors.ts";
import { fileSettingFields, TABLE_TYPES } from "../../files/upload.ts";
import { pageFields } from "../../operation/common-fields.ts";
import { choiceField, dayField, flagField, textField } from "../../operation/fields.ts";
import { pageOf } from "../../operation/paging.ts";
import { contentName } from "../../source/content-name.ts";
import { DraftTable } from "../../store/draft-table.ts";
import { requestDeadline, storeOperation } from "../../store/operation.ts";
import { formatDay } from "../../time/day.ts";
import { storedActionRequest } from "./action-request.ts";
import { ACTION_COLUMNS, deleteAction, listActions } from "./action-store.ts";
import { readPriceFile } from "./price-file.ts";
import { CATCH_UP, loadRollContext } from "./roll.ts";
import { MAX_REASON_LENGTH, previewOf, priceFaults, rollOrRedo } from "./run.ts";
import { storeActions } from "./store-action.ts";
import { storePrices as writePrices } from "./store-prices.ts";
import { storeSuppliedSeries } from "./supplied.ts";

/** What a function's memory and time allow. */
const UPLOADED = { settingsAs: "parameters", limits: { rows: 100_000, unzippedBytes: 50 * 1024 * 1024 } } as const;
const MAX_PRICE_DATES = 400;

const correct = flagField("Allows it for an action that was applied. It counts after a redo from that day.");

export const storePrices = storeOperation({
  summary: "Stores reference prices: a table or a JSON list with product, price and optionally contract and date.",
  path: "/v1/admin/prices",
  input: {
    rollDate: dayField("The roll that they are for. A price without a date is of the trading day before.").optional(),
    source: textField("A name for the report. An upload replaces the bad rows of the last one of its name.").optional(),
    ...fileSettingFields,
  },
  upload: TABLE_TYPES,
  async run({ file, today, reader, data }, input) {
    const rulebook = await (await data()).rulebook();
    const rollDay = input.rollDate === undefined ? undefined : rulebook.market.exchange.onOrAfter(input.rollDate);
    const source = input.source || `upload ${contentName(Buffer.from(file).toString("latin1"))}`;
    const options = { ...input, ...UPLOADED, source, rollDay, today };
    return writePrices(reader.table, readPriceFile(file, rulebook, options), MAX_PRICE_DATES);
  },
});

export const supplySeries = storeOperation({
  summary: "Stores the series that another exchange sent for one day: contract, strike and optionally type.",
  path: "/v1/admin/products/{id}/series",
  input: { rollDate: dayField("The day on which they trade at Eurex."), ...fileSettingFields },
  upload: TABLE_TYPES,
  run: async ({ id, file, reader, data }, input) =>
    storeSuppliedSeries(reader.table, await (await data()).product(id), input.rollDate, file, {
      ...input,
      ...UPLOADED,
    }),
});

export const storeCorporateAction = storeOperation({
  summary: "Stores a corporate action, which the roll applies once on its ex-day.",
  path: "/v1/admin/corporate-actions",
  input: { allProducts: flagField("Stores it for every product on the same share too."), correct },
  body: storedActionRequest,
  run: async ({ now, reader, data }, { allProducts, correct, ...action }) =>
    storeActions(reader.table, await (await data()).rulebook(), action, { now, allProducts, correct }),
});

export const listCorporateActions = storeOperation({
  summary: "The stored corporate actions, applied or not, by the day on which they take effect.",
  path: "/v1/admin/corporate-actions",
  input: {
    product: textField("Only this product's.").optional(),
    from: dayField("The first day.").optional(),
    to: dayField("The last day.").optional(),
    ...pageFields(1000, 5000),
  },
  async run({ reader, data }, input) {
    const [from, to] = [input.from, input.to].map((day) => (day === undefined ? undefined : formatDay(day)));
    if (from && to && to < from) throw refusal("to", to, "is before from", `${from} or later`);
    const id = input.product === undefined ? undefined : (await (await data()).product(input.product)).id;
    const actions = (await listActions(reader.table, from, to)).filter(({ request }) => !id || request.product === id);
    return pageOf(actions, (action) => action.id, input);
  },
  columns: ACTION_COLUMNS,
});

export const deleteCorporateAction = storeOperation({
  summary: "Deletes a corporate action that is not yet applied, or marks an applied one for a redo to undo.",
  method: "DELETE",
  path: "/v1/admin/corporate-actions/{action}",
  input: { action: z.string(), correct },
  run: ({ reader }, input) => deleteAction(reader.table, input.action, input.correct),
});

export const runRoll = storeOperation({
  summary: "Rolls a day, after any that were missed. If its status is stopped, repeat the request to continue.",
  method: "POST",
  path: "/v1/admin/rolls/{date}",
  input: {
    date: dayField("The day."),
    catchUp: choiceField(CATCH_UP, "Roll all missed days, however many, or none of them.").optional(),
    dryRun: flagField("Stores nothing, and allows a day that has not begun. The answer has the report."),
    acceptJumps: flagField("Uses prices above twice or below half the last one used."),
    strict: flagField("Answers 409, after rolling, if a price was held, overdue or bad, or none was used."),
    redo: flagField("Rolls again from this day to the last rolled one, with the prices and actions stored now."),
    reason: textField("With redo: why. It is kept with the replaced reports.", MAX_REASON_LENGTH).optional(),
    currentData: flagField("With redo: uses today's published data, and not each day's own."),
  },
  async run({ today, now, reader }, { date: day, dryRun, strict, ...options }) {
    const mustStop = requestDeadline();
    const table = dryRun ? new DraftTable(reader.table) : reader.table;
    const context = { ...(await loadRollContext(reader)), table, mustStop };
    const outcome = await rollOrRedo(context, { ...options, day, now, today: dryRun && day > today ? day : today });
    const faults = strict ? priceFaults(outcome) : [];
    if (faults.length > 0) throw new KontraktError("conflict", [outcome.message, ...faults].join(" "), { faults });
    return dryRun ? previewOf(table, day, outcome) : outcome;
  },
});
