import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { buildSchema, graphql } from "graphql";
import { close, listen } from "../../../infra/local/listen.ts";
import { hasReference, referenceRows } from "../../reference.ts";

export const KEY = "0f0e-not-a-real-key";
export const DAY = "2026-08-03";

const table = (header, ...rows) =>
  rows.map((row) => Object.fromEntries(header.split(" ").map((name, index) => [name, row[index] ?? null])));
const hours = ["02:10:00", "22:00:00", null, "02:15:00", "22:00:00", "12:30:00", "12:30:00"];
const expiries = [
  ["20260908", "2026-09-08", "DE000F1AAAA5", 4101],
  ["20261208", "2026-12-08", "DE000F1AAAB3", 4102],
  ["20270308", "2027-03-08", "DE000F1AAAC1", 4103],
];

/** Made up, but for the days. The tick of FGBL and the product FXMP are not the bundled data's. */
export const ownTables = () => ({
  ProductInfos: table(
    "Product Name ProductISIN ProductLine ProductType Currency SettlementType ContractSize TickSize TickValue UnderlyingName",
    ["FGBL", "EURO-BUND FUTURE", "DE0009652644", "FUTURE", "FIXED INCOME FUTURES", "EUR"],
    ["OGBL", "OPT ON EURO-BUND FUTURE", "DE0009652685", "OPTION", "OPTIONS ON FIXED INCOME FUTURES", "EUR"],
    ["FXMP", "FUT ON EXAMPLE INDEX", "DE000A0XMP01", "FUTURE", "INDEX FUTURES", "EUR", "CASH", 1, 0.5, 10],
  ),
  TradingHours: table(
    "Product StartContinuousTrading EndContinuousTrading EndClosingAuction StartTES EndTES LTDBook LTDTES",
    ["FGBL", ...hours],
  ),
  Holidays: table(
    "Product Holiday ExchangeHoliday",
    ...["2026-12-24", "2026-12-25", "2026-12-31", "2027-01-01", "2027-03-26", "2027-03-29"].map((day) => [
      "FGBL",
      day,
      1,
    ]),
  ),
  TickRules: table("Product InstrumentType TradeType StartPrice EndPrice PriceStep", [
    ...["FGBL", "SIMPLE_INSTRUMENT", "ORDER_BOOK", 0, 999, 0.005],
  ]),
  Expirations: table(
    "Product ContractDate LastTradingDate ExpirationDate",
    ...expiries.map(([, day]) => ["FGBL", day, day, day]),
  ),
  VendorCodes: table("Product Vendor Code", ["FXMP", "Bloomberg", "XMPA Index"]),
  Contracts: table(
    "Product Contract ISIN ContractID InstrumentID ContractDate LastTradingDate FinalSettlementDate ExpirationDate " +
      "CallPut Strike VersionNr ContractSize",
    ...expiries.map(([name, day, isin, id]) => ["FGBL", `FGBL SI ${name} PS`, isin, id, id + 5000, day, day, day, day]),
    [
      "OGBL",
      "OGBL SI 20260821 PS AM C 127.00 0",
      "DE000F1AAAD9",
      4104,
      9104,
      "2026-08-21",
      "2026-08-21",
      null,
      null,
      "C",
      127,
      0,
      1000,
    ],
  ),
  SettlementPrices: table(
    "Product ContractID SettlementDate SettlementPrice",
    ["FGBL", 4101, "2026-07-31", 127.13],
    ["FGBL", 4102, "2026-07-31", 126.5],
    ["FGBL", 4999, "2026-07-31", 99],
    ["OGBL", 4104, "2026-07-31", 0.61],
  ),
});

function typeOf(field) {
  if (/ID$|^ExchangeHoliday$|Nr$/.test(field)) return "Int";
  if (/Price$|Size$|Strike$|^PriceStep$|^TickValue$/.test(field)) return "Float";
  return /Date$|^Holiday$/.test(field) ? "Date" : "String";
}

/** With Eurex's own list of fields where it is at hand, so that a field that the API lacks is an error. */
function schemaOf(paging) {
  const fields = hasReference
    ? referenceRows("eurex-api-2026-07-03/schema-fields.csv")
    : Object.entries(ownTables()).flatMap(([query, [row]]) => Object.keys(row).map((field) => ({ query, field })));
  const types = Object.entries(Object.groupBy(fields, ({ query }) => query)).map(
    ([query, own]) => `
      type ${query} { ${own.map(({ field }) => `${field}: ${typeOf(field)}`).join(" ")} }
      type ${query}Response { date: Date, data: [${query}] ${paging ? "pageInfo: PageInfo" : ""} }
      extend type Query {
        ${query}(filter: Filter${/^(Contracts|Settlement)/.test(query) ? "!" : ""} ${paging ? "page: PaginationInput" : ""}): ${query}Response
      }`,
  );
  return buildSchema(`
    scalar Date
    input StringFilter { eq: String! }
    input Filter { Product: StringFilter! }
    input PaginationInput { first: Int, after: String }
    type PageInfo { hasNextPage: Boolean, endCursor: String }
    type Query
    ${types.join("")}`);
}

/**
 * Eurex's Reference Data API on loopback. `spoil(query, reply, response)` may change a reply, or answer in its place.
 * The cursor has a quote in it, as nothing says that Eurex's have none.
 */
export async function startEurex({ tables = ownTables(), date = DAY, paging = true, pageRows = 2 } = {}) {
  const schema = schemaOf(paging);
  const eurex = { tables, date, dates: {}, queries: [], spoil() {} };
  const resolver =
    (name) =>
    ({ filter, page }) => {
      if (page?.first > 1000) throw new Error("Internal server error");
      const rows = eurex.tables[name].filter(({ Product }) => !filter || Product === filter.Product.eq);
      const from = page?.after ? JSON.parse(page.after).row : 0;
      const to = paging ? from + Math.min(page?.first ?? pageRows, pageRows) : rows.length;
      const pageInfo = { hasNextPage: to < rows.length, endCursor: JSON.stringify({ row: to }) };
      return { date: eurex.dates[name] ?? eurex.date, data: rows.slice(from, to), pageInfo };
    };
  const rootValue = Object.fromEntries(Object.keys(tables).map((name) => [name, resolver(name)]));
  const server = createServer(async (request, response) => {
    const { query } = await json(request);
    eurex.queries.push(query);
    if (request.headers["x-dbp-apikey"] !== KEY) return response.writeHead(401).end();
    const reply = await graphql({ schema, source: query, rootValue });
    eurex.spoil(query, reply, response);
    if (!response.headersSent)
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(reply));
  });
  return Object.assign(eurex, { url: await listen(server, 0), stop: () => close(server) });
}
