import { existsSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { describe, expect, it } from "vitest";
import { live } from "./browser.ts";
import { checkLinks, filesOf } from "./links.ts";

const PHONE = { width: 375, height: 700 };

async function unfold(page) {
  await page.$$eval("details", (all) => all.map((each) => each.toggleAttribute("open", true)));
}

/** Each kind of page, with what brings out the parts that it hides at first. */
const KINDS = {
  "/": async (page) => {
    await page.getByLabel("Search products").fill("futures");
    await page.getByRole("option").first().waitFor();
  },
  "/products/ALV/?contract=2021-09": async (page) => {
    await page.locator(".warnings").waitFor();
    await unfold(page);
    for (const label of ["Closing price", "Symbols of", "Price (optional)"]) await page.getByLabel(label).waitFor();
    await page.getByLabel("Price of the underlying").fill("200");
    for (const button of await page.getByRole("button", { name: "Calculate" }).all()) await button.click();
    await page.locator("#calculators .ladder").waitFor();
    await page.locator(".verdict").waitFor();
  },
  "/products/GONE/": unfold,
  "/families/": unfold,
  "/families/fixed-income-futures/": unfold,
  "/calendar/?asOf=2021-12-01": unfold,
  "/editions/": unfold,
  "/editions/2012-09/": unfold,
  "/errata/": unfold,
  "/glossary/": unfold,
  "/api/": (page) => page.locator("#adjustSeries summary").click(),
  "/manual/": unfold,
  "/manual/site/": unfold,
  "/search/?q=euro": unfold,
  "/products/FGLB/": unfold,
};

async function violations(page) {
  const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
  const results = await axe.analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ html }) => html)}`);
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

export function everyPage(site) {
  describe("every kind of page", () => {
    it.each(Object.keys(KINDS))("%s passes axe in both themes, and fits a phone", async (path) => {
      const page = await site.open(path);
      await KINDS[path](page);
      expect(await violations(page)).toEqual([]);
      await page.emulateMedia({ colorScheme: "dark" });
      await page.setViewportSize(PHONE);
      expect(await overflow(page)).toBeLessThanOrEqual(0);
      expect(await violations(page)).toEqual([]);
      expect(await page.locator("body > footer").innerText()).toContain("not affiliated with Eurex");
    });

    it("fits a phone as it was built, on every page", async () => {
      const page = await site.open("/manual/", { viewport: PHONE });
      const paths = [...filesOf(site.folder).keys()].filter((file) => file.endsWith(".html"));
      // All pages have one stylesheet, so their bodies can take turns in one page.
      const wide = await page.evaluate(async (all) => {
        const found = [];
        for (const path of all) {
          document.body = new DOMParser().parseFromString(await (await fetch(path)).text(), "text/html").body;
          if (document.documentElement.scrollWidth > innerWidth) found.push(path);
        }
        return found;
      }, paths);
      expect(wide).toEqual([]);
    });

    it("keeps a chosen theme, but prints light and without controls", async () => {
      const page = await site.newTab({ colorScheme: "light" });
      await page.goto("/editions/");
      const light = await background(page);
      await page.getByRole("button", { name: /light and dark/ }).click();
      await page.goto("/products/FGBL/");
      await live(page);
      expect(await background(page)).not.toBe(light);
      await page.emulateMedia({ media: "print" });
      expect(await background(page)).toBe("rgb(255, 255, 255)");
      expect(await page.locator("input:visible, nav:visible").count()).toBe(0);
    });

    it("has no broken link, to a page or to the API", async () => {
      const { checked, broken, api } = checkLinks(site.folder);
      expect(checked).toBeGreaterThan(1000);
      expect(broken).toEqual([]);
      const refused = [];
      for (const address of api) {
        const response = await fetch(site.url + address);
        const text = await response.text();
        if (!response.ok) refused.push(`${address}: ${text}`);
      }
      expect(refused).toEqual([]);
    });

    it("is there for every product and family", () => {
      const { products, market } = site.catalogue;
      const pages = [
        ...products.map(({ id }) => `products/${id}`),
        ...market.families.map(({ id }) => `families/${id}`),
      ];
      expect(pages.filter((page) => !existsSync(join(site.folder, page, "index.html")))).toEqual([]);
    });
  });
}
