import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { productArrays, productCalendar, sessions } from "../../dist/library/index.js";
import { checkAgreement, median, rateBeside, seeded, timed, verdict } from "./harness.ts";

// Needs Debian's python3-numpy. NumPy is given FDAX's holidays and sessions ready-made, and that is not timed.

const COUNT = 1_000_000;
const SPAN = { from: "2014-01-01", to: "2023-12-31" };
const [START, END] = [Date.UTC(2014, 0), Date.UTC(2023, 11, 31)];
const MS_PER_DAY = 86_400_000;

const folder = mkdtempSync(join(tmpdir(), "kontrakt-bench-"));
const random = seeded();
const fdax = productArrays("FDAX");

function save(arrays) {
  for (const [name, array] of Object.entries(arrays)) writeFileSync(join(folder, name), array);
}

/** Five rounds, each on inputs of its own, and with the answers compared. Gives each side's median. */
function race(work, make, ask) {
  const rounds = Array.from({ length: 5 }, () => {
    const inputs = make();
    save(inputs);
    const ours = timed(COUNT, () => ask(inputs).values);
    const theirs = Number(execFileSync("/usr/bin/python3", [`${import.meta.dirname}/arrays.py`, work, folder]));
    checkAgreement("NumPy", ours.result, new Int32Array(readFileSync(join(folder, "answers")).buffer));
    return [ours.nanoseconds, theirs];
  });
  return [0, 1].map((side) => median(rounds.map((round) => round[side])));
}

const instants = () => new Float64Array(COUNT).map(() => Math.floor(START + random.next() * (END - START)));

save({
  holidays: Int32Array.from(productCalendar("FDAX").holidays(SPAN).items, ({ date }) => Date.parse(date) / MS_PER_DAY),
});
// NumPy's versions differ on a span that runs backwards, so none does.
function spans() {
  const [one, other] = [instants(), instants()];
  const days = (pick) => Int32Array.from(one, (each, at) => pick(each, other[at]) / MS_PER_DAY);
  return { from: days(Math.min), to: days(Math.max) };
}
const counts = race("counts", spans, ({ from, to }) => fdax.businessDaysBetween(from, to));
verdict("A million day counts beside numpy.busday_count", rateBeside(...counts), 1, counts[0] <= counts[1]);

const { labels } = fdax.phaseAt([]);
const changes = new Map([[0, "closed"]]);
for (const { start, end, phase } of sessions("FDAX", SPAN).items.flatMap((item) => item.phases)) {
  changes.set(Date.parse(start), phase).set(Date.parse(end), "closed");
}
save({
  starts: Float64Array.from(changes.keys()),
  phases: Int8Array.from(changes.values(), (phase) => labels.indexOf(phase)),
});
const phasesOf = (given) => fdax.phaseAt(given.instants);
const scattered = race("phases", () => ({ instants: instants() }), phasesOf);
verdict("A million phases beside numpy.searchsorted", rateBeside(...scattered), 1, scattered[0] <= scattered[1]);
const ordered = race("phases", () => ({ instants: instants().sort() }), phasesOf);
verdict("The same in order of time", rateBeside(...ordered), 1, ordered[0] <= ordered[1]);
rmSync(folder, { recursive: true });
