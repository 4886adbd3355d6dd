import type { Product } from "../../model/product.ts";
import { reasonUnknown } from "../../model/spec.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { monthOfDay } from "../../time/month.ts";
import { describeReason } from "../../topics/strikes/introduction-reasons.ts";
import type { StoredAction } from "./action-store.ts";
import { applyAction } from "./adjust.ts";
import { retire, retirement, withNewContracts } from "./contracts.ts";
import type { ProductExport } from "./eurex-series.ts";
import type { DayInputs } from "./inputs.ts";
import { carriedPrices, type LastPrice, type Pricing } from "./jump-guard.ts";
import type { ListedSeries } from "./listed-series.ts";
import { addedByEurex, type Introduction, withDemandedSeries, withSuppliedSeries } from "./new-series.ts";
import { type ActionReport, emptyReport, type ProductReport, type Skipped, withAdditions } from "./report.ts";
import { takeExport } from "./take-export.ts";

const MAX_FAILURE_LENGTH = 400;

export interface ProductRoll extends Pricing {
  readonly listedSeries: ListedSeries;
  readonly report: ProductReport;
}

/** A takeover ends the product, until a later source or amendment says that the ID is listed. */
function stillSettled(product: Product | undefined, day: Day, settledOn: string | undefined): string | undefined {
  const listedFrom = product?.on(day).spec.clauses.status?.from ?? "";
  return settledOn !== undefined && listedFrom <= settledOn ? settledOn : undefined;
}

/** Why a listed product gets no new series that day. */
function whySkipped(product: Product, day: Day, settledOn: string | undefined): Omit<Skipped, "contracts"> | undefined {
  if (settledOn) return { reason: "settled", message: `A takeover ended its contracts on ${settledOn}.` };
  const schedule = product.on(day);
  const { spec, trading } = schedule;
  const reason =
    spec.terms.status === "suspended" ? "suspended" : trading.isOpen(day) ? undefined : "not-a-trading-day";
  if (reason) return { reason, message: describeReason(reason, schedule, day, { month: monthOfDay(day) }) };
  if (spec.terms.cycle) return undefined;
  const why = reasonUnknown(spec, "cycle");
  return { reason: "not-stated", message: `The months that ${spec.id} lists are not known. ${why}` };
}

function addSeries(
  product: Product | undefined,
  inputs: DayInputs,
  { contracts, settledOn }: ListedSeries,
  actions: readonly ActionReport[],
  lastPrices: readonly LastPrice[],
): Introduction {
  const { day } = inputs;
  if (!product?.isListed(day)) {
    const message = "The product is no longer listed. Its contracts stay until they end, and get no new series.";
    return { contracts, skipped: contracts.length > 0 ? [{ contracts: [], reason: "delisted", message }] : [] };
  }
  const skipped = whySkipped(product, day, settledOn);
  if (skipped) return { contracts, skipped: [{ contracts: [], ...skipped }] };
  const schedule = product.on(day);
  const listed = withNewContracts(schedule, day, contracts);
  if (schedule.spec.terms.seriesSuppliedBy) {
    return withSuppliedSeries(schedule, day, listed, inputs.supplied.get(product.id) ?? []);
  }
  if (schedule.spec.kind === "future") return { contracts: listed };
  return withDemandedSeries(schedule, inputs, listed, actions, lastPrices);
}

/** A roll as it goes on, with the report so far. */
type Underway = Pick<ProductRoll, "listedSeries" | "report">;

function withExports(
  product: Product | undefined,
  day: Day,
  underway: Underway,
  exports: readonly ProductExport[],
): Underway {
  if (!product?.isListed(day) || !product.on(day).spec.terms.cycle || underway.listedSeries.settledOn) return underway;
  return exports.reduce(({ listedSeries, report }, each) => {
    const taken = takeExport(product.on(day), day, listedSeries, each);
    const differences = [...(report.differences ?? []), ...taken.differences];
    const caveats = [...report.caveats, ...taken.caveats];
    return {
      listedSeries: taken.listedSeries,
      report: { ...report, caveats, ...(differences.length > 0 && { differences }) },
    };
  }, underway);
}

function withAction(
  product: Product | undefined,
  date: string,
  { listedSeries, report }: Underway,
  action: StoredAction,
): Underway {
  if (!product) throw new Error(`The action ${action.id} is for a product that the catalogue lacks.`);
  const { contracts, report: applied } = applyAction(product, date, action, listedSeries.contracts);
  const actions = [...report.actions, applied];
  if (applied.outcome !== "settled") {
    const adjustedOn = applied.outcome === "adjusted" ? action.effectiveOn : listedSeries.adjustedOn;
    return { listedSeries: { ...listedSeries, contracts, adjustedOn }, report: { ...report, actions } };
  }
  const retired = [...report.retired, ...contracts.map((stored) => retirement(stored, "settled"))];
  return { listedSeries: { ...listedSeries, contracts: [], settledOn: date }, report: { ...report, actions, retired } };
}

function advance(
  product: Product | undefined,
  inputs: DayInputs,
  before: ProductRoll,
  exports: readonly ProductExport[],
): ProductRoll {
  const { day } = inputs;
  const date = formatDay(day);
  const { product: id, contracts: held, settledOn } = before.listedSeries;
  const { live, retired } = retire(product, day, held);
  let underway: Underway = {
    listedSeries: { ...before.listedSeries, contracts: live, settledOn: stillSettled(product, day, settledOn) },
    report: { ...before.report, retired: [...before.report.retired, ...retired] },
  };
  // An export from before an ex-day shows the series that are still to be adjusted.
  const due = inputs.actions.filter(({ request }) => request.product === id);
  const early = exports.filter(({ seenOn }) => due.every(({ effectiveOn }) => seenOn < effectiveOn));
  underway = withExports(product, day, underway, early);
  for (const action of due) underway = withAction(product, date, underway, action);
  const { listedSeries, report } = withExports(product, day, underway, exports.slice(early.length));

  const { actions } = report;
  const lastPrices = carriedPrices(product, day, before.lastPrices, actions.slice(before.report.actions.length));
  const {
    contracts,
    pricing,
    added = [],
    caveats = [],
    ...events
  } = addSeries(product, inputs, listedSeries, actions, lastPrices);
  return {
    lastPrices,
    ...pricing,
    listedSeries: { ...listedSeries, contracts },
    report: {
      ...emptyReport(id),
      ...events,
      added: withAdditions(
        report.added,
        listedSeries.lastExport ? [...addedByEurex(date, contracts), ...added] : added,
      ),
      listed: contracts.filter((stored) => stored.listedOn === date).map((stored) => stored.contract),
      retired: report.retired,
      actions,
      caveats: [...report.caveats.filter(({ code }) => code === "export-outdated"), ...caveats],
      differences: report.differences,
    },
  };
}

/**
 * Rolls one product, without I/O. `before` has its series of the last rolled day. If that is the same day, it also
 * has the report so far, and the roll can only add to both. A product that fails is left as it was.
 */
export function rollProduct(
  product: Product | undefined,
  inputs: DayInputs,
  before: ProductRoll,
  exports: readonly ProductExport[] = [],
): ProductRoll {
  try {
    return advance(product, inputs, before, exports);
  } catch (error) {
    const failed = ((error instanceof Error && error.message) || String(error)).slice(0, MAX_FAILURE_LENGTH);
    return { ...before, report: { ...before.report, failed } };
  }
}
