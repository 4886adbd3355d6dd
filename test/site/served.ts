import { rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { openDataDir } from "../../infra/local/data-dir.ts";
import { startStack } from "../../infra/local/stack.ts";
import { buildSiteFrom } from "../../scripts/site.ts";
import { formatDay, parseDay } from "../../shared/time/day.ts";
import { only } from "../api.ts";
import { rulebook } from "../bundled.ts";
import { addImport } from "../store/add-import.ts";
import { launch, live, scratchFolder, watchedTab } from "./browser.ts";

/** The site is built on one day, and read months later: on a Thursday at noon in Frankfurt. */
export const BUILT_ON = "2021-04-06";
export const TODAY = "2021-07-01";
const NOW = `${TODAY}T12:00:00+02:00`;

export const HOSTILE = "<script>alert(1)</script>";

const listedOn = (product, ...days) => days.every((day) => product.isListed(parseDay(day)));
const specOf = (product) => product.on(parseDay(TODAY)).spec;

/** A product of each family, with a day on which it has contracts. */
export const SAMPLES = rulebook.market.data.families.map(({ id: family }) => {
  for (const day of [TODAY, "2012-10-01", "2026-12-21"]) {
    const found = rulebook.products.find((product) => {
      const { spec } = product.on(parseDay(day));
      return spec.family === family && spec.terms.cycle && listedOn(product, day);
    });
    if (found) return { family, id: found.id, day };
  }
  const other = rulebook.products.find((product) => specOf(product).family === family);
  return { family, id: other?.id, day: !other || listedOn(other, TODAY) ? TODAY : formatDay(other.specs[0].from) };
});

/** A product that had gone by a later edition, on a day that no source gives. */
export const VANISHED = rulebook.products.find((product) => {
  const { terms, clauses } = specOf(product);
  return terms.status === "delisted" && clauses.status.seen && !listedOn(product, BUILT_ON);
});

const ids = [
  "FGBL",
  "FGBM",
  "FGBS",
  "OGBL",
  "FDAX",
  "F2MX",
  "ALV",
  "BAS",
  "AI3A",
  "TESX",
  "SAP",
  "ODAX",
  "FESX",
  "OKS2",
  "TCBX",
  VANISHED.id,
  ...SAMPLES.map(({ id }) => id),
];

const AMENDMENTS = [
  {
    from: "2020-01-02",
    source: HOSTILE,
    products: [
      { id: "EVIL", family: "fixed-income-futures", name: HOSTILE, underlying: "Euro-Bund" },
      { id: "GONE", family: "index-futures", name: "Short-lived Futures", cycle: [{ next: 2, of: "quarterly" }] },
      { id: "BUND", family: "index-futures", name: "Futures whose ID is a word" },
    ],
  },
  { from: "2020-06-08", source: "A circular", clauses: [{ for: "GONE", status: "delisted" }] },
];

export const PHONE = { width: 390, height: 844 };
const DESKTOP = { width: 1280, height: 800 };

/** The whole service on a data folder with an import in it, the site built from that folder, and a browser. */
export function useSite() {
  const site = { errors: [] };
  const contexts = [];
  const tabs = new Map();
  let scratch;
  let stack;
  let browser;

  beforeAll(async () => {
    scratch = scratchFolder();
    site.folder = join(scratch, "dist", "site");
    const dataDir = join(scratch, "data");
    stack = await startStack({ port: 0, dataDir, siteFolder: site.folder, catalogue: only(...ids) });
    const database = await openDataDir(dataDir);
    const { after } = await addImport(database.table, { title: "Test", storedAt: NOW, amendments: AMENDMENTS });
    await buildSiteFrom(site.folder, database.connection, BUILT_ON).finally(database.stop);
    Object.assign(site, { url: stack.url, catalogue: after });
    browser = await launch();
  }, 300_000);

  afterEach(async () => {
    const errors = site.errors.splice(0);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(errors).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await stack?.stop();
    rmSync(scratch, { recursive: true, force: true });
  });

  site.api = async (path) => (await fetch(site.url + path)).json();

  /** A tab of its own, for a test that leaves its mark on one. */
  site.newTab = async (options) => {
    const page = await watchedTab(browser, site.errors, NOW, { baseURL: site.url, ...options });
    contexts.push(page.context());
    return page;
  };

  /** A new tab costs more than most tests do, so they share one with scripts and one without. */
  site.tab = async ({ javaScriptEnabled = true, viewport = DESKTOP } = {}) => {
    if (!tabs.has(javaScriptEnabled))
      tabs.set(
        javaScriptEnabled,
        await watchedTab(browser, site.errors, NOW, { baseURL: site.url, javaScriptEnabled }),
      );
    const page = tabs.get(javaScriptEnabled);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme: "light" });
    return page;
  };

  site.open = async (path, options) => {
    const page = await site.tab(options);
    await page.goto(path);
    if (options?.javaScriptEnabled !== false) await live(page);
    return page;
  };
  return site;
}

/** Preact draws a moment after the event that causes it. */
export function soon(read) {
  return expect.poll(read, { timeout: 30_000 });
}

export function textOf(locator) {
  return soon(() => locator.innerText());
}

/** The cells of a table, row by row. */
export function cells(page, table) {
  return page.$$eval(`${table} tbody tr`, (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}
