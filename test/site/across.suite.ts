import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../scripts/stamps.ts";
import { live } from "./browser.ts";
import { cells, HOSTILE, soon, TODAY, textOf } from "./served.ts";

export function acrossProducts(site) {
  describe("search", () => {
    async function suggested(text) {
      const page = await site.open("/glossary/");
      await page.keyboard.press("/");
      await page.keyboard.type(text);
      await page.getByRole("option").first().waitFor();
      return page;
    }

    it("has an exact ID on top, and works by keyboard", async () => {
      const page = await suggested("bund");
      expect((await page.locator("[role=option] b").allTextContents()).slice(0, 2)).toEqual(["BUND", "FGBL"]);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await page.waitForURL("**/products/FGBL/");
    });

    it("opens the contract that a symbol names, listed or not", async () => {
      const page = await suggested("FGBLZ1");
      await page.keyboard.press("Enter");
      await page.waitForURL("**/products/FGBL/?contract=2021-12");
      await textOf(page.locator(".contract-steps")).toContain("2021-12-08");
      await page.goto("/search/?q=FDAX+JUN+19");
      await page.locator(".results a").first().click();
      await textOf(page.locator(".other")).toMatch(/2019-06 is not listed[\s\S]*2019-06-21/);
    });

    it("shows an imported name as text", async () => {
      const page = await suggested("script");
      expect(await page.getByRole("option").first().innerText()).toContain(HOSTILE);
      await page.goto(`/search/?q=${encodeURIComponent(HOSTILE)}`);
      await live(page);
      expect((await cells(page, ".results"))[0][1]).toContain(HOSTILE);
    });
  });

  describe("an address without a page", () => {
    it("is a 404 that suggests near IDs", async () => {
      const page = await site.tab();
      expect((await page.goto("/products/FGLB/")).status()).toBe(404);
      await textOf(page.locator(".results tbody td").first()).toBe("FGBL");
    });

    it.each(["/products/fgbl/", "/fgbl"])("leads from %s to the product, on the same date", async (path) => {
      const page = await site.tab();
      await page.goto(`${path}?asOf=2012-10-01`);
      await page.waitForURL("**/products/FGBL/?asOf=2012-10-01");
      await live(page);
    });
  });

  describe("pages across products", () => {
    it("home says what is open and what expires next", async () => {
      const page = await site.open("/");
      const row = ["FGBL", "Euro-Bund Futures", expect.stringMatching(/^Open until 22:00/), "Wed 2021-09-08"];
      expect(await cells(page, ".main")).toContainEqual(row);
      const { items } = await site.api(`/v1/expiries?from=${TODAY}&to=2021-07-22`);
      expect(await page.locator(".agenda time").first().textContent()).toContain(items[0].lastTradingDay);
    });

    it("a family sorts by number and filters by name", async () => {
      const page = await site.open("/families/index-futures/?asOf=2012-10-01");
      const { items } = await site.api("/v1/products?family=index-futures&asOf=2012-10-01");
      const ids = () => page.locator(".sortable .id").allTextContents();
      expect(await ids()).toEqual(items.map(({ id }) => id));
      await page.getByRole("button", { name: "Size" }).click();
      await page.getByRole("button", { name: "Size" }).click();
      // EUR 25 a point comes before EUR 5, which as text it would not. No size at all comes last.
      await soon(async () => (await ids()).filter((id) => ["F2MX", "FDAX", "BUND"].includes(id))).toEqual([
        "FDAX",
        "F2MX",
        "BUND",
      ]);
      await page.getByLabel("Filter").fill("mdax");
      await soon(ids).toEqual(["F2MX"]);
      expect(await page.locator(".sortable .id").getAttribute("href")).toBe("/products/F2MX/?asOf=2012-10-01");
    });

    it("the month has the API's expiries, and the holidays", async () => {
      const page = await site.open("/calendar/?asOf=2012-11-15");
      await page.getByRole("button", { name: "Next month" }).click();
      await textOf(page.locator("h1")).toBe("December 2012");
      const { items } = await site.api("/v1/expiries?from=2012-12-21");
      const shown = await page.locator("#on-2012-12-21 .ids a").allTextContents();
      expect(shown).toContain("FDAX");
      expect(shown.sort()).toEqual(items.map(({ product }) => product).sort());
      const closed = await page.locator(".month .closed > a").allTextContents();
      expect(closed).toEqual(["24", "25", "26", "31"]);
    });

    it("an edition shows what it changed, and the errata what was misprinted", async () => {
      const page = await site.open("/editions/2012-09/");
      const change = ["10 shares", expect.stringMatching(/^100 shares/), expect.stringContaining("ALV Allianz")];
      expect(await cells(page, ".changes")).toContainEqual(change);
      await page.goto("/errata/");
      expect(await cells(page, ".errata")).toContainEqual([
        expect.stringContaining("1.3.5"),
        "10 5",
        expect.any(String),
        "F2MX",
      ]);
    });

    it("the API reference has every operation, and the manual every page", async () => {
      const page = await site.open("/api/");
      const { paths } = await site.api("/openapi.json");
      const operations = Object.values(paths).flatMap((methods) =>
        Object.values(methods).map((each) => each.operationId),
      );
      const shown = await page.locator(".operation[id]").evaluateAll((all) => all.map(({ id }) => id));
      expect(shown.sort()).toEqual(operations.sort());
      await page.locator("#listExpiries summary").click();
      await page.locator("#listExpiries").getByRole("link", { name: "ExpiriesAnswer" }).click();
      await page.locator("#ExpiriesAnswer").getByRole("link", { name: "ListedContract" }).click();
      await textOf(page.locator("#ListedContract")).toContain("lastTradingDay");
      await page.goto("/manual/");
      const pages = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
      expect(await page.locator(".chapters a").count()).toBe(pages.length);
    });
  });
}
