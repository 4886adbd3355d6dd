import { PutItemCommand } from "@aws-sdk/client-dynamodb";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { listImports, undoImport } from "../../shared/store/imports.ts";
import { publish } from "../../shared/store/publish.ts";
import { REVISION_CHECK_MS, Reader } from "../../shared/store/reader.ts";
import { parseDay } from "../../shared/time/day.ts";
import { catalogue } from "../bundled.ts";
import { compile, edition, FIRST } from "../source/small-book.ts";
import { addImport } from "./add-import.ts";
import { testDatabase } from "./database.ts";
import { dyingAt, intercepted } from "./faults.ts";

const OLD = compile(FIRST);
const NEW = compile(edition("2010-01-04", ["AAAF,Alpha,50,0.01,", "CCCF,Gamma,10,0.01,"]));

let database;
beforeEach(async () => {
  database = undefined;
  database = await testDatabase();
});
afterEach(() => database?.stop());

async function termsOf(id, reader = new Reader(database.table), now = 0) {
  return (await (await reader.snapshot(now)).product(id)).on(parseDay("2012-01-02")).spec.terms;
}

function stored(body) {
  return { title: "test", storedAt: "2012-01-02", amendments: [{ from: "2011-01-03", source: "Circular", ...body }] };
}
const TICK = stored({ clauses: [{ for: "AAAF", tickSize: "0.5" }] });
const GAMMA = stored({ products: [{ id: "CCCF", family: "stock-futures", name: "Mine", tickSize: "2" }] });

describe("a publication", () => {
  it("gives back every bundled product, in items far below 400 KB", async () => {
    const sizes = [];
    const table = intercepted(database, (command, input, proceed) => {
      const puts = command === "BatchWriteItemCommand" ? input.RequestItems[database.table.name] : [];
      for (const { PutRequest } of puts) sizes.push((PutRequest.Item.body.B ?? PutRequest.Item.body.S).length);
      return proceed();
    });
    await publish(table, catalogue);
    expect(Math.max(...sizes)).toBeLessThan(100_000);
    const snapshot = await new Reader(table).snapshot(0);
    for (const { id } of catalogue.products) expect((await snapshot.product(id.toLowerCase())).id).toBe(id);
    expect(await snapshot.catalogue()).toEqual(catalogue);
    // However many shards repeat a clause, it is in memory once.
    const products = await Promise.all(catalogue.products.map(({ id }) => snapshot.product(id)));
    const rules = (clauses) => new Set(clauses.map(({ terms }) => terms.lastTradingDay)).size;
    expect(rules(products.flatMap(({ record }) => record.clauses))).toBeLessThanOrEqual(
      catalogue.clauses.filter(({ terms }) => terms.lastTradingDay).length + 1,
    );
  });

  it("writes nothing when the table has it", async () => {
    await publish(database.table, OLD);
    expect(await publish(dyingAt(database, 1), OLD)).toMatchObject({ changed: false });
  });

  it("leaves the old revision whole when killed at any write, and can be run again", async () => {
    await publish(database.table, OLD);
    let nth = 1;
    while (
      await publish(dyingAt(database, nth), NEW).then(
        () => false,
        () => true,
      )
    ) {
      expect([(await termsOf("AAAF")).contractSize, (await termsOf("BBBF")).contractSize]).toEqual(["100", "10"]);
      nth++;
    }
    expect(nth).toBeGreaterThan(2);
    expect((await termsOf("AAAF")).contractSize).toBe("50");
  });

  it("reaches a running reader after one check of the pointer, and costs it no read before", async () => {
    await publish(database.table, OLD);
    let reads = 0;
    const reader = new Reader(intercepted(database, (_, __, proceed) => ++reads && proceed()));
    await termsOf("AAAF", reader, 0);
    await publish(database.table, NEW);
    reads = 0;
    expect((await termsOf("AAAF", reader, REVISION_CHECK_MS - 1)).contractSize).toBe("100");
    expect(reads).toBe(0);
    expect((await termsOf("AAAF", reader, REVISION_CHECK_MS)).contractSize).toBe("50");
  });

  it("finishes batches that DynamoDB leaves unprocessed, and reads follow paging", async () => {
    const table = intercepted(database, async (command, input, proceed) => {
      if (command === "QueryCommand") return proceed({ ...input, Limit: 1 });
      if (command !== "BatchWriteItemCommand") return proceed();
      const [first, ...rest] = input.RequestItems[database.table.name];
      const result = await proceed({ RequestItems: { [database.table.name]: [first] } });
      return { ...result, output: { ...result.output, UnprocessedItems: { [database.table.name]: rest } } };
    });
    await table.putAll(["a", "b", "c"].map((sk) => ({ pk: "letters", sk, body: sk })));
    expect((await table.query("letters")).map((item) => item.body)).toEqual(["a", "b", "c"]);
  });

  it("is not read from a later format", async () => {
    const Item = { pk: { S: "current" }, sk: { S: "-" }, format: { N: "3" }, body: { S: "{}" } };
    await database.table.client.send(new PutItemCommand({ TableName: database.table.name, Item }));
    await expect(publish(database.table, OLD)).rejects.toThrow(/format version 3/);
  });
});

describe("an import", () => {
  beforeEach(() => publish(database.table, OLD));

  it("takes effect once, and can be undone", async () => {
    const { id } = await addImport(database.table, TICK);
    expect(await addImport(database.table, TICK)).toMatchObject({ id, changed: false });
    expect((await termsOf("AAAF")).tickSize).toBe("0.5");
    await undoImport(database.table, id);
    expect((await termsOf("AAAF")).tickSize).toBe("0.01");
    await expect(undoImport(database.table, id)).rejects.toThrow(/is not in the store/);
  });

  it("changes nothing in a dry run, or if any part is wrong", async () => {
    expect((await addImport(database.table, GAMMA, true)).after.products).toHaveLength(3);
    const half = stored({
      clauses: [
        { for: "AAAF", tickSize: "0.5" },
        { for: "ZZZF", tickSize: "1" },
      ],
    });
    await expect(addImport(database.table, half)).rejects.toThrow(/amendments\[0\]\.clauses\[1\]: ZZZF/);
    expect(await listImports(database.table)).toEqual([]);
  });

  it("is not lost to another that runs at the same time", async () => {
    await Promise.all([addImport(database.table, TICK), addImport(database.table, GAMMA)]);
    expect([(await termsOf("AAAF")).tickSize, (await termsOf("CCCF")).tickSize]).toEqual(["0.5", "2"]);
  });

  it("cannot be undone while a later one builds on it", async () => {
    const { id } = await addImport(database.table, GAMMA);
    await addImport(database.table, stored({ dividends: { CCCF: ["2012-05-10"] } }));
    await expect(undoImport(database.table, id)).rejects.toThrow(/there is no product CCCF/);
  });

  it("survives new bundled data, even data that now has its product", async () => {
    await addImport(database.table, GAMMA);
    expect((await publish(database.table, NEW)).warnings).toEqual([expect.stringContaining("CCCF is already listed")]);
    expect(await termsOf("CCCF")).toMatchObject({ tickSize: "2", contractSize: "10" });
    await addImport(database.table, TICK);
    expect(await termsOf("AAAF")).toMatchObject({ tickSize: "0.5", contractSize: "50" });
  });
});
