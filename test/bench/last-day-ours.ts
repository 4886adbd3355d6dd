import { readFileSync } from "node:fs";
import { lastTradingDay, productCalendar } from "../../dist/library/index.js";
import { timed } from "./harness.ts";

// Kontrakt's side of last-day.ts, in a new process like the others. It reads and prints as last-day.py does.

const { questions, others } = JSON.parse(readFileSync(0, "utf8"));
// The others have loaded their library too. No product that is asked about has been touched.
productCalendar("FSMI");
const half = questions.length / 2;
const ask = (part) => timed(half, () => part.map((question) => lastTradingDay(question.id, question.contract)));
const first = ask(questions.slice(0, half));
// C++ was optimised before it ran. V8 does that as it goes, here on contracts that are not among the questions.
for (let month = 0; month < 500; month++) {
  const contract = `${2027 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
  for (const id of others) lastTradingDay(id, contract);
}
const halves = [first, ask(questions.slice(half))];
console.log([...halves.map((each) => each.nanoseconds), ...halves.flatMap((each) => each.result)].join("\n"));
