import { refusal } from "../core/errors.ts";
import { type Day, formatDay, parseDay } from "../time/day.ts";
import { formatMonth, MONTH_FORM, type Month, monthOfDay, monthOfText } from "../time/month.ts";

/** Which contract of a product: its month, and its day where a month has several. */
export interface ContractKey {
  readonly month: Month;
  readonly day?: Day;
}

export function datedContract(day: Day): ContractKey {
  return { month: monthOfDay(day), day };
}

export function contractName(key: ContractKey): string {
  return key.day === undefined ? formatMonth(key.month) : formatDay(key.day);
}

export function parseContract(text: string, parameter = "contract"): ContractKey {
  if (MONTH_FORM.test(text)) return { month: monthOfText(text, parameter) };
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return datedContract(parseDay(text, parameter));
  const forms = "a contract month as YYYY-MM, or YYYY-MM-DD for a contract that is named by its day";
  throw refusal(parameter, text, "does not name a contract", forms);
}
