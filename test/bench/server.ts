import { entityTag } from "../../functions/http/caching.ts";
import { createHandler } from "../../functions/http/handler.ts";
import { startDatabase } from "../../infra/local/database.ts";
import { createGateway } from "../../infra/local/gateway.ts";
import { listen } from "../../infra/local/listen.ts";
import { READ_TOPICS } from "../../shared/api/topics.ts";
import { Rulebook } from "../../shared/model/rulebook.ts";
import { publish } from "../../shared/store/publish.ts";
import { Reader } from "../../shared/store/reader.ts";
import { parseDay } from "../../shared/time/day.ts";
import { expiriesAnswer } from "../../shared/topics/expiries/expiries.ts";
import { intercepted } from "../store/faults.ts";
import { bundled } from "./harness.ts";

// For the other benchmarks: the real handler, a constant one, and one that only writes a ready answer, each behind
// the gateway. The argument multiplies the catalogue.

const catalogue = bundled();
const copies = Array.from({ length: Number(process.argv[2] ?? 1) }, (_, copy) =>
  catalogue.products.map((product) => ({ ...product, id: copy === 0 ? product.id : `${product.id}-${copy}` })),
);
const database = await startDatabase();
await publish(database.table, { ...catalogue, products: copies.flat() });

let reads = 0;
const table = intercepted(database, (_, __, proceed) => ++reads && proceed());
const constant = { statusCode: 200, headers: { "content-type": "application/json" }, body: '{"status":"ok"}' };
const ready = expiriesAnswer(new Rulebook(catalogue).product("ODAX"), parseDay("2012-10-01"));
const written = (body) => ({ ...constant, headers: { ...constant.headers, etag: entityTag(body) }, body });
const serve = (handler) =>
  listen(
    createGateway(handler, (_, response) => response.end()),
    0,
  );
process.on("message", () => process.send(reads)).on("disconnect", () => process.exit());
process.send({
  endpoint: database.connection.endpoint,
  real: await serve(createHandler(READ_TOPICS, { reader: new Reader(table) })),
  constant: await serve(async () => constant),
  writing: await serve(async () => written(JSON.stringify(ready))),
});
