import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { contractName } from "../../../shared/model/contract-key.ts";
import { Rulebook } from "../../../shared/model/rulebook.ts";
import { formatDay, parseDay } from "../../../shared/time/day.ts";
import { instrumentsAnswer } from "../../../shared/topics/instruments/instruments.ts";
import { listingChangesAnswer } from "../../../shared/topics/instruments/listing-changes.ts";
import { only } from "../../api.ts";
import { listed, rulebook } from "../../bundled.ts";
import { reply, useImports } from "../../jobs/import/importing.ts";

const limit = Number.POSITIVE_INFINITY;
const master = (day, more, book = rulebook) => instrumentsAnswer(book, parseDay(day), { limit, ...more });
const changes = (from, to, more, book = rulebook) =>
  listingChangesAnswer(book, { from: parseDay(from), to: parseDay(to) }, { limit, ...more }).items.map(
    ({ date, product, contract, change }) => `${date} ${product} ${contract} ${change}`,
  );

describe("instruments", () => {
  it("has Eurex's names for the Bund futures of its export, with their terms", () => {
    const { items } = master("2026-07-03", { product: "fgbl" });
    expect(items.map(({ symbol }) => symbol)).toEqual([
      "FGBL SI 20260908 PS",
      "FGBL SI 20261208 PS",
      "FGBL SI 20270308 PS",
    ]);
    expect(items[0]).toMatchObject({
      ...{ product: "FGBL", productIsin: "DE0009652644", contract: "2026-09", cycle: "monthly", currency: "EUR" },
      ...{ contractSize: "1000", tickSize: "0.01", tickValue: "10", settlementDay: "2026-09-10", warnings: [] },
    });
  });

  it.each([
    ["ODAX", "2026-07-03", "2026-07", "monthly"],
    ["ODAX", "2026-07-03", "2026-07-10", "weekly"],
    ["OEXP", "2026-07-03", "2026-07-07", "daily"],
    ["OEXP", "2026-07-29", "2026-07-31", "month-end"],
    ["ODX1", "2012-10-01", "2012-10", "weekly"],
  ])("gives %s on %s, %s, the cycle %s", (product, day, contract, cycle) => {
    expect(master(day, { product }).items.find((item) => item.contract === contract).cycle).toBe(cycle);
  });

  it("accounts for every listed product, with rows or with a reason", () => {
    const { items, omitted } = master("2026-07-03", { family: "index-futures" });
    const day = parseDay("2026-07-03");
    const ids = rulebook.products.filter((each) => each.isListed(day) && each.on(day).spec.family === "index-futures");
    expect(new Set([...items, ...omitted].map(({ product }) => product))).toEqual(new Set(ids.map(({ id }) => id)));
    const own = items.filter(({ product }) => product === "FESX").map(({ contract }) => contract);
    expect(own).toEqual(listed("FESX", "2026-07-03"));
    expect(master("2022-09-30", { family: "fx-rolling-spot-futures" }).omitted[0].reason).toMatch(/never expires/);
  });

  it("refuses a product that is not listed on the day", () => {
    expect(() => master("2012-10-01", { product: "FDAX,OEXP" })).toThrow(/OEXP is not listed/);
  });
});

describe("listing changes", () => {
  it("ends a contract on its last day, and lists its successor on the next exchange day", () => {
    // Edition 2012-09, 1.3.3 and 1.3.4: three quarters, each to its third Friday. Eurex is closed from 24 to 26 December.
    expect(changes("2012-12-21", "2012-12-27", { product: "FDAX" })).toEqual([
      "2012-12-21 FDAX 2012-12 ended",
      "2012-12-27 FDAX 2013-09 listed",
    ]);
    expect(changes("2012-12-22", "2012-12-26", { product: "FDAX" })).toEqual([]);
  });

  it.each([
    ["2012-09-03", "2012-09-27"],
    ["2016-01-25", "2016-02-25"],
    ["2020-11-10", "2020-11-30"],
    ["2023-08-20", "2023-09-05"],
    ["2026-06-10", "2026-07-10"],
    ["2026-12-17", "2027-01-05"],
  ])("equals the differences between the daily masters from %s to %s", (from, to) => {
    const some = [...rulebook.ids].filter((_, index) => index % 60 === 0);
    // No source gives the last trading days of FCBU. New terms withdrew ACE's 2013-09, which its cycle then listed again.
    const book = new Rulebook(
      only(...some, "FCBU", "ACE", "ODAX", "OEXP", "OGBL", "OGB1", "ODX5", "FSR3", "OKS2", "FEU3", "FTE"),
    );
    const on = (day, product) => {
      const { spec, listing } = product.isListed(day) && product.on(day).spec.terms.cycle ? product.on(day) : {};
      return spec ? listing.on(day).map((key) => `${product.id} ${contractName(key)}`) : [];
    };
    const expected = [];
    for (let day = parseDay(from); day <= parseDay(to); day++) {
      const [before, today, after] = [-1, 0, 1].map((n) => new Set(book.products.flatMap((each) => on(day + n, each))));
      for (const name of today.difference(before)) expected.push(`${formatDay(day)} ${name} listed`);
      for (const name of today.difference(after)) expected.push(`${formatDay(day)} ${name} ended`);
    }
    expect(expected.length).toBeGreaterThan(10);
    expect(changes(from, to, {}, book).sort()).toEqual(expected.sort());
  });
});

describe("over HTTP", () => {
  const imports = useImports("FGBL", "OGBL");
  const get = (query) => imports.api.get(`/v1/instruments?${query}`);
  const row = (day, ISIN, ContractID) => ({ Product: "FGBL", Contract: `FGBL SI ${day} PS`, ISIN, ContractID });
  const idsOn = async (day) =>
    parse((await get(`asOf=${day}&product=FGBL&format=csv`)).text, { columns: true }).map(
      ({ isin, contractId }) => `${isin} ${contractId}`,
    );

  it("pages without a gap", async () => {
    const first = (await get("limit=4")).json;
    const rest = (await get(`cursor=${first.nextCursor}`)).json;
    expect([...first.items, ...rest.items]).toEqual((await get("")).json.items);
    expect(first.items).toHaveLength(4);
  });

  it("keeps the ISINs and IDs of an import beside those of the one before", async () => {
    await imports.add(reply({ Contracts: [row("20261208", "DE000F1AAAB3", 4102)] }));
    await imports.add(reply({ Contracts: [row("20270608", "DE000F1AAAE7", "4105.0")] }, "2026-09-09"), "");
    expect(await idsOn("2026-09-09")).toEqual(["DE000F1AAAB3 4102", " ", "DE000F1AAAE7 4105"]);
  });

  it("does not take the product's ISIN, or a malformed one, for a contract's", async () => {
    const Contracts = [row("20260908", "DE0009652644", 4101), row("20261208", "none given", 4102)];
    expect((await imports.add(reply({ Contracts }))).notes.join()).toMatch(/Left out ISINs or IDs of 1 product/);
    expect(await idsOn("2026-08-03")).toEqual([" 4101", " 4102", " "]);
  });
});
