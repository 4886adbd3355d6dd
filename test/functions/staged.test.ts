import { expect, it } from "vitest";
import { stagedHandler } from "../../functions/http/staged.ts";
import { readRoutes } from "../../functions/routes/index.ts";
import { routesFor } from "../../functions/routes/lazy.ts";
import { Reader } from "../../shared/store/reader.ts";
import { call, only, useApi } from "../api.ts";

const api = useApi(only("FGBL"));

it("finds the file of each route but the two that need them all", async () => {
  const lost = [];
  for (const route of readRoutes) {
    const routes = await routesFor(route.path.replace(/\{\w+\}/g, "x"))?.();
    if (!routes?.includes(route)) lost.push(route.path);
  }
  expect(lost).toEqual(["/openapi.json", "/v1/batch"]);
});

it.each([
  ["GET", "/v1/products/FGBL/expiries/2012-12", 200, false],
  ["HEAD", "/v1/products/FGBL/", 200, false],
  ["GET", "/v1/products/expiries", 404, false],
  ["GET", "/v1/products/FGBL/trading-status?at=noon", 400, false],
  ["DELETE", "/v1/products/FGBL/expiries", 405, true],
  ["GET", "/v1/products/FGBL/constructor", 404, true],
  ["GET", "/expiries", 404, true],
])("answers %s %s with %i, as the whole table does", async (method, url, status, needsWhole) => {
  let loaded = false;
  const whole = async () => {
    loaded = true;
    return readRoutes;
  };
  const handler = stagedHandler(routesFor, whole, { reader: new Reader(api.database.table), clock: () => api.now });
  const answer = await call(handler, method, url);
  expect([answer.status, loaded]).toEqual([status, needsWhole]);
  expect(answer).toEqual(await call(api.handler, method, url));
});

it("logs an event that is not from the HTTP API, and answers it with a problem", async () => {
  const logged = [];
  const options = { reader: new Reader(api.database.table), logger: { error: (title) => logged.push(title) } };
  const { statusCode, body } = await stagedHandler(routesFor, async () => readRoutes, options)({});
  expect([statusCode, JSON.parse(body).code, logged]).toEqual([500, "internal-error", ["Internal error"]]);
});
