import { KontraktError } from "../../core/errors.ts";
import { listOf } from "../../core/text.ts";
import { MORE_PAGES } from "../../files/notes.ts";
import type { Catalogue } from "../../model/catalogue.ts";
import { Rulebook } from "../../model/rulebook.ts";
import { contentName } from "../../source/content-name.ts";
import { listedOn } from "../../source/records/amendment-builder.ts";
import {
  type Attachments,
  addPlannedImport,
  type ImportOptions,
  listImports,
  undoImport,
} from "../../store/imports.ts";
import type { Table } from "../../store/table.ts";
import { type Day, formatDay, parseDay } from "../../time/day.ts";
import { dayAt, formatInstant, type Instant } from "../../time/instant.ts";
import { packExport } from "../roll/eurex-series.ts";
import { packImportedPrices } from "../roll/imported-prices.ts";
import type { Price } from "../roll/price-file.ts";
import { extentOf } from "./completeness.ts";
import { type Differences, differences, disputes } from "./differences.ts";
import { type Inputs, productOf } from "./inputs.ts";
import { type Choices, canonical, Plan } from "./plan.ts";
import { countsOf, type ImportReport, type Outcome } from "./report.ts";
import { exportedSeries, seriesDay, seriesNote } from "./series-rows.ts";
import { COLUMNS, type TableKind } from "./tables.ts";
import { validateRules } from "./validate-rules.ts";

export interface ImportRequest extends Omit<Choices, "day">, ImportOptions {
  readonly asOf?: Day | undefined;
  /** How the user gives `asOf`, for a message. */
  readonly asOfName: string;
  readonly title: string;
  readonly now: Instant;
  readonly onProgress?: ((step: string) => void) | undefined;
  /** Prices that come and go with the import. They are read under its new terms, and `name` follows from their content. */
  readonly prices?: { readonly name: string; read(rulebook: Rulebook): readonly Price[] } | undefined;
}

interface State extends Pick<ImportReport, "outcome" | "notes" | "doubts"> {
  readonly found: Differences;
  /** The user's own amendments count even if no term changes. */
  readonly hasOwnAmendments?: boolean;
  /** Kept from the plan to its approval, since it takes long to unfold and much memory to hold. */
  readonly before?: Rulebook | undefined;
}

const EXPORTED: readonly TableKind[] = ["products", "hours", "holidays", "ticks", "expirations"];
const NONE: Differences = { items: [], confirmed: 0 };

/** An export shows one day, and only the API's own reply says which. */
function dayOfExport(inputs: Inputs, { asOf, asOfName }: ImportRequest): Day {
  const [date, ...others] = inputs.dates;
  if (asOf !== undefined) return asOf;
  if (date !== undefined && others.length === 0) return parseDay(date, "the reply's date");
  const why = date === undefined ? "" : ` The replies have different dates: ${listOf([...inputs.dates])}.`;
  const message = `Say which day the export shows, with ${asOfName} as YYYY-MM-DD.${why}`;
  throw new KontraktError("invalid-parameter", message, { parameter: asOfName });
}

/**
 * Names an import by what it says, not by how its files are called, saved or sorted. Rows of products that the
 * catalogue lacks do not count yet, so the same file has an effect again once a product list has brought them.
 */
function nameOf(inputs: Inputs, choices: object, rulebook: Rulebook, day: Day): string {
  const listed = new Set(inputs.rows("products").map(({ product }) => product));
  const tables = (Object.keys(COLUMNS) as TableKind[]).map((kind) => {
    const lines = inputs.rows(kind).flatMap((row) => {
      const cells: Readonly<Record<string, unknown>> = row;
      const id = productOf(cells);
      const counts = !EXPORTED.includes(kind) || listed.has(id) || listedOn(rulebook, id, day);
      return counts ? JSON.stringify(Object.keys(COLUMNS[kind]).map((column) => cells[column])) : [];
    });
    return contentName([...new Set(lines)].sort().join());
  });
  const amendments = inputs.amendments.map(({ value }) => canonical(value)).sort();
  return contentName(canonical([choices, tables, amendments]));
}

/** Stores what the files say and publishes it, all or nothing. */
export async function runImport(table: Table, inputs: Inputs, request: ImportRequest): Promise<ImportReport> {
  inputs.check();
  const { now, title, calendar, ownDates, onProgress } = request;
  const pages = inputs.unfinished.map(({ file }) => file);
  const extent = extentOf(request.extent, pages);
  const hasExport = EXPORTED.some((kind) => inputs.rows(kind).length > 0);
  const day = hasExport ? dayOfExport(inputs, request) : (request.asOf ?? dayAt(now));
  const [renamed, reused] = [request.renamed, request.reused].map((ids = []) =>
    ids.map((id) => id.toUpperCase()).sort(),
  );
  const choices = { extent, calendar, renamed, reused, ownDates };
  let state: State = { outcome: "unchanged", found: NONE, notes: [], doubts: [] };

  const approve = (before: Catalogue, after: Catalogue): Attachments | undefined => {
    onProgress?.("Checking the new terms");
    const [old, next] = [state.before ?? new Rulebook(before), new Rulebook(after)];
    validateRules(old, next, title, inputs.faults);
    const series = exportedSeries(inputs, next, day);
    inputs.faults.refuseIfAny();
    const prices = request.prices?.read(next) ?? [];
    const found = differences(old, next);
    const seenOn = ownDates ? seriesDay(inputs, day) : day;
    const notes = [...state.notes, ...seriesNote(series, seenOn), ...disputes(old, next)];
    state = { ...state, before: undefined };
    if (found.items.length + found.confirmed + series.size + prices.length === 0 && !state.hasOwnAmendments) {
      return undefined;
    }
    state = { ...state, found, notes, outcome: request.dryRun ? "dry-run" : "imported" };
    onProgress?.("Publishing");
    const about = { seenOn: formatDay(seenOn), isPartial: extent === "partial" || extent === "paged" };
    const [ofSeries, ofPrices] = [packExport(table, series, about), packImportedPrices(table, prices)];
    return { ...ofSeries, ...ofPrices, items: [...ofSeries.items, ...ofPrices.items] };
  };
  const { id, revision, warnings } = await addPlannedImport(
    table,
    {
      title,
      storedAt: formatInstant(now),
      approve,
      async plan(before, stored) {
        onProgress?.("Comparing with the catalogue");
        const rulebook = new Rulebook(before);
        const named = { ...choices, ...(hasExport && { day }), ...(request.prices && { prices: request.prices.name }) };
        const name = nameOf(inputs, named, rulebook, day);
        const plan = new Plan(inputs, { ...choices, day }, before, rulebook);
        const isRepeat = stored.entries.some((each) => each.id === name);
        if (!isRepeat) {
          plan.addExport();
          if (inputs.amendments.length > 0) plan.addAmendments(await stored.read());
          plan.addOwnTables();
        }
        const { notes, doubts, amendments } = plan;
        const hasOwnAmendments = amendments.some((each) => each.checked);
        const outcome = isRepeat ? "repeated" : "unchanged";
        state = { outcome, found: NONE, notes, doubts, hasOwnAmendments, before: rulebook };
        return plan.stored(name);
      },
    },
    request,
  );
  const otherDates = [...inputs.dates].filter((date) => hasExport && !ownDates && date !== formatDay(day));
  const dated =
    otherDates.length > 0 ? [`The reply is dated ${listOf(otherDates)}, but is taken as of ${formatDay(day)}.`] : [];
  const paged = pages.map((file) => `${file}: ${MORE_PAGES} Nothing that it lacks counts as gone.`);
  const notes = [...dated, ...paged, ...state.notes, ...warnings];
  return {
    ...reportOf(id, state.outcome, revision, state.found),
    files: inputs.files,
    notes,
    doubts: state.doubts,
  };
}

function reportOf(id: string, outcome: Outcome, revision: string, found: Differences): ImportReport {
  const { items, confirmed } = found;
  return {
    id,
    outcome,
    revision: revision || null,
    files: [],
    notes: [],
    doubts: [],
    counts: countsOf(items),
    confirmed,
    items,
  };
}

/** Takes back an import: the one with this ID, or else the latest. */
export async function runUndo(table: Table, id: string | undefined, dryRun: boolean): Promise<ImportReport> {
  const chosen = id ?? (await listImports(table)).at(-1)?.id;
  if (chosen === undefined) throw new KontraktError("not-found", "There is no import to undo.");
  const { before, after, revision } = await undoImport(table, chosen, dryRun);
  const { items } = differences(new Rulebook(before), new Rulebook(after));
  return reportOf(chosen, dryRun ? "dry-run" : "undone", revision, { items, confirmed: 0 });
}
