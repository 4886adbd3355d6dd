import { REVISION_CHECK_MS } from "../../shared/store/reader.ts";
import { expiriesAnswer } from "../../shared/topics/expiries/expiries.ts";
import { drive } from "./client.ts";
import { checkAgreement, median, remark, startServer, verdict } from "./harness.ts";
import { anyExpiries, random, rulebook } from "./questions.ts";

const CONNECTIONS = 16;
const sample = Array.from({ length: 1000 }, anyExpiries);
const asked = new Set(sample.map(({ path }) => path));
const unseen = Array.from({ length: 200_000 }, anyExpiries).filter(({ path }) => !asked.has(path) && asked.add(path));
const fresh = () => unseen.pop();

/** Each side's median rate over rounds that take turns, so that a busy moment hits all alike. */
async function rates(connections, ...sides) {
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    rounds.push([]);
    for (const [url, next] of sides) {
      const { rate, errors } = await drive(url, connections, 1, next);
      if (errors > 0) throw new Error(`${errors} requests failed.`);
      rounds[round].push(rate);
    }
  }
  return sides.map((_, side) => Math.round(median(rounds.map((round) => round[side]))));
}

/** Asks about every product once, and checks the sample's answers against the rules called directly. */
async function warmUp({ real }) {
  for (const { id } of rulebook.products) await (await fetch(`${real}/v1/products/${id}/history`)).text();
  const answers = [];
  for (const { path } of sample) answers.push(await (await fetch(real + path)).text());
  const direct = sample.map(({ product, day }) => JSON.stringify(expiriesAnswer(product, day)));
  checkAgreement("The server", answers, direct);
}

const server = await startServer();
await warmUp(server);
const [before, start] = [await server.reads(), performance.now()];
const any = () => random.pick(sample);
const [ours, constant, writing] = await rates(
  CONNECTIONS,
  [server.real, fresh],
  [server.constant, any],
  [server.writing, any],
);
const reads = (await server.reads()) - before;
const checks = Math.ceil((performance.now() - start) / REVISION_CHECK_MS) + 1;
const beside = `${ours}/s beside ${constant}/s, ${(ours / constant).toFixed(2)} of its rate`;
verdict("Expiries, no question repeated, beside a constant handler", beside, "0.35", ours >= 0.35 * constant);
remark("Only writing a ready answer of the usual size, with its tag", `${(writing / constant).toFixed(2)} of its rate`);
verdict("DynamoDB reads meanwhile", reads, `at most ${checks} revision checks`, reads <= checks);

const large = await startServer("10");
await warmUp(large);
await drive(large.real, CONNECTIONS, 5, fresh);
const [small, tenfold] = (await rates(1, [server.real, fresh], [large.real, fresh])).map((rate) => 1e6 / rate);
const latency = `${tenfold.toFixed(0)} µs beside ${small.toFixed(0)} µs, ${(tenfold / small).toFixed(2)} times`;
verdict("Latency with ten times the products, no question repeated", latency, "1.2", tenfold <= 1.2 * small);
server.stop();
large.stop();
