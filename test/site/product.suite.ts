import { describe, expect, it } from "vitest";
import { live } from "./browser.ts";
import { BUILT_ON, cells, HOSTILE, PHONE, SAMPLES, TODAY, textOf, VANISHED } from "./served.ts";

/** What each column should show of a contract from the API. */
const COLUMNS = {
  Contract: (item) => item.contract + (item.cycle === "monthly" ? "" : item.cycle) + (item.lepo ? "LEPO" : ""),
  "Last trading day": (item) => item.lastTradingDay,
  Close: (item) => item.closeOfTrading?.slice(11, 16),
  "Final settlement": (item) => item.finalSettlementDay,
  Expiration: (item) => item.expirationDay,
  Settlement: (item) => item.settlementDay,
  Underlying: ({ underlying }) => underlying && `${underlying.product} ${underlying.contract}`,
  "Risk period": ({ riskPeriod }) => riskPeriod && `${riskPeriod.from} to ${riskPeriod.to}`,
  "Listed from": (item) => item.firstTradingDay,
};

export function productPages(site) {
  async function expectContracts(page, id, day) {
    const { items = [] } = await site.api(`/v1/products/${id}/expiries?asOf=${day}`);
    const headings = (await page.locator(".contracts thead th").allTextContents()).map((text) =>
      text.replace("Delivery", "Settlement"),
    );
    const rows = await cells(page, ".contracts");
    for (const [heading, wanted] of Object.entries(COLUMNS)) {
      const shown = rows.map((row) => row[headings.indexOf(heading)]?.replace(/^[A-Z][a-z]{2} /, "") ?? "unknown");
      expect(shown, heading).toEqual(items.map((item) => wanted(item) ?? "unknown"));
    }
  }

  describe("a product page", () => {
    it("is found by a word of its name, and shows the API's expiries for another date", async () => {
      const page = await site.open("/");
      await page.getByLabel("Search products").fill("bund");
      await page.getByRole("option", { name: /^FGBL/ }).click();
      await page.waitForURL("**/products/FGBL/");
      await page.getByLabel("Date", { exact: true }).fill("2012-10-01");
      await page.waitForURL("**/products/FGBL/?asOf=2012-10-01");
      await textOf(page.locator(".as-of")).toContain("Monday, 1 October 2012");
      // 1.2.4 and 1.2.6: two exchange days before Monday the 10th.
      expect((await cells(page, ".contracts"))[0].slice(0, 3)).toEqual(["2012-12", "Thu 2012-12-06", "12:30"]);
      await expectContracts(page, "FGBL", "2012-10-01");
      await page.reload();
      await live(page);
      await expectContracts(page, "FGBL", "2012-10-01");
    });

    it.each(SAMPLES.filter(({ id }) => id))("agrees with the API for $id of $family", async ({ id, day }) => {
      const page = await site.open(`/products/${id}/?asOf=${day}`);
      await expectContracts(page, id, day);
      const answer = await site.api(`/v1/products/${id}?asOf=${day}`);
      const { name, sizeUnit, ...terms } = answer.terms;
      // None may be left over from the day of the build.
      const warnings = answer.basis.caveats.filter(({ level }) => level === "warning").map(({ message }) => message);
      expect(await page.locator(".warnings span").allTextContents()).toEqual(warnings);
      expect(await page.locator("h1").textContent()).toBe(`${id} ${name.text}`);
      const rows = await cells(page, ".terms");
      expect(rows).toHaveLength(Object.keys(terms).length);
      for (const [index, { label, text, section, source }] of Object.values(terms).entries()) {
        const parts = [label, text ?? "Not stated", section ?? source];
        expect(rows[index], id).toEqual(parts.map((part) => expect.stringContaining(part)));
      }
      const holidays = await site.api(await page.locator('.calls a[href*="holidays"]').first().getAttribute("href"));
      const shown = await page.locator(".holidays time").allTextContents();
      expect(shown.map((text) => text.slice(4))).toEqual(holidays.items.map(({ date }) => date));
    });

    it("is whole without JavaScript, for the day that it names", async () => {
      const page = await site.open("/products/FDAX/", { javaScriptEnabled: false });
      expect(await page.locator(".as-of").innerText()).toMatch(
        /^As of Tuesday, 6 April 2021\s+Without JavaScript, a date in the address is not applied\.$/,
      );
      await expectContracts(page, "FDAX", BUILT_ON);
      expect(await page.locator("#hours").innerText()).toContain("Continuous trading");
      const steps = await site.api(await page.locator(".contracts a").first().getAttribute("href"));
      expect(steps.steps.map(({ text }) => text).join()).toContain("third Friday");
    });

    it("shows today, however old the build is, and moves on with the clock", async () => {
      const page = await site.newTab();
      await page.goto("/products/FGBL/");
      await live(page);
      expect(await page.locator(".as-of p").innerText()).toBe("Today, Thursday, 1 July 2021");
      await expectContracts(page, "FGBL", TODAY);
      expect(await page.locator(".now").innerText()).toMatch(/^Open now until 22:00/);
      await page.clock.setFixedTime("2021-07-03T00:30:00+02:00");
      await page.clock.fastForward(5000);
      await textOf(page.locator(".as-of p")).toBe("Today, Saturday, 3 July 2021");
      expect(await page.locator(".now").innerText()).toMatch(/^Closed now\. It opens Mon/);
      expect(await page.locator("#hours").innerText()).toContain("The next trading day is Monday, 5 July 2021");
    });

    it("gives the hours on Frankfurt's clock and the reader's, in a week when only one has changed", async () => {
      const page = await site.open("/products/FGBL/?asOf=2012-10-30");
      expect(await cells(page, ".hours")).toContainEqual(["Continuous trading", "08:00–22:00", "03:00–17:00", ""]);
      const far = await site.newTab({ timezoneId: "Asia/Kolkata" });
      await far.goto(page.url());
      await live(far);
      expect(await cells(far, ".hours")).toContainEqual(["Continuous trading", "08:00–22:00", "12:30–Wed 02:30", ""]);
    });

    it("shows the steps behind a date, by keyboard", async () => {
      const page = await site.open("/products/FGBL/?asOf=2012-10-01");
      await page.getByRole("button", { name: "Thu 2012-12-06" }).press("Enter");
      await textOf(page.locator(".contract-steps")).toMatch(
        /2 exchange days earlier[\s\S]*2012-12-06[\s\S]*§\s1\.2\.4/,
      );
    });

    it("puts only warnings above the contracts, and an erratum beside its term", async () => {
      const page = await site.open("/products/SAP/?asOf=2026-12-24");
      const { basis } = await site.api("/v1/products/SAP?asOf=2026-12-24");
      const messages = (wanted) => basis.caveats.filter(({ level }) => level === wanted).map(({ message }) => message);
      const warnings = page.getByRole("list", { name: "Warnings" });
      expect(await warnings.locator("span").allTextContents()).toEqual(messages("warning"));
      expect((await warnings.boundingBox()).y).toBeLessThan((await page.locator("#contracts").boundingBox()).y);
      for (const note of messages("note")) expect(await page.locator("#terms").innerText()).toContain(note);
      await site.open("/products/F2MX/?asOf=2012-10-01");
      expect(await page.locator(".terms tr", { hasText: /^Tick/ }).first().innerText()).toContain(
        "printed “10”; read “5”",
      );
    });

    it.each(["SAP", "AI3A"])("has %s's warnings and first contract on a phone's first screen", async (id) => {
      const page = await site.open(`/products/${id}/?asOf=2026-12-24`, { viewport: PHONE });
      const { y, height } = await page.locator(".contracts tbody td").first().boundingBox();
      expect(y + height).toBeLessThan(PHONE.height);
      const cutOff = () =>
        page.$$eval(".warnings li", (all) => all.map((each) => each.scrollHeight > each.clientHeight));
      expect(await cutOff()).toContain(true);
      await page.getByLabel("Show the warnings in full").click();
      expect(await cutOff()).not.toContain(true);
    });

    it("says why it does not take a date, and shows today", async () => {
      const page = await site.open("/products/FGBL/?asOf=2021-02-30&contract=soon");
      expect(await page.getByRole("alert").innerText()).toContain("2021-02 has 28 days");
      expect(await page.locator("#contracts").innerText()).toContain("does not name a contract");
      await expectContracts(page, "FGBL", TODAY);
    });

    it.each(["2000-01-01", "2070-12-31"])("holds at the edge of the years, on %s", async (day) => {
      for (const path of ["/products/ALV/", "/calendar/", "/families/index-futures/"]) {
        const page = await site.open(`${path}?asOf=${day}`);
        expect(await page.locator("h2, td").count()).toBeGreaterThan(0);
      }
    });

    it.each([true, false])("says that a product has gone, and shows its last day (scripts: %s)", async (scripts) => {
      const page = await site.open("/products/GONE/", { javaScriptEnabled: scripts });
      expect(await page.locator(".absent").innerText()).toMatch(/^No longer listed\..*delisted on 2020-06-08/);
      expect(await page.getByRole("status").innerText()).toBe("As of Friday, 5 June 2020");
      await page.goto(`/products/${VANISHED.id}/`);
      const { lastSeenListed } = await site.api(`/v1/products/${VANISHED.id}?asOf=${TODAY}`);
      expect(await page.locator(".as-of time").getAttribute("datetime")).toBe(lastSeenListed);
    });

    it("says that a product was not there yet", async () => {
      const page = await site.open("/products/TESX/?asOf=2012-10-01");
      expect(await page.locator(".absent").innerText()).toMatch(/^Not yet listed\..*first known day/);
    });

    it("gives the reason in place of an answer that the rules refuse", async () => {
      const page = await site.open("/products/EVIL/");
      const { detail } = await site.api(`/v1/products/EVIL/expiries?asOf=${TODAY}`);
      expect(await page.locator("#contracts p").innerText()).toBe(detail);
    });

    it("keeps the day of its build, and says so, if the rules do not load", async () => {
      const page = await site.newTab();
      await page.route("**/data/*", (route) => route.fulfill({ status: 503 }));
      await Promise.all([page.waitForEvent("pageerror"), page.goto("/products/FGBL/")]);
      expect(await page.getByRole("alert").innerText()).toContain("could not be loaded");
      await expectContracts(page, "FGBL", BUILT_ON);
      expect(site.errors.splice(0).filter((error) => !error.includes("503"))).toEqual([]);
    });
  });

  describe.each([true, false])("an imported name (scripts: %s)", (javaScriptEnabled) => {
    it.each(["/products/EVIL/", "/products/FGBL/", "/families/fixed-income-futures/", "/editions/2020-01-02/"])(
      "is text on %s",
      async (path) => {
        const page = await site.open(path, { javaScriptEnabled });
        expect(await page.locator("main").innerText()).toContain(HOSTILE);
        // The policy would stop such a script from running, so look for the element itself.
        expect(await page.locator("script:not([src], [type='application/json'])").count()).toBe(0);
      },
    );
  });
}
