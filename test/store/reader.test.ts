import { expect, it } from "vitest";
import { marketKey } from "../../shared/store/layout.ts";
import { Reader } from "../../shared/store/reader.ts";
import { only, useApi } from "../api.ts";
import { intercepted } from "./faults.ts";

const api = useApi(only("FGBL"));
const failure = (name) => Promise.reject(Object.assign(new Error(name), { name }));

/** A cold reader whose batches go through `batch`, and the commands that it sends after the pointer's. */
async function cold(batch = (_, proceed) => proceed()) {
  const sent = [];
  const table = intercepted(api.database, (command, input, proceed) => {
    sent.push(command.replace("Command", ""));
    return command === "BatchGetItemCommand" ? batch(input, proceed) : proceed();
  });
  const snapshot = await new Reader(table).snapshot(0);
  sent.length = 0;
  return { snapshot, sent };
}

async function expectWhole(snapshot) {
  const product = await snapshot.product("fgbl");
  expect([product.id, product.market.exchange.id]).toEqual(["FGBL", "eurex"]);
  expect(product.market).toBe(await snapshot.market());
}

it("reads the first product and the market in one consistent call, however many ask", async () => {
  const { snapshot, sent } = await cold((input, proceed) => {
    expect(Object.values(input.RequestItems)).toMatchObject([{ ConsistentRead: true }]);
    return proceed();
  });
  await Promise.all([expectWhole(snapshot), expectWhole(snapshot)]);
  expect(sent).toEqual(["BatchGetItem"]);
});

it("does not read the market twice", async () => {
  const { snapshot, sent } = await cold();
  await snapshot.market();
  await expectWhole(snapshot);
  expect(sent).toEqual(["GetItem", "GetItem"]);
});

it.each([
  ["comes in another order", (items) => items.reverse(), 0],
  ["lacks an item", (items) => items.pop(), 1],
])("completes a batch that %s", async (_, change, singles) => {
  const { snapshot, sent } = await cold(async (_, proceed) => {
    const result = await proceed();
    change(Object.values(result.output.Responses)[0]);
    return result;
  });
  await expectWhole(snapshot);
  expect(sent).toHaveLength(1 + singles);
});

it("reads singly for a caller who may not send batches", async () => {
  const { snapshot, sent } = await cold(() => failure("AccessDeniedException"));
  await expectWhole(snapshot);
  expect(sent).toEqual(["BatchGetItem", "GetItem", "GetItem"]);
});

it("tries again after a batch has failed", async () => {
  let calls = 0;
  const { snapshot } = await cold((_, proceed) => (++calls === 1 ? failure("ThrottlingException") : proceed()));
  await expect(snapshot.product("FGBL")).rejects.toMatchObject({ code: "store-unavailable" });
  await expectWhole(snapshot);
});

it("says when the revision lacks an item", async () => {
  const { snapshot } = await cold();
  const { table } = api.database;
  const market = await table.get(marketKey(snapshot.revision));
  await table.delete(market);
  await expect(snapshot.product("FGBL")).rejects.toThrow(/lacks items of revision/);
  await table.putAll([market]);
  await expectWhole(snapshot);
});
