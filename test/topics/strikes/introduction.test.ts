import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seriesKey } from "../../../shared/model/series.ts";
import { formatDay, parseDay } from "../../../shared/time/day.ts";
import { caveatCodes } from "../../bundled.ts";
import { DAY, introduce, options, strikes, variant } from "./ask.ts";

const names = (series) => series.map(({ type, strike }) => `${type[0]}${strike}`).join(" ");
const held = (contract, list, more) => list.map((strike) => ({ contract, strike, ...more }));
const LADDER = [92, 94, 96, 98, 100, 105, 110];
const november = (price, series) => introduce("ALV", { price, series, contracts: ["2012-11"] });

describe("new series", () => {
  it("are what a price move has left missing", () => {
    expect(november("98.7", held("2012-11", LADDER)).add).toEqual([]);
    expect(names(november("104", held("2012-11", LADDER)).add)).toBe("c115 p115 c120 p120");
  });

  it("fill the gaps of a coarser grid, and a missing put", () => {
    const series = [...held("2012-11", [88, 92, "96.0", 100, 110, 120]), ...held("2012-11", [98], { type: "call" })];
    expect(names(november("98.7", series).add)).toBe("c94 p94 p98 c105 p105");
  });

  it("do not count adjusted series, and have the standard size", () => {
    const { add } = november("98.7", held("2012-11", LADDER, { version: 1, contractSize: "103.0728" }));
    expect(add).toHaveLength(14);
    expect(add[0]).toEqual({
      contract: "2012-11",
      type: "call",
      strike: "92",
      version: 0,
      contractSize: "100",
      lepo: false,
    });
  });

  it("leave aside the series of a contract that has ended, and say so", () => {
    const answer = november("98.7", held("2012-09", LADDER));
    expect(answer.add).toHaveLength(14);
    expect(caveatCodes(answer)).toEqual(["series-not-listed"]);
  });

  it("wait while the product does not trade", () => {
    const reasons = ({ add, withheld }) => [add.length, ...new Set(withheld.map(({ reason }) => reason))];
    expect(reasons(introduce("ALV", { asOf: "2012-10-06", price: 90 }))).toEqual([0, "not-a-trading-day"]);
    expect(reasons(introduce("OSMI", { asOf: "2013-01-02", price: 6800 }))).toEqual([0, "not-a-trading-day"]);
    expect(reasons(introduce(variant("ALV", { status: "suspended" }), { price: 90 }))).toEqual([0, "suspended"]);
  });

  it("restore every minimum, once, for any option, day and move", () => {
    const cents = fc.integer({ min: 1, max: 900_000 }).map((value) => (value / 100).toFixed(2));
    fc.assert(
      fc.property(fc.constantFrom(...options), fc.nat(300), cents, cents, (product, ahead, before, price) => {
        const asOf = formatDay(product.on(parseDay(DAY)).trading.onOrAfter(parseDay(DAY) + ahead));
        const first = introduce(product, { asOf, price: before, marketConditions: true }).add;
        const { add, contracts } = introduce(product, { asOf, price, series: first, marketConditions: true });
        const series = [...first, ...add];
        const keys = new Set(series.map(seriesKey));
        expect(keys.size).toBe(series.length);
        const due = contracts.flatMap((each) =>
          each.strikes.flatMap((strike) => [`${each.contract}/call/${strike}/0`, `${each.contract}/put/${strike}/0`]),
        );
        expect(due.filter((key) => !keys.has(key))).toEqual([]);
        expect(add.map(seriesKey).filter((key) => !due.includes(key))).toEqual([]);
        expect(introduce(product, { asOf, price, series })).toMatchObject({ add: [], withheld: [], skipped: [] });
      }),
      { seed: 2012, numRuns: 80 },
    );
  });
});

describe("the cut-off", () => {
  it.each([
    ["ODAX", "2012-10", "2012-10-12", "2012-10-15"],
    ["OGBL", "2012-11", "2012-10-12", "2012-10-15"],
    ["OVS", "2012-10", "2012-10-15", "2012-10-16"],
    // Eurex is closed from 24 to 26 December, so five days before the 28th start on the 19th.
    ["ODX4", "2012-12", "2012-12-18", "2012-12-19"],
    // Thanksgiving, 22 November, is an exchange day.
    ["OGBL", "2012-12", "2012-11-09", "2012-11-12"],
  ])("of %s %s lets series in on %s, but not on %s", (id, contract, lastIn, firstOut) => {
    const on = (asOf, marketConditions) => introduce(id, { asOf, price: 500, contracts: [contract], marketConditions });
    const { add, withheld } = on(lastIn);
    expect([add.length > 0, withheld]).toEqual([true, []]);
    expect(on(firstOut)).toMatchObject({ add: [], withheld: add.map((series) => ({ ...series, reason: "cut-off" })) });
    expect(on(firstOut, true)).toMatchObject({ add, withheld: [] });
  });

  it("spares a contract on its first day", () => {
    const ends = [{ from: "contractDay" }];
    const weekly = variant("ODAX", { datedCycle: [{ each: "friday", ends, within: 1 }] });
    const on = (asOf) => introduce(weekly, { asOf, price: 7200, contracts: ["2012-10-05"] });
    expect(on("2012-10-01").add).toHaveLength(14);
    expect(on("2012-10-02").withheld).toHaveLength(14);
    expect(caveatCodes(on("2012-10-01"))).toEqual(["strikes-inferred"]);
  });

  it("is not invented where no source gives it", () => {
    const product = variant("ODAX", {}, { strikeCutOff: "Omitted." });
    const answer = introduce(product, { asOf: "2012-10-19", price: 7200 });
    expect([answer.withheld, caveatCodes(answer)]).toEqual([[], ["cut-off-unknown"]]);
  });
});

describe("a LEPO", () => {
  const lepos = ({ add }) => add.filter(({ lepo }) => lepo).map(seriesKey);

  it("is a call in the next expiry and the next two quarterly ones", () => {
    const expected = ["2012-10/call/0.01/0", "2012-12/call/0.01/0", "2013-03/call/0.01/0"];
    expect(lepos(introduce("ALV", { price: 90 }))).toEqual(expected);
    expect(strikes("CPG", "2012-10", "700").lepoStrike).toBe("1");
    expect(lepos(introduce("DAI2", { price: 40 }))).toEqual([]);
  });

  it("needs no price, and ignores the cut-off", () => {
    const answer = introduce("ALV", { asOf: "2012-10-18", prices: [{ contract: "2012-10", price: 90 }] });
    expect(names(answer.add)).toBe("c0.01 c0.01 c0.01");
    expect(answer.withheld).toHaveLength(14);
  });

  it("is one series with the call at the grid's lowest strike", () => {
    const on = (series) => names(introduce("BIR", { price: "0.01", contracts: ["2012-10"], series }).add);
    expect(on([])).toBe("c0.01 p0.01 c0.02 p0.02 c0.03 p0.03 c0.04 p0.04");
    expect(on(held("2012-10", ["0.01"], { lepo: true }))).toMatch(/^p0.01 c0.02/);
  });
});

describe("prices of futures", () => {
  const priced = ({ contracts }) => contracts.map((each) => `${each.contract} ${each.price} ${each.priceOrigin}`);

  it("serve the contracts on that future, and no others", () => {
    const answer = introduce("OGBL", { prices: [{ contract: "2012-12", price: "141.77" }] });
    expect(priced(answer)).toEqual(["2012-11 141.77 same-future", "2012-12 141.77 contract"]);
    expect(answer.skipped).toEqual(
      ["2013-01", "2013-03"].map((contract) => ({
        contract,
        reason: "no-price",
        message: "There is no price for its future, FGBL 2013-03.",
      })),
    );
  });

  it("are keyed by the option's contract", () => {
    const only = (id) => introduce(id, { prices: [{ contract: "2012-12", price: 99 }] }).contracts;
    expect(only("OEM1")).toMatchObject([{ contract: "2012-12", underlying: { product: "FEU3", contract: "2013-12" } }]);
    expect(only("OEXD")).toMatchObject([{ contract: "2012-12", underlying: { product: "FEXD", contract: "2012-12" } }]);
  });

  it("come from the product's price only with a caveat, where there are several futures", () => {
    const answer = introduce("OGBL", { price: 140, prices: [{ contract: "2012-11", price: 142 }] });
    expect(priced(answer).slice(1, 3)).toEqual(["2012-12 142 same-future", "2013-01 140 stand-in"]);
    expect(caveatCodes(answer)).toEqual(["price-stands-in"]);
    expect(caveatCodes(introduce("OGBL", { price: 140, contracts: ["2012-11", "2012-12"] }))).toEqual([]);
    expect(caveatCodes(introduce("ODAX", { price: 7200 }))).toEqual([]);
  });
});

it("a series is one series however its strike is written", () => {
  const series = (strike, version = 0) => ({ contract: "2012-12", type: "call", strike, version });
  expect(seriesKey(series("4775.0"))).toBe(seriesKey(series("4775")));
  expect(seriesKey(series("4775", 1))).not.toBe(seriesKey(series("4775")));
});
