import { asOf, explain, family, kind, pageFields } from "../../operation/common-fields.ts";
import { choiceField, dayField, decimalField, flagField, textField } from "../../operation/fields.ts";
import { BASIS_COLUMNS, marketOperation, productOperation, rulebookOperation } from "../../operation/operation.ts";
import { FIRST_DAY } from "../../time/day.ts";
import { changesAnswer, HISTORY_TERMS, historyAnswer } from "./history.ts";
import { priceCheckAnswer } from "./price-check.ts";
import { productAnswer } from "./product.ts";
import { productsAnswer } from "./products.ts";

export const getProduct = productOperation({
  summary: "A product's terms on a day, each with its source.",
  path: "/v1/products/{id}",
  // The answer always explains itself, in `terms`.
  input: { asOf, explain },
  run: ({ product, today }, { asOf = today }) => productAnswer(product, asOf),
  command: {
    name: "show",
    summary: "a product's terms, or a contract's dates",
    examples: ["FDAX", "ALV --as-of 2009-04-01 --explain", "FESX DEC26"],
  },
});

const SEARCH_TEXT = "An ID, a name or a part of one, or a symbol.";

export const listProducts = rulebookOperation({
  summary: "Products with their main terms: by ID, or with q the best match first.",
  path: "/v1/products",
  input: { asOf, q: textField(SEARCH_TEXT).optional(), family, kind, ...pageFields(100, 5000) },
  run: ({ rulebook, today }, { asOf = today, ...input }) => productsAnswer(rulebook, { ...input, asOf }),
  columns: [
    "id",
    "name",
    "kind",
    "family",
    "status",
    "group",
    "underlying",
    "homeMarket",
    "currency",
    "contractSize",
    "sizeUnit",
    "tickSize",
    "tickValue",
    "settlement",
    "exerciseStyle",
    ...BASIS_COLUMNS,
  ],
  command: {
    name: "products",
    summary: "search or list the products",
    argument: { usage: "[text]", field: "q", description: SEARCH_TEXT },
    columns: ["id", "name", "kind", "currency", "contractSize", "tickSize", "family"],
    examples: ["bund", "Muenchener --kind option", "--as-of 2012-10-01 --all --format csv"],
  },
});

export const listFamilies = marketOperation({
  summary: "The product families, with their sections of the rulebook.",
  path: "/v1/families",
  input: {},
  run: ({ market }) => ({ items: market.data.families }),
  columns: ["id", "name", "kind", "section"],
  command: { name: "families", summary: "the product families", examples: [""] },
});

export const checkPrice = productOperation({
  summary: "Whether a price is on the tick grid, and the nearest valid prices.",
  path: "/v1/products/{id}/price-check",
  input: {
    price: decimalField("The price or premium, as the product is quoted.", "any"),
    strategy: flagField("The price is that of a spread between two futures contracts, which can have a finer tick."),
    asOf,
    explain,
  },
  run: ({ product, today }, { asOf = today, ...input }) => priceCheckAnswer(product, { ...input, asOf }),
  command: {
    name: "price-check",
    summary: "whether a price is on the tick grid",
    examples: ["FDAX --price 24310.5", "FESX --price -20.25 --strategy"],
  },
});

const CHANGE_COLUMNS = [
  "date",
  "term",
  "oldValue",
  "newValue",
  "source",
  "after",
  "dateKnown",
  "label",
  "section",
  "note",
];

export const getHistory = productOperation({
  summary: "Each dated change to a product's terms, oldest first.",
  path: "/v1/products/{id}/history",
  timeless: true,
  input: { asOf: dayField("Leaves out the changes after this day.").optional(), explain },
  run: ({ product }, { asOf }) => historyAnswer(product, asOf),
  columns: [...CHANGE_COLUMNS, ...BASIS_COLUMNS],
  command: { name: "history", summary: "each change to a product's terms", examples: ["ALV", "FESX --format csv"] },
});

export const listChanges = rulebookOperation({
  summary: "What changed between two days, across the catalogue.",
  path: "/v1/changes",
  input: {
    from: dayField("The first day. The earliest unless given.").optional(),
    to: dayField("The last day, which counts too. Today in Frankfurt unless given.").optional(),
    term: choiceField(HISTORY_TERMS, "Only the changes to this term.").optional(),
    family,
    kind,
    ...pageFields(500, 2000),
    explain,
  },
  run: ({ rulebook, today }, { from = FIRST_DAY, to = today, ...input }) =>
    changesAnswer(rulebook, { ...input, from, to }),
  columns: ["product", "family", ...CHANGE_COLUMNS, "edition"],
  command: {
    name: "changes",
    summary: "what changed between two days, across products",
    examples: ["--from 2009-01-01 --to 2012-12-31 --term contractSize --kind option"],
  },
});
