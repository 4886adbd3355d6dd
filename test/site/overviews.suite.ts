import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { live } from "./browser.ts";
import { cells, soon, textOf } from "./served.ts";

export function overviews(site) {
  describe("finding one's way", () => {
    it("Enter opens no guess, but the search page, with the text still in its box", async () => {
      const page = await site.open("/glossary/");
      await page.getByLabel("Search products").fill("FGLB");
      await textOf(page.locator(".suggestions")).toMatch(/Nothing matches[\s\S]*FGBL/);
      await page.keyboard.press("Enter");
      await page.waitForURL("**/search/?q=FGLB");
      await live(page);
      expect(await page.getByLabel("Search products").inputValue()).toBe("FGLB");
    });

    it.each(["/", "/calendar/", "/products/", "/families/index-futures/", "/search/?q=nowhere"])(
      "%s says how complete the catalogue is",
      async (path) => {
        const page = await site.open(path);
        expect(await page.locator("h1").innerText()).not.toContain("no such page");
        expect(await page.locator(".completeness").innerText()).toMatch(
          /all [\d,]+ products that Eurex listed on 2026/,
        );
      },
    );

    it("a family keeps its filter and order through Back and reload, and in its CSV", async () => {
      const page = await site.open("/families/index-futures/?asOf=2012-10-01");
      const ids = () => page.locator(".sortable .id").allTextContents();
      await page.getByLabel("Filter").pressSequentially("dax");
      await page.getByRole("button", { name: "ID", exact: true }).click();
      await soon(ids).toEqual(["FDAX", "F2MX"]);
      await page.locator(".sortable .id").first().click();
      await page.waitForURL("**/products/FDAX/*");
      await page.goBack();
      await page.reload();
      await live(page);
      expect([await page.getByLabel("Filter").inputValue(), await ids()]).toEqual(["dax", ["FDAX", "F2MX"]]);
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("link", { name: "CSV" }).click(),
      ]);
      expect(file.suggestedFilename()).toBe("index-futures-2012-10-01.csv");
      expect(readFileSync(await file.path(), "utf8").match(/^\w+/gm)).toEqual(["id", "FDAX", "F2MX"]);
    });

    it("the calendar opens the contract that was clicked, and scrolls to the day of a link", async () => {
      const page = await site.open("/calendar/?asOf=2021-09-17#on-2021-09-17");
      const { y } = await page.locator("#on-2021-09-17").boundingBox();
      expect([y > -1, y < 600, (await page.evaluate(() => scrollY)) > 0]).toEqual([true, true, true]);
      await page.locator("#on-2021-09-08").getByRole("link", { name: "FGBL" }).click();
      await textOf(page.locator(".other")).toContain("2021-09-08");
    });

    it("home drops a contract when it closes", async () => {
      const page = await site.newTab();
      const at = async (time) => {
        await page.clock.setFixedTime(`2021-09-08T${time}:00+02:00`);
        await page.goto("/");
        await live(page);
        const next = (await cells(page, ".main")).find(([id]) => id === "FGBL")[3];
        return [next, await page.locator('.agenda a[href="/products/FGBL/?contract=2021-09"]').count()];
      };
      // Section 1.2.4: trading ends at 12:30 on the last day.
      expect(await at("12:29")).toEqual(["Wed 2021-09-08", 1]);
      expect(await at("12:30")).toEqual(["Wed 2021-12-08", 0]);
    });

    it("home keeps a state apart from its next change, and answers for the date in its address", async () => {
      const page = await site.newTab();
      await page.clock.setFixedTime("2027-03-13T12:00:00+01:00");
      const fesxAt = async (path) => {
        await page.goto(path);
        await live(page);
        return (await cells(page, ".main"))[0][2].trim();
      };
      expect(await fesxAt("/?asOf=2027-02-30")).toBe("Closed, opens Mon 01:10");
      expect(await page.getByRole("alert").innerText()).toContain("2027-02 has 28 days");
      expect(await fesxAt("/?asOf=2012-10-01")).toBe("07:50–22:00");
    });

    it("the glossary translates every word", async () => {
      const rows = await cells(await site.open("/glossary/"), ".glossary");
      expect(rows).toContainEqual(["Barausgleich", "Cash settlement", expect.stringMatching(/^Fractions of shares/)]);
      expect(rows.filter(([, english]) => !english).map(([german]) => german)).toEqual([]);
    });

    it("the errata can be filtered and linked to", async () => {
      const page = await site.open("/errata/", { viewport: { width: 375, height: 700 } });
      const shown = page.locator(".errata tbody tr:visible");
      const all = await shown.count();
      await page.getByLabel("Filter").fill("f2mx 1.3.5");
      await textOf(page.getByRole("status")).toBe(`1 of ${all}`);
      await shown.locator("th a").click();
      await page.reload();
      await live(page);
      expect(await shown.count()).toBe(1);
      expect(await page.locator("tr:target").innerText()).toContain("F2MX");
    });

    it("the API reference has a call that works on this host", async () => {
      const page = await site.open("/api/");
      await textOf(page.locator("#answer")).toContain('"lastTradingDay": "2027-03-08"');
      const [, address] = (await page.locator("#example code").innerText()).split(" ");
      expect(address).toBe(`${site.url}/v1/products/FGBL/expiries/2027-03`);
    });
  });
}
