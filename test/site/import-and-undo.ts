// What a reader sees when examples/amendments.yaml is imported and undone, wherever the site is served from.
// It uses no Vitest, so that .ci/try-package can run it against the installed package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/stamps.ts";
import { live } from "./browser.ts";

/** Imports and undoes through the admin routes of an API. */
export function adminOf(url) {
  const call = async (method, path, body) => {
    const response = await fetch(`${url}/v1/admin/imports${path}`, { method, body });
    const answer = await response.json();
    assert.ok(response.ok, answer.detail);
    return answer;
  };
  return {
    add: () => call("POST", "?title=amendments.yaml", readFileSync(join(ROOT, "examples", "amendments.yaml"))),
    async undo() {
      const { items } = await call("GET", "");
      await call("DELETE", `/${items.find(({ title }) => title === "amendments.yaml").id}`);
    },
  };
}

export async function importAndUndo(page, admin, { unbuiltStatus }) {
  let status;
  const open = async (path, part = "main") => {
    status = (await page.goto(path)).status();
    await live(page);
    return page.locator(part).first().textContent();
  };
  const tick = async () => /Tick([\d.]+)/.exec(await open("/products/FESX/?asOf=2027-07-01", ".facts"))[1];
  const fromApi = (path) => page.evaluate(async (route) => (await fetch(route)).json(), path);

  assert.equal(await tick(), "1");
  await admin.add();
  try {
    assert.equal(await tick(), "0.5");
    assert.ok((await page.locator("#revised").innerText()).includes((await fromApi("/health")).revision));

    await page.getByLabel("Search products").fill("example index");
    await page.getByRole("option", { name: /FXMP/ }).click();
    await page.getByRole("heading", { name: "FXMP Example Index Futures" }).waitFor();
    await page.waitForFunction(() => document.title === "FXMP Example Index Futures · Kontrakt");

    assert.match(await open("/editions/"), /Example circular 002\/27/);
    assert.match(await open("/editions/2027-06-21/"), /FXMP Example Index Futures/);
    assert.equal(status, unbuiltStatus);
    assert.match(await open("/families/index-futures/?asOf=2027-07-01"), /Example Index Futures/);
    // The third Friday of September 2027.
    assert.match(await open("/calendar/?asOf=2027-09-01", "#on-2027-09-17"), /FXMP/);
    assert.match(await open("/products/fxmp?asOf=2027-07-01", ".contracts tbody tr"), /Fri 2027-09-17/);
    assert.equal(status, unbuiltStatus);
  } finally {
    await admin.undo();
  }

  // The reader comes back to the tab.
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await page.getByRole("heading", { name: "There is no such page" }).waitFor();
  for (const path of ["/products/FXMP/", "/editions/2027-06-21/"]) {
    assert.match(await open(path), /There is no such page/);
    assert.equal(status, 404);
  }
  assert.doesNotMatch(await open("/search/?q=example+index"), /FXMP/);
  assert.equal(await tick(), "1");
}
