import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { startDatabase } from "../../../infra/local/database.ts";
import { prune } from "../../../shared/jobs/prune/prune.ts";
import { readEurexSeries } from "../../../shared/jobs/roll/eurex-series.ts";
import { readPriceBook } from "../../../shared/jobs/roll/inputs.ts";
import { EurexApi } from "../../../shared/jobs/sync/api.ts";
import { fetchExport } from "../../../shared/jobs/sync/fetch.ts";
import { runSync } from "../../../shared/jobs/sync/sync.ts";
import { backUp } from "../../../shared/store/backup.ts";
import { readPointer } from "../../../shared/store/pointer.ts";
import { checkBackup, restore } from "../../../shared/store/restore.ts";
import { parseDay } from "../../../shared/time/day.ts";
import { only } from "../../api.ts";
import { dyingAt } from "../../store/faults.ts";
import { useImports } from "../import/importing.ts";
import { DAY, KEY, ownTables, startEurex } from "./eurex-server.ts";

const imports = useImports("FGBL", "OGBL", "FESX");
const { api } = imports;
let eurex;

beforeAll(async () => {
  eurex = await startEurex();
});
afterAll(() => eurex.stop());
beforeEach(() => {
  Object.assign(eurex, { tables: ownTables(), date: DAY, dates: {}, queries: [], spoil() {} });
});

async function sync({
  products = [],
  url = eurex.url,
  key = KEY,
  onProgress,
  table = api.database.table,
  ...request
} = {}) {
  const fetched = await fetchExport(new EurexApi({ url, key, onProgress }), products);
  const report = await runSync(table, fetched, { now: Date.parse(`${DAY}T21:30Z`), ...request });
  api.now += 10_000;
  return report;
}

const priceBook = async (day = DAY) =>
  readPriceBook(api.database.table, await readPointer(api.database.table), parseDay(day));
const storedPrices = async () => (await priceBook()).get("2026-07-31");
const instruments = async (day = DAY) => (await api.get(`/v1/instruments?product=FGBL&asOf=${day}`)).json.items;

it("stores nothing in a dry run, and reports what the real run does", async () => {
  const dry = await sync({ products: ["FGBL"], dryRun: true });
  expect([dry.outcome, dry.prices, await imports.list()]).toEqual(["dry-run", { fetched: 2, stored: 0 }, []]);
  expect(await storedPrices()).toBeUndefined();
  expect(dry.items).toContainEqual(expect.objectContaining({ product: "FGBL", term: "tickSize", newValue: "0.005" }));
  expect((await sync({ products: ["FGBL"] })).items).toEqual(dry.items);
});

it("stores all pages of all tables as one import, with the futures' prices and no premium", async () => {
  const report = await sync({ products: ["fgbl", "OGBL"] });
  expect(await imports.list()).toMatchObject([{ id: report.id, title: expect.stringMatching(/^Sync of 2026-08-03/) }]);
  expect(await imports.product("FXMP")).toMatchObject({ currency: "EUR", contractSize: "20" });
  expect((await instruments()).map(({ isin, contractId, tickSize }) => [isin, contractId, tickSize])).toEqual([
    ["DE000F1AAAA5", "4101", "0.005"],
    ["DE000F1AAAB3", "4102", "0.005"],
    ["DE000F1AAAC1", "4103", "0.005"],
  ]);
  expect((await api.get(`/v1/resolve?q=XMPA+Index&asOf=${DAY}`)).json.product).toBe("FXMP");
  expect(await storedPrices()).toEqual({ FGBL: { "2026-09": "127.13", "2026-12": "126.5" } });
  expect((await sync({ products: ["FGBL", "OGBL"] })).outcome).toBe("repeated");
});

it("leaves neither the import nor a price if the store fails at any write, and both go with an undo", async () => {
  let [failures, report] = [0];
  while (!report) {
    const table = dyingAt(api.database, failures + 1);
    report = await sync({ products: ["FGBL"], table }).catch(async () => {
      failures++;
      expect([await imports.list(), await storedPrices()]).toEqual([[], undefined]);
    });
  }
  expect(failures).toBeGreaterThan(1);
  await prune(api.database.table, { now: Date.now() + 3_600_000 });
  api.database.table.blobCache.clear();
  expect([report.prices.stored, (await storedPrices()).FGBL["2026-09"]]).toEqual([2, "127.13"]);
  await imports.undo(report.id);
  expect(await storedPrices()).toBeUndefined();
});

it("has its prices in a backup that another release restores", async ({ onTestFinished }) => {
  await sync({ products: ["FGBL"] });
  const [folder, { table, stop }] = [mkdtempSync(join(tmpdir(), "kontrakt-")), await startDatabase()];
  onTestFinished(() => stop().finally(() => rmSync(folder, { recursive: true })));
  await backUp(api.database.table, join(folder, "backup.jsonl.gz"), { createdAt: DAY });
  await restore(table, await checkBackup(join(folder, "backup.jsonl.gz")), only("FGBL", "OGBL", "FESX", "FDAX"));
  const book = await readPriceBook(table, await readPointer(table), parseDay(DAY));
  expect(book.get("2026-07-31")).toEqual({ FGBL: { "2026-09": "127.13", "2026-12": "126.5" } });
});

it("takes a price that Eurex corrected, but keeps one that the user uploaded", async ({ onTestFinished }) => {
  onTestFinished(() => api.database.table.delete({ pk: "roll#prices", sk: "2026-07-31" }));
  await sync({ products: ["FGBL"] });
  await api.post("/v1/admin/prices", "product,contract,date,price\nFGBL,2026-12,2026-07-31,126.4\n");
  eurex.tables.SettlementPrices[0].SettlementPrice = 127.15;
  expect((await sync({ products: ["FGBL"] })).outcome).toBe("imported");
  expect(await storedPrices()).toEqual({ FGBL: { "2026-09": "127.15", "2026-12": "126.4" } });
});

it("gives a day only the prices before it, newest first", async () => {
  eurex.tables.SettlementPrices[1].SettlementDate = "2026-07-30";
  await sync({ products: ["FGBL"] });
  const datesFor = async (day) => [...(await priceBook(day)).keys()];
  expect(await datesFor(DAY)).toEqual(["2026-07-31", "2026-07-30"]);
  expect(await datesFor("2026-07-31")).toEqual(["2026-07-30"]);
  expect(await datesFor("2026-07-30")).toEqual([]);
});

it("keeps the prices and series of products that this very sync adds", async () => {
  const { ProductInfos, Contracts, SettlementPrices } = eurex.tables;
  const ends = { ContractDate: "2026-09-18", LastTradingDate: "2026-09-18" };
  ProductInfos.push({
    ...ProductInfos[2],
    Product: "OXMP",
    ProductISIN: "DE000A0XMP19",
    ProductLine: "OPTION",
    ProductType: "INDEX OPTIONS",
  });
  Contracts.push(
    { ...ends, Product: "FXMP", Contract: "FXMP SI 20260918 CS", ContractID: 4201 },
    {
      ...ends,
      Product: "OXMP",
      Contract: "OXMP SI 20260918 CS EU C 500 0",
      ContractID: 4202,
      CallPut: "C",
      Strike: 500,
    },
  );
  SettlementPrices.push({ Product: "FXMP", ContractID: 4201, SettlementDate: "2026-07-31", SettlementPrice: 512.5 });
  await sync({ products: ["FXMP", "OXMP"] });
  expect(await storedPrices()).toEqual({ FXMP: { "2026-09": "512.5" } });
  const { series } = await readEurexSeries(api.database.table, "OXMP", parseDay(DAY));
  expect(series).toMatchObject([{ contract: "2026-09", type: "call", strike: "500" }]);
});

it("gives the same import from a server without paging", async ({ onTestFinished }) => {
  const plain = await startEurex({ paging: false });
  onTestFinished(plain.stop);
  const paged = await sync({ products: ["FGBL"], dryRun: true });
  expect(await sync({ products: ["FGBL"], dryRun: true, url: plain.url })).toEqual(paged);
  expect(plain.queries.filter((query) => query.includes("page"))).toHaveLength(1);
});

it("waits as long as a 429 says", async () => {
  const [times, steps] = [[], []];
  eurex.spoil = (_, __, response) =>
    times.push(Date.now()) === 2 && response.writeHead(429, { "retry-after": "1" }).end();
  expect((await sync({ onProgress: (step) => steps.push(step) })).outcome).toBe("imported");
  expect(times[2] - times[1]).toBeGreaterThan(900);
  expect(eurex.queries[2]).toBe(eurex.queries[1]);
  expect(steps).toContainEqual(expect.stringMatching(/^Waiting 1 s/));
});

it("takes a list of contracts as of its own date, and the other tables as of the newest", async () => {
  // September's contract ended on the 8th, so that June's came on the 9th.
  eurex.date = "2026-09-09";
  eurex.dates = { Expirations: "2026-09-08", TickRules: "2026-06-01" };
  const report = await sync({ now: Date.parse("2026-09-09T21:30Z"), extent: "complete" });
  expect(report.notes).toContain("Expirations is dated 2026-09-08, not 2026-09-09.");
  expect((await instruments("2026-09-09")).map(({ contract }) => contract)).toEqual(["2026-12", "2027-03", "2027-06"]);
  expect((await imports.product("FGBL", "2026-09-08")).tickSize).toBe("0.01");
  expect((await imports.product("FGBL", "2026-09-09")).tickSize).toBe("0.005");
});

it("keeps an option's series with their IDs and size, for the day of their own table", async () => {
  eurex.dates = { Contracts: "2026-07-31" };
  await sync({ products: ["OGBL"] });
  expect(await readEurexSeries(api.database.table, "OGBL", parseDay(DAY))).toMatchObject({
    seenOn: parseDay("2026-07-31"),
    series: [{ contract: "2026-09", type: "call", strike: "127", isin: "DE000F1AAAD9", contractSize: "1000" }],
  });
});

const laterPage = (spoil) => (query, reply, response) =>
  /Holidays.*after/.test(query) && spoil(reply.data.Holidays, reply, response);
const status = (code, headers) => laterPage((_, __, response) => response.writeHead(code, headers).end());
const page = (change) => laterPage((own) => Object.assign(own, change));

it.each([
  [
    "errors beside data",
    laterPage((_, reply) => Object.assign(reply, { errors: [{ message: `${KEY} timed out` }] })),
    /error: \[key\] timed out/,
  ],
  [
    "an empty table",
    (_, { data }) => data.SettlementPrices?.data.splice(0),
    /SettlementPrices of FGBL. The table is empty/,
  ],
  ["an empty page", page({ data: [] }), /page within the table is empty/],
  ["a row that is null", page({ data: [null] }), /Holidays.data.0: must be an object/],
  ["a page without a date", page({ date: null }), /Holidays.date/],
  ["a page of another day", page({ date: "2026-08-04" }), /changed from 2026-08-03 to 2026-08-04/],
  ["a page without pageInfo", page({ pageInfo: null }), /may be cut off/],
  ["a page without a cursor", page({ pageInfo: { hasNextPage: true } }), /does not lead/],
  ["a cursor that goes round", page({ pageInfo: { hasNextPage: true, endCursor: '{"row":2}' } }), /does not lead/],
  ["a proxy's page", laterPage((_, __, response) => response.writeHead(200).end("<html>")), /not JSON/],
  ["a lost connection", laterPage((_, __, response) => response.writeHead(200).destroy()), /no whole reply/],
  ["a server error", status(503), /status 503/],
  ["a redirect", status(307, { location: "/elsewhere" }), /status 307/],
  ["a 429 that does not end", status(429, { "retry-after": "0" }), /rate limit/],
  ["a 429 for an hour", status(429, { "retry-after": "3600" }), /in 3600 s/],
  ["a bad row", page({ data: [{ Product: "FGBL", Holiday: "2027-02-30", ExchangeHoliday: 1 }] }), /Holidays, row 3/],
  [
    "a date far ahead",
    (_, { data }) => Object.assign(data.TickRules ?? {}, { date: "2062-08-03" }),
    /over a week ahead/,
  ],
])("stores nothing after %s", async (_, spoil, message) => {
  eurex.spoil = spoil;
  const error = await sync({ products: ["FGBL"] }).catch((each) => each);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain(KEY);
  expect(await imports.list()).toEqual([]);
});

it.each([
  [{ key: "another-key" }, /refused the key \(401\).*console.developer.deutsche-boerse.com/],
  [{ key: `${KEY}\nx` }, /^The key is empty, or has a character that no key has/],
  [{ url: "127.0.0.1" }, /must be http or https/],
  [{ products: ["FGLB"] }, /"FGLB" is not in the API's product list.*FGBL/],
])("refuses %j", async (request, message) => {
  await expect(sync(request)).rejects.toThrow(message);
});
