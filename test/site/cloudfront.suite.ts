import { cpSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { removeOldPages, retireFiles } from "../../scripts/deploy-prune.ts";
import { uploadSite } from "../../scripts/deploy-upload.ts";
import { live } from "./browser.ts";
import { minioPath, startBucket } from "./bucket.ts";
import { startCloudFront } from "./cloudfront.ts";
import { adminOf, importAndUndo } from "./import-and-undo.ts";
import { textOf } from "./served.ts";

/** As after a release that changed every script and all data. Renaming is quicker than a second build. */
function nextRelease(folder) {
  const next = `${folder}-release`;
  cpSync(folder, next, { recursive: true });
  for (const file of globSync("**/*.{html,js}", { cwd: next })) {
    const text = readFileSync(join(next, file), "utf8");
    writeFileSync(join(next, file), text.replace(/(?<=["`/])(_astro|data)\//g, "$1/next/"));
  }
  for (const name of ["_astro", "data"]) {
    renameSync(join(next, name), join(next, "next"));
    mkdirSync(join(next, name));
    renameSync(join(next, "next"), join(next, name, "next"));
  }
  return next;
}

export function behindCloudFront(site) {
  describe(`behind the distribution of the templates, with ${minioPath ? "MinIO" : "a mock"} for S3`, () => {
    let bucket;
    let edge;

    const retire = (uploaded, now) => retireFiles(bucket.s3, bucket.name, uploaded, { now, keepData: true });

    async function deploy(folder) {
      const uploaded = new Set(await uploadSite(bucket.s3, bucket.name, folder));
      await removeOldPages(bucket.s3, bucket.name, uploaded);
      edge.invalidate();
      await retire(uploaded, Date.now());
      return uploaded;
    }

    beforeAll(async () => {
      bucket = await startBucket(`${site.folder}-bucket`);
      edge = await startCloudFront({ site: bucket.url, api: site.url });
      await deploy(site.folder);
    });
    afterAll(() => Promise.all([edge?.stop(), bucket?.stop()]));

    it("pages and search follow an import and its undoing", async () => {
      await importAndUndo(await site.newTab({ baseURL: edge.url }), adminOf(site.url), { unbuiltStatus: 404 });
    });

    it("the API's refusals stay its own", async () => {
      const response = await fetch(`${edge.url}/v1/products/FGLB`);
      expect([response.status, (await response.json()).detail]).toEqual([404, expect.stringContaining("FGBL")]);
    });

    it("a tab from before a deployment can still load its calculators and its search", async () => {
      const page = await site.newTab({ baseURL: edge.url });
      await page.goto("/products/FGBL/");
      await live(page);
      const old = edge.url + (await page.locator("body").getAttribute("data-products"));
      const uploaded = await deploy(nextRelease(site.folder));

      await page.locator("summary", { hasText: "Conversion factor" }).click();
      await page.getByLabel("Coupon", { exact: true }).waitFor();
      await page.getByLabel("Search products").fill("allianz");
      await page.getByRole("option", { name: /^ALV/ }).first().click();
      await textOf(page.locator("h1")).toContain("Allianz");
      await live(page);
      expect(await page.locator("body").getAttribute("data-products")).toContain("/data/next/");

      await retire(uploaded, Date.now() + 8 * 86_400_000);
      edge.invalidate();
      expect((await fetch(old)).status).toBe(404);
      await page.reload();
      await live(page);
    });
  });
}
