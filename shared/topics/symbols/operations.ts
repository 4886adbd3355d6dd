import { OPTION_TYPES } from "../../model/series.ts";
import { asOf, versionField } from "../../operation/common-fields.ts";
import { choiceField, contractField, decimalField, textField } from "../../operation/fields.ts";
import { productOperation, rulebookOperation } from "../../operation/operation.ts";
import { resolveAnswer } from "./resolve.ts";
import { symbolsAnswer } from "./symbols.ts";

export const resolveSymbol = rulebookOperation({
  summary: "The product, contract or series that a name or symbol means, or the candidates.",
  path: "/v1/resolve",
  input: {
    q: textField("An ID, a name or a symbol, such as Bund, FGBLZ6 or C OESX 20260213 4775.").regex(/\S/, "some text"),
    asOf,
  },
  run: ({ rulebook, today }, { q, asOf = today }) => resolveAnswer(rulebook, q, asOf),
  command: {
    name: "resolve",
    summary: "what a name or symbol means",
    argument: { usage: "<text>", field: "q", description: "An ID, a name or a symbol." },
    list: "candidates",
    examples: ['"Bund future"', "ODAX SI 20261218 CS EU C 23500 0"],
  },
});

export const listSymbols = productOperation({
  summary: "What Eurex, data vendors and brokers call a product, a contract or a series.",
  path: "/v1/products/{id}/symbols",
  input: {
    contract: contractField("One contract, as YYYY-MM or YYYY-MM-DD.").optional(),
    type: choiceField(OPTION_TYPES, "With contract and strike, one series.").optional(),
    strike: decimalField("The series' strike.").optional(),
    version: versionField("The series' version. 0 unless given."),
    asOf,
  },
  run: ({ product, today }, { asOf = today, ...question }) => symbolsAnswer(product, { ...question, asOf }),
  columns: ["vendor", "symbol", "description", "source"],
  command: {
    name: "symbols",
    summary: "what vendors and brokers call a product, contract or series",
    examples: ["FGBL --contract 2026-12", "OESX --contract 2026-12 --type call --strike 5000", '"RXZ6 Comdty"'],
  },
});
