import "../compiled-data.ts";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  calendar,
  calendarArrays,
  chainDays,
  phaseAt,
  productArrays,
  productCalendar,
  tradingStatus,
} from "../../library/index.ts";
import { rulebook } from "../bundled.ts";

const day = (text) => Date.parse(text) / 86_400_000;
const days = (...texts) => Int32Array.from(texts, day);
const text = (value) => (value === -1 ? null : new Date(value * 86_400_000).toISOString().slice(0, 10));
const codes = ({ caveats }) => caveats.map(({ code }) => code);

function outcome(ask) {
  try {
    return ask();
  } catch (error) {
    return error.message;
  }
}

describe("days", () => {
  const fdax = productArrays("FDAX");

  it("know Easter and Christmas", () => {
    const asked = days("2026-04-02", "2026-04-03", "2026-04-06", "2026-12-24", "2026-12-28");
    expect([...fdax.isBusinessDay(asked).values]).toEqual([1, 0, 0, 0, 1]);
    expect([...fdax.businessDaysBetween(asked, day("2026-04-08")).values].slice(0, 3)).toEqual([2, 1, 1]);
    const shifted = fdax.addBusinessDays(asked, [1, -1, 0, 1, -1]).values;
    expect([...shifted].map(text)).toEqual(["2026-04-07", "2026-04-02", "2026-04-06", "2026-12-28", "2026-12-23"]);
  });

  it("are Frankfurt's, and come in any kind of array", () => {
    const instants = ["2026-07-01T21:59:59Z", "2026-07-01T22:00:00Z"].map(Date.parse);
    for (const given of [instants, Float64Array.from(instants), BigInt64Array.from(instants, BigInt)]) {
      expect([...fdax.daysAt(given)].map(text)).toEqual(["2026-07-01", "2026-07-02"]);
    }
  });

  it("carry the caveats of their span, as copies", () => {
    const ask = () => calendarArrays("eurex").isBusinessDay(days("2026-01-05", "2060-01-05"));
    ask().caveats[0].code = "changed";
    expect(codes(ask())).toEqual(["projected-holidays"]);
    expect(codes(fdax.isBusinessDay(days("2001-01-05")))).toContain("before-first-edition");
  });

  it("may be none", () => {
    const answers = [
      fdax.isBusinessDay([]),
      fdax.businessDaysBetween([], 20_000),
      fdax.phaseAt([]),
      fdax.frontContract([]),
    ];
    expect(answers.map(({ values, caveats }) => values.length + caveats.length)).toEqual([0, 0, 0, 0]);
  });

  it.each([
    [() => fdax.isBusinessDay([20_000, Date.UTC(2026, 0)]), /days\[1\] "1767225600000" is out of range.*whole days/],
    [() => fdax.isBusinessDay([20_000.5]), /days\[0\] "20000.5" is not valid/],
    [() => fdax.isBusinessDay(["2026-01-05"]), /days\[0\] "2026-01-05" is not valid/],
    [() => fdax.phaseAt([1_767_225_600]), /instants\[0\].*milliseconds/],
    [() => fdax.phaseAt(new Float32Array(1)), /"Float32Array" is not an array of a kind/],
    [() => fdax.businessDaysBetween([20_000], [20_000, 20_001]), /to "2 values" has another length/],
    [() => fdax.addBusinessDays([20_000], 4001), /n\[0\] "4001" is out of range/],
    [() => fdax.frontContract([20_000], { rollDay: 1 }), /Did you mean rollDays/],
  ])("are refused by index: %#", (ask, message) => expect(ask).toThrow(message));
});

it("gives the phases of Annex C", () => {
  const instants = ["07:29:59", "07:30", "07:50", "21:59:59.999", "22:00", "22:30"].map((time) =>
    Date.parse(`2013-07-01T${time}+02:00`),
  );
  const { values, labels } = productArrays("FDAX").phaseAt(instants);
  expect([...values].map((code) => labels[code])).toEqual([
    "closed",
    "pre-trading",
    "continuous",
    "continuous",
    "post-trading",
    "closed",
  ]);
});

it("holds the Bund future up to two exchange days before the tenth (1.2.4)", () => {
  const asked = days("2026-12-09", "2026-12-08", "2026-12-05");
  const { values, labels, lastTradingDays } = productArrays("FGBL").frontContract(asked);
  expect([[...values], labels]).toEqual([
    [1, 0, 0],
    ["2026-12", "2027-03"],
  ]);
  expect([...lastTradingDays].map(text)).toEqual(["2027-03-08", "2026-12-08", "2026-12-08"]);
  expect(productArrays("FGBL").frontContract(asked, { rollDays: 2 }).labels).toEqual(["2027-03"]);
});

describe("arrays and bare values agree with the full answers", () => {
  const anyDay = fc.integer({ min: day("2003-01-01"), max: day("2030-12-31") });
  // Those whose calendars or listing change, beside any other.
  const ids = fc.oneof(fc.constantFrom(...rulebook.ids), fc.constantFrom("FDAX", "FSMI", "MAN", "FSEG", "ROV", "OKS2"));
  const shifts = fc.oneof(fc.integer({ min: -25, max: 25 }), fc.integer({ min: -4000, max: 4000 }));

  it("for counts and shifts, across launches, delistings and reused IDs", () => {
    fc.assert(
      fc.property(ids, anyDay, anyDay, shifts, (id, one, other, n) => {
        const [full, arrays, date] = [productCalendar(id), productArrays(id), text(one)];
        const [from, to] = [Math.min(one, other), Math.max(one, other)];
        const count = outcome(() => full.count({ from: text(from), to: text(to) }).count);
        expect(outcome(() => full.businessDaysBetween(text(from), text(to + 1)))).toBe(count);
        const result = outcome(() => full.shift({ date, n }).result);
        expect(outcome(() => full.addBusinessDays(date, n))).toBe(result);
        expect(outcome(() => full.isBusinessDay(date))).toBe(outcome(() => full.day(date).isOpen));
        if (!rulebook.product(id).isListed(one)) return;
        expect(arrays.businessDaysBetween([to + 1], [from]).values[0] + count).toBe(0);
        expect(text(arrays.addBusinessDays([one], n).values[0])).toBe(result);
      }),
      { seed: 19, numRuns: 150 },
    );
  });

  it("for a long shift of a market, which equals so many single steps", () => {
    const target = calendar("target2");
    for (const step of [1, -1]) {
      let reached = "2026-12-25";
      for (let n = 1; n <= 300; n++) {
        reached = target.addBusinessDays(reached, step);
        expect(target.addBusinessDays("2026-12-25", n * step)).toBe(reached);
      }
    }
  });

  // Both weekends have a change of the clocks, and FESX trades from 01:10 or 02:10 on Monday.
  it.each(["2026-03-27", "2026-10-23"])("for each minute in order, forwards and back, from %s", (friday) => {
    const forwards = Array.from({ length: 4 * 1440 }, (_, minute) => Date.parse(friday) + minute * 60_000);
    for (const instants of [forwards, forwards.toReversed()]) {
      const { values, labels } = productArrays("FESX").phaseAt(instants);
      expect([...values].map((code) => labels[code])).toEqual(instants.map((at) => phaseAt("FESX", at)));
    }
  });

  it.each(["FDAX", "FGBL", "ODAX"])("for the phases and front contracts of %s", (id) => {
    const instants = fc.sample(fc.integer({ min: Date.UTC(2010, 0), max: Date.UTC(2028, 0) }), {
      seed: 19,
      numRuns: 40,
    });
    const phases = productArrays(id).phaseAt(instants);
    expect([...phases.values].map((code) => phases.labels[code] ?? null)).toEqual(
      instants.map((at) => tradingStatus(id, { at }).phase),
    );
    const { items } = chainDays(id, { from: "2025-11-01", to: "2026-04-30", rollDays: 3 });
    const front = productArrays(id).frontContract(days(...items.map(({ date }) => date)), { rollDays: 3 });
    expect([...front.values].map((code) => front.labels[code])).toEqual(items.map(({ contract }) => contract));
  });
});
