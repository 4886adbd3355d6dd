import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { live } from "./browser.ts";
import { cells, soon, TODAY, textOf } from "./served.ts";

export function productDetails(site) {
  async function unfold(page, title) {
    const panel = page.locator(".calculator", { has: page.locator("summary", { hasText: title }) });
    await panel.locator("summary").click();
    return panel;
  }

  describe("the contracts", () => {
    it("mark a weekly one, explain its move, and are one tab stop", async () => {
      const page = await site.open("/products/ODAX/?asOf=2026-12-21&contract=2027-01-04");
      const row = page.locator(".contracts tr", { has: page.locator("th", { hasText: "2027-01-04" }) });
      expect(await row.locator("small").innerText()).toBe("weekly");
      // Friday is New Year's Day, and the trading day before it is in another month.
      expect(await page.locator(".contract-steps").innerText()).toMatch(
        /Friday of this weekly contract\.\s+2027-01-01/,
      );
      expect(await page.locator(".contracts button[tabindex='0']").count()).toBe(1);
      await row.locator("button").first().press("ArrowRight");
      await textOf(page.locator(".contracts button[tabindex='0']:focus")).toBe("Mon 2027-01-04");
    });

    it("call delivery by its name, and label each date on a phone", async () => {
      const page = await site.open("/products/FGBL/", { viewport: { width: 375, height: 700 } });
      const labels = await page.$$eval(".contracts tbody tr:first-child td", (all) =>
        all.map((cell) => getComputedStyle(cell, "::before").content),
      );
      expect(labels).toEqual(expect.arrayContaining(['"Last trading day"', '"Delivery"']));
      expect(await page.locator(".facts").innerText()).toMatch(/Front contract\s+2021-09 to 2021-09-08/i);
      await page.locator("[data-label=Delivery] button").first().click();
      await textOf(page.locator(".contract-steps")).toMatch(/^\s*Delivery/);
    });
  });

  describe("hours and holidays", () => {
    it("give the next opening in the reader's time after the close, and the auctions", async () => {
      const page = await site.newTab();
      await page.clock.setFixedTime("2027-03-12T17:00:00-05:00");
      await page.goto("/products/FESX/");
      await live(page);
      // New York changes its clocks that Sunday.
      expect(await page.locator(".now").innerText()).toContain(
        "It opens Mon 01:10 in Frankfurt (Sun 20:10 your time).",
      );
      const rows = await cells(page, ".hours");
      expect(rows.find(([phase]) => phase === "Continuous trading")[2]).toMatch(/^Sun 20:10/);
      expect(rows.map(([phase]) => phase)).toEqual(expect.arrayContaining(["Opening auction", "Closing auction"]));
    });

    it("are those of whole years, with dates in the names of the downloads", async () => {
      const page = await site.open("/products/FGBL/?asOf=2026-12-24");
      const days = await page.locator(".holidays time").allTextContents();
      expect([days[0], days.at(-1)]).toEqual(["Thu 2026-01-01", "Fri 2027-12-31"]);
      const names = await page.$$eval(".calls a[download]", (all) => all.map((link) => link.download));
      expect(names).toEqual(
        expect.arrayContaining(["FGBL-expiries-2026-12-24.csv", "FGBL-holidays-2026-01-01-to-2027-12-31.csv"]),
      );
    });

    it("end with a product that has gone, which opens on the last day that it traded", async () => {
      // Eurex circular 042/25.
      const page = await site.open("/products/OKS2/?asOf=2026-12-24");
      expect(await page.getByRole("status").innerText()).toBe("As of Wednesday, 4 June 2025");
      expect(await page.locator(".facts").innerText()).not.toContain("Not stated");
      expect(await page.locator("#holidays .lead").innerText()).toContain("from 2025-01-01 to 2025-06-05.");
    });
  });

  describe("the date picker", () => {
    it.each(["040109", "02302021"])("refuses the keys %s, and keeps the day", async (keys) => {
      const page = await site.open("/products/FGBL/");
      await page.getByLabel("Date", { exact: true }).pressSequentially(keys);
      await page.keyboard.press("Enter");
      await textOf(page.getByRole("alert")).toContain(`still shows ${TODAY}`);
      expect(page.url()).not.toContain("asOf");
    });

    it("lets Back visit the dates that were chosen, and no others", async () => {
      const page = await site.open("/products/FGBL/");
      const date = page.getByLabel("Date", { exact: true });
      await date.pressSequentially("10012012");
      await page.getByLabel("Next day").click();
      await page.waitForURL("**/?asOf=2012-10-02");
      for (const day of ["2012-10-01", TODAY]) {
        await page.goBack();
        await soon(() => date.inputValue()).toBe(day);
      }
    });

    it("says that the date in the address is not applied while the rules load", async () => {
      const page = await site.newTab();
      await page.route("**/data/*", () => undefined);
      await page.goto("/products/FGBL/?asOf=2012-10-01");
      expect(await page.locator(".as-of").innerText()).toContain("has not been applied yet");
    });
  });

  describe("the look-ups", () => {
    it("give symbols, the ISIN and roll dates", async () => {
      const page = await site.open("/products/FGBL/?asOf=2026-12-21");
      const symbols = await unfold(page, "Symbols and ISINs");
      await textOf(symbols).toContain("DE0009652644");
      await symbols.getByLabel("Symbols of").selectOption("2027-03");
      await textOf(symbols).toContain("RXH7");
      const rolls = await unfold(page, "Roll dates");
      await rolls.getByLabel("Roll").selectOption("1");
      // 1.2.4: it ends on Monday the 8th, two exchange days before the 10th.
      await textOf(rolls.locator("tbody tr").first()).toMatch(/2027-03\s+Fri 2027-03-05\s+2027-06/);
    });

    it("give the stored series and the last roll, or say that there is none", async () => {
      await textOf(await unfold(await site.open("/products/ALV/"), "Stored series")).toContain(
        "No day has been rolled",
      );
      const post = async (path, body) => {
        const response = await fetch(`${site.url}/v1/admin/${path}`, {
          method: "POST",
          headers: { "content-type": "text/csv" },
          body,
        });
        expect(response.ok, await response.text()).toBe(true);
      };
      await post("prices?rollDate=2012-10-01", "product,price\nALV,93.4\n");
      await post("rolls/2012-10-01");
      const panel = await unfold(await site.open("/products/ALV/?contract=2012-12"), "Stored series");
      await textOf(panel.locator(".last-roll")).toMatch(/^The last roll was for 2012-10-01\. It added [1-9]/);
      // 2.6.7 and 2.6.8.
      await textOf(panel.getByRole("list", { name: /^Puts/ })).toMatch(/^88\s+90\s+92\s+94\s+96\s+98\s+100$/);
    });

    it("download the instrument master, whatever its number of pages", async () => {
      const page = await site.newTab();
      await page.route("**/v1/instruments?*", (route) => {
        const url = new URL(route.request().url());
        url.searchParams.set("limit", "100");
        route.continue({ url: url.href });
      });
      await page.goto("/products/FGBL/");
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: "CSV of all products" }).click(),
      ]);
      expect(file.suggestedFilename()).toBe(`instruments-${TODAY}.csv`);
      const whole = await (await fetch(`${site.url}/v1/instruments?asOf=${TODAY}&format=csv`)).text();
      expect(whole.split("\n").length).toBeGreaterThan(200);
      expect(readFileSync(await file.path(), "utf8")).toBe(whole);
    });
  });
}
