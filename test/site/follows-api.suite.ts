import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { startStack } from "../../infra/local/stack.ts";
import { only } from "../api.ts";
import { live } from "./browser.ts";
import { adminOf, importAndUndo } from "./import-and-undo.ts";
import { cells, textOf } from "./served.ts";

export function followsTheApi(site) {
  describe("after the build", () => {
    it("the server shows an import and its undoing, with no rebuild", async () => {
      await importAndUndo(await site.newTab(), adminOf(site.url), { unbuiltStatus: 200 });
    });

    it("a tab that is only being watched follows too", async () => {
      const admin = adminOf(site.url);
      const page = await site.newTab();
      await page.goto("/families/index-futures/?asOf=2027-07-01");
      await live(page);
      await admin.add();
      try {
        await page.clock.fastForward("01:00");
        await textOf(page.locator(".sortable")).toContain("FXMP");
      } finally {
        await admin.undo();
      }
    });

    it("pages drop what a server with other data lacks", async ({ onTestFinished }) => {
      const dataDir = join(site.folder, "..", "other-data");
      const other = await startStack({ port: 0, dataDir, siteFolder: site.folder, catalogue: only("FESX", "SAP") });
      onTestFinished(other.stop);
      const page = await site.newTab({ baseURL: other.url });
      const open = async (path) => {
        await page.goto(path);
        await live(page);
        return page.locator("#live").textContent();
      };
      expect(await open("/products/GONE/")).toContain("There is no such page");
      for (const path of ["/", "/glossary/", "/families/fixed-income-futures/"]) {
        expect(await (await fetch(site.url + path)).text(), path).toContain("/products/FGBL/");
        expect(await open(path), path).not.toContain("FGBL");
      }
      await open("/errata/");
      const products = (await cells(page, ".errata")).map((row) => row[3]);
      expect(products).toContain("SAP");
      expect(products).not.toContain("F2MX");
    });

    it("a page keeps to its own files while the revisions agree, and warns if it cannot tell", async () => {
      const page = await site.newTab();
      const asked = [];
      page.on("request", (request) => asked.push(new URL(request.url()).pathname));
      await page.goto("/products/FGBL/");
      await live(page);
      expect(asked.filter((path) => /^\/(health|v1\/catalogue)/.test(path))).toContain("/health");
      expect(asked).not.toContain("/v1/catalogue");
      await page.route("**/health", (route) => route.fulfill({ body: "Not the API" }));
      await page.reload();
      await live(page);
      expect(await page.getByRole("alert").first().innerText()).toContain("The API did not answer");
      expect(await page.locator("h1").innerText()).toContain("Euro-Bund");
      await page.getByLabel("Search products").fill("bund");
      await textOf(page.locator(".suggestions")).toMatch(/The API did not answer[\s\S]*FGBL/);
    });

    it("the API lets the catalogue be cached only under its own revision", async () => {
      const { revision } = await site.api("/health");
      const ask = async (query) => {
        const response = await fetch(`${site.url}/v1/catalogue${query}`);
        return [response.status, response.headers.get("cache-control"), (await response.json()).catalogue];
      };
      expect(await ask(`?revision=${revision}`)).toEqual([200, "public, max-age=300", site.catalogue]);
      expect(await ask("")).toEqual([200, "no-store", site.catalogue]);
      expect(await ask("?revision=other")).toEqual([400, "no-store", undefined]);
    });
  });
}
