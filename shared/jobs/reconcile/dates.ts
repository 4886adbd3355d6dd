import { type ContractKey, contractName } from "../../model/contract-key.ts";
import type { DateTerm } from "../../model/date-rule.ts";
import { isKnown } from "../../model/evaluate.ts";
import { type Day, formatDay } from "../../time/day.ts";
import type { CheckedProduct } from "./checked-product.ts";
import type { MasterCells } from "./columns.ts";
import type { DateField } from "./report.ts";

/** Our dates that each column may hold. "Expiry" and "expiration" mean different days in different systems. */
const MEANINGS: Readonly<Record<DateField, readonly [DateTerm, ...DateTerm[]]>> = {
  lastTradingDay: ["lastTradingDay"],
  finalSettlementDay: ["finalSettlementDay"],
  expiry: ["lastTradingDay", "finalSettlementDay"],
  expirationDay: ["lastTradingDay", "finalSettlementDay", "expirationDay"],
  settlementDay: ["settlementDay"],
};

/** A date that a row gives. */
export type TheirDate = readonly [DateField, Day];

/** The date that best identifies the contract comes first. A day in the contract's name counts as its expiry. */
export function datesOf(cells: MasterCells, named: ContractKey | undefined): TheirDate[] {
  const dates: (readonly [DateField, Day | undefined])[] = [
    ["expiry", named?.day],
    ["lastTradingDay", cells.lastTradingDay],
    ["finalSettlementDay", cells.finalSettlementDay],
    ["expiry", cells.expiry?.day === named?.day ? undefined : cells.expiry?.day],
    ["expirationDay", cells.expirationDay],
    ["settlementDay", cells.settlementDay],
  ];
  return dates.filter((date): date is TheirDate => date[1] !== undefined);
}

export function checkDates(checked: CheckedProduct, row: number, key: ContractKey, dates: readonly TheirDate[]): void {
  const { schedule } = checked;
  for (const [field, theirs] of dates) {
    const terms = MEANINGS[field];
    const [term] = terms;
    const agrees = terms.some((each) => schedule.date(each, key) === theirs);
    const ours = schedule.date(term, key);
    if (!agrees && !isKnown(ours)) {
      checked.addUnknownTerm(term, row);
      continue;
    }
    checked.findings.count(field);
    if (agrees || !isKnown(ours)) continue;
    const settles = terms.length > 1 ? schedule.date("finalSettlementDay", key) : ours;
    const note = isKnown(settles) && settles !== ours ? `The final settlement day is ${formatDay(settles)}.` : null;
    const found = { row, contract: contractName(key), field, theirs: formatDay(theirs), ours: formatDay(ours), note };
    checked.addDifference(schedule.termOf(term, key), found, key);
  }
}
