import { OPTION_TYPES } from "../../model/series.ts";
import { explain, timeZone, versionField } from "../../operation/common-fields.ts";
import { choiceField, contractField, decimalField, instantField, textField } from "../../operation/fields.ts";
import { BASIS_COLUMNS, rulebookOperation } from "../../operation/operation.ts";
import { dayAt } from "../../time/instant.ts";
import { readOrder } from "./order.ts";
import { orderCheckAnswer } from "./order-check.ts";

const SYMBOL = "A product, or a symbol such as FGBLZ6, ODAX SI 20270319 CS EU C 23500 0 or FGBL.S.DEC26.MAR27.";

export const checkOrder = rulebookOperation({
  summary: "Whether an order is valid: its product, contract, market, strike and price.",
  path: "/v1/order-check",
  input: {
    symbol: textField(SYMBOL).regex(/\S/, "some text"),
    contract: contractField("The contract's month, or the day on which it ends.").optional(),
    type: choiceField(OPTION_TYPES, "Call or put.").optional(),
    strike: decimalField("The option's strike.").optional(),
    version: versionField("The series' version: 0 unless a corporate action has adjusted it."),
    price: decimalField("The price or premium, as the product is quoted.", "any").optional(),
    at: instantField("The instant, in ISO 8601. Frankfurt time if it has no offset. Now unless given."),
    timeZone,
    explain,
  },
  seriesOf({ rulebook, now }, { at = now, ...input }) {
    const { product, strike } = readOrder(rulebook, { ...input, at });
    return strike === undefined ? undefined : { product: product.id, day: dayAt(at) };
  },
  run: ({ rulebook, now, eurexSeries }, { at = now, explain, ...input }) =>
    orderCheckAnswer(readOrder(rulebook, { ...input, at }), explain, eurexSeries),
  columns: ["check", "result", "reason", ...BASIS_COLUMNS],
  rows: ({ checks }) => checks,
  command: {
    name: "order-check",
    summary: "whether an order is valid, and why not",
    argument: { usage: "<symbol>", field: "symbol", description: SYMBOL },
    list: "checks",
    examples: [
      "FGBLH7 --price 127.35 --at 2026-12-22T10:00",
      "ODAX SI 20270319 CS EU C 23517 0",
      "ALV --contract 2027-03 --type put --strike 400 --price 12.35",
    ],
  },
});
