import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { productCalendar } from "../../dist/library/index.js";
import { checkAgreement, median, rateBeside, seeded, timed, verdict } from "./harness.ts";

// Needs Debian's quantlib-python, libquantlib0-dev and g++.

const HALF = 10_000;
const ROUNDS = 7;
const SHARES = "ADS ALV BAS BAY BEI BMW CBK CON DB1 DBK DPW DTE EOA FME HNR1 HEN3 IFX LHA MRK MUV2 RWE SAP SIE TKA";
/** The products under each rule of last-day.py, and the months between their contracts. */
const RULES = [
  ["FDAX", `ODAX OESX ${SHARES}`, 1],
  ["FDAX", "FDAX FESX", 3],
  ["FGBL", "FGBL FGBM FGBS", 3],
  ["FEU3", "FEU3", 3],
];

const random = seeded();
const questions = RULES.flatMap(([rule, ids, step]) =>
  ids.split(" ").flatMap((id) =>
    Array.from({ length: (71 * 12) / step }, (_, at) => {
      const month = (at + 1) * step - 1;
      const contract = `${2000 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
      return { rule, id, contract, order: random.next() };
    }),
  ),
)
  .filter(({ contract }) => contract >= "2006")
  .sort((a, b) => a.order - b.order)
  .slice(0, 2 * HALF);

/** Each round is a new process. Gives the median nanoseconds a call for each half of the questions, and the days. */
function run(input, command, ...args) {
  const rounds = Array.from({ length: ROUNDS }, () =>
    execFileSync(command, args, { input, encoding: "utf8" }).trim().split("\n"),
  );
  const [first, second] = [0, 1].map((half) => median(rounds.map((lines) => Number(lines[half]))));
  return { first, second, days: rounds[0].slice(2) };
}

const ours = run(JSON.stringify(questions), process.execPath, "--expose-gc", `${import.meta.dirname}/last-day-ours.ts`);

function beside(name, times, ...command) {
  const theirs = run(questions.map(({ rule, contract }) => `${rule} ${contract}\n`).join(""), ...command);
  checkAgreement(name, ours.days, theirs.days);
  verdict(
    `The first 10,000 contracts of a process, beside ${name}`,
    rateBeside(ours.first, theirs.first),
    times,
    theirs.first >= times * ours.first,
  );
  verdict(
    "10,000 others, once V8 has optimised the code",
    rateBeside(ours.second, theirs.second),
    times,
    theirs.second >= times * ours.second,
  );
}

const folder = mkdtempSync(join(tmpdir(), "kontrakt-bench-"));
execFileSync("g++", ["-O2", `${import.meta.dirname}/last-day.cpp`, "-o", `${folder}/last-day`, "-lQuantLib"]);
beside("QuantLib from Python", 5, "/usr/bin/python3", `${import.meta.dirname}/last-day.py`);
beside("QuantLib in C++", 1, `${folder}/last-day`);
rmSync(folder, { recursive: true });

const fdax = productCalendar("FDAX");
const dayText = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);

/** Nanoseconds a call. Each round has 10,000 spans of its own, of about so many days. */
function counting(days) {
  return median(
    [0, 1, 2, 3, 4].map((round) => {
      const spans = Array.from({ length: HALF }, (_, at) => [11_000 + at, 11_000 + at + days + round].map(dayText));
      return timed(HALF, () => spans.map((span) => fdax.businessDaysBetween(span[0], span[1]))).nanoseconds;
    }),
  );
}

const [, week, years] = [100, 5, 4750].map(counting);
const spans = `${years.toFixed(0)} ns for 13 years, ${week.toFixed(0)} ns for a week`;
verdict("businessDaysBetween", spans, "within 1.5 times", years <= 1.5 * week);
verdict(
  "The same beside a last trading day",
  `${(years / ours.second).toFixed(2)} times as long`,
  3,
  years <= 3 * ours.second,
);
