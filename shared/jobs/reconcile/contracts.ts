import { type ContractKey, contractName } from "../../model/contract-key.ts";
import { isKnown } from "../../model/evaluate.ts";
import { lastListed } from "../../model/listing.ts";
import { type Day, formatDay } from "../../time/day.ts";
import { firstDayOf, type Month, monthOfDay } from "../../time/month.ts";
import { contractEndingOn } from "../../topics/symbols/contracts.ts";
import type { CheckedProduct } from "./checked-product.ts";
import { checkDates, type TheirDate } from "./dates.ts";

/** A date this close to the end of a contract that the file otherwise lacks is a wrong date, not another contract. */
const NEAR_DAYS = 7;

/** What a row says about its contract. */
export interface ContractRow {
  readonly row: number;
  readonly month: Month | undefined;
  readonly dates: readonly TheirDate[];
}

/** Compares the contracts of one product in a file with those that are listed. */
export class ContractCheck {
  readonly #checked: CheckedProduct;
  /** Nothing where the cycle is unknown. */
  readonly #listed: ReadonlyMap<string, ContractKey> | undefined;
  readonly #seen = new Set<string>();
  readonly #byDay = new Map<Day, ContractKey | undefined>();
  /** Rows with a date on which no contract ends. They are judged once the whole file is read. */
  readonly #unmatched = new Map<Day, ContractRow[]>();

  constructor(checked: CheckedProduct) {
    const { schedule, asOf } = checked;
    this.#checked = checked;
    this.#listed =
      schedule.spec.terms.cycle && new Map(schedule.listing.on(asOf).map((key) => [contractName(key), key]));
  }

  /** Checks a row, and gives the name of its contract if that is known by now. */
  add(entry: ContractRow): string | null {
    const [first] = entry.dates;
    if (entry.month === undefined && !first) return null;
    if (!this.#listed) this.#checked.addUnknownTerm("cycle", entry.row);
    const key = this.#keyOf(entry);
    if (key) return this.#check(key, entry);
    if (!this.#listed || !first) return null;
    const unmatched = this.#unmatched.get(first[1]) ?? [];
    this.#unmatched.set(first[1], unmatched);
    unmatched.push(entry);
    return null;
  }

  /** For a row that cannot be checked: its contract is in the file all the same. */
  markSeen(entry: ContractRow): string | null {
    const key = this.#keyOf(entry);
    if (key) this.#seen.add(contractName(key));
    return key ? contractName(key) : null;
  }

  finish(): void {
    if (this.#seen.size + this.#unmatched.size === 0) return;
    const { schedule } = this.#checked;
    const absent = [...(this.#listed ?? [])].filter(([name]) => !this.#seen.has(name)).map(([, key]) => key);
    for (const [day, entries] of this.#unmatched) {
      const gap = (key: ContractKey): number => Math.abs(lastListed(schedule, key) - day);
      const [near] = absent.filter((key) => gap(key) <= NEAR_DAYS).sort((a, b) => gap(a) - gap(b));
      for (const entry of entries) {
        if (near) this.#check(near, entry);
        else this.#unexpected(entry.row, null, formatDay(day), "No contract ends on that day.");
      }
    }
    for (const key of absent) {
      const contract = contractName(key);
      if (this.#seen.has(contract)) continue;
      const found = {
        row: null,
        contract,
        field: "missingContract",
        theirs: null,
        ours: contract,
        note: null,
      } as const;
      this.#checked.addDifference(schedule.cycleTermOf(key), found);
    }
  }

  #keyOf({ month, dates }: ContractRow): ContractKey | undefined {
    const day = dates[0]?.[1];
    const expiring = day === undefined ? undefined : this.#expiringOn(day);
    if (month === undefined) return expiring;
    // A weekly contract's row often has its month beside its date.
    return expiring?.day !== undefined && expiring.month === month ? expiring : { month };
  }

  #expiringOn(day: Day): ContractKey | undefined {
    if (!this.#listed) return undefined;
    if (!this.#byDay.has(day)) {
      const { product, schedule } = this.#checked;
      const undated = (key: ContractKey): boolean => !isKnown(schedule.date("lastTradingDay", key));
      const key = contractEndingOn(product, day, schedule) ?? schedule.listing.inMonth(monthOfDay(day)).find(undated);
      this.#byDay.set(day, key);
    }
    return this.#byDay.get(day);
  }

  /** A spreadsheet turns the month in a contract's cell into its first day. That is a month, unless a contract ends then. */
  monthIn(named: ContractKey | undefined): Month | undefined {
    if (named?.day === undefined) return named?.month;
    return named.day === firstDayOf(named.month) && !this.#expiringOn(named.day) ? named.month : undefined;
  }

  #check(key: ContractKey, { row, dates }: ContractRow): string {
    const { schedule, asOf, findings } = this.#checked;
    const name = contractName(key);
    this.#seen.add(name);
    if (!this.#listed) {
      if (schedule.spec.terms.lastTradingDay) checkDates(this.#checked, row, key, dates);
    } else if (this.#listed.has(name)) {
      findings.count("contract");
      checkDates(this.#checked, row, key, dates);
    } else if (schedule.has(key)) {
      const end = lastListed(schedule, key);
      this.#unexpected(row, key, name, end < asOf ? `It ended on ${formatDay(end)}.` : "It is not listed yet.");
      checkDates(this.#checked, row, key, dates);
    } else this.#unexpected(row, key, name, "It is outside the listing cycle.");
    return name;
  }

  #unexpected(row: number, key: ContractKey | null, theirs: string, note: string): void {
    const checked = this.#checked;
    const found = { row, contract: key && theirs, field: "unexpectedContract", theirs, ours: null, note } as const;
    checked.findings.count("contract");
    checked.addDifference(key ? checked.schedule.cycleTermOf(key) : "cycle", found);
  }
}
