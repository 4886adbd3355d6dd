import { readFileSync } from "node:fs";
import { lastTradingDay, productCalendar } from "../../dist/library/index.js";
import { timed } from "./harness.ts";

// Kontrakt's side of last-day.ts, in a new process like the others. It reads and prints as last-day.py does.

const questions = JSON.parse(readFileSync(0, "utf8"));
// The others have loaded their library too. No product that is asked about has been touched.
productCalendar("FSMI");
// What loading left behind is not these calls' garbage.
globalThis.gc();
const half = questions.length / 2;
const ask = (part) => timed(half, () => part.map((question) => lastTradingDay(question.id, question.contract)));
const first = ask(questions.slice(0, half));
// C++ was optimised before it ran, and V8 does that as it goes. No answer is kept, and the second half is all new.
for (let round = 0; round < 20; round++) ask(questions.slice(0, half));
const halves = [first, ask(questions.slice(half))];
console.log([...halves.map((each) => each.nanoseconds), ...halves.flatMap((each) => each.result)].join("\n"));
