import { type Decimal, decimal } from "../core/decimal.ts";
import type { Day } from "../time/day.ts";

export const OPTION_TYPES = ["call", "put"] as const;
export type OptionType = (typeof OPTION_TYPES)[number];

/** The version of a series that no corporate action has adjusted. */
export const STANDARD_VERSION = 0;

/** What tells the series of one product apart. */
export interface SeriesId {
  /** As `contractName` gives it. */
  readonly contract: string;
  readonly type: OptionType;
  readonly strike: Decimal;
  /** Each adjustment raises it by one, so a series from before a split never collides with one from after it. */
  readonly version: number;
}

export interface Series extends SeriesId {
  /** The product's size for a standard series. An adjusted series has its own. */
  readonly contractSize: Decimal;
}

/** The series of one product, as an export of Eurex's showed them on a day. */
export interface EurexSeries {
  readonly seenOn: Day;
  readonly series: readonly SeriesId[];
}

/** One string for one series, however its strike is written: `2012-12/call/4775/0`. */
export function seriesKey({ contract, type, strike, version }: SeriesId): string {
  return `${contract}/${type}/${decimal(strike)}/${version}`;
}

/** The strikes of one contract's standard series, each in its shortest form. A LEPO is among the calls. */
export type StandardStrikes = Readonly<Record<OptionType, ReadonlySet<Decimal>>>;

export const NO_STRIKES: StandardStrikes = { call: new Set(), put: new Set() };

/** By contract name. Adjusted series are left out: they do not count towards a minimum (2.6.10.1 (10)). */
export function standardStrikes(series: Iterable<SeriesId>): Map<string, StandardStrikes> {
  const byContract = new Map<string, Record<OptionType, Set<Decimal>>>();
  for (const { contract, type, strike, version } of series) {
    if (version !== STANDARD_VERSION) continue;
    const strikes = byContract.get(contract) ?? { call: new Set(), put: new Set() };
    byContract.set(contract, strikes);
    strikes[type].add(decimal(strike));
  }
  return byContract;
}

/** What says which series a row of a table is about. */
export const SERIES_COLUMNS = ["contract", "type", "strike", "version", "contractSize"];
