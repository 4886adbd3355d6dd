import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, it } from "vitest";
import { close, listen } from "../../infra/local/listen.ts";
import { noteDataDir, retiredFolderOf, servedDataDir } from "../../infra/local/site-folders.ts";
import { staticSite } from "../../infra/local/static-site.ts";
import { replaceWhole } from "../../scripts/site-swap.ts";

const parent = mkdtempSync(join(tmpdir(), "kontrakt-static-"));
const folder = join(parent, "site");
const server = createServer(staticSite(folder));
let url;

function write(path, text, to = folder) {
  mkdirSync(dirname(join(to, path)), { recursive: true });
  writeFileSync(join(to, path), text);
}

beforeAll(async () => {
  url = await listen(server, 0);
});
beforeEach(() => {
  write("404.html", "lost");
  write("products/FGBL/index.html", "old");
});
afterAll(() => close(server).finally(() => rmSync(parent, { recursive: true })));

it("serves a new build without a restart, and says so while there is none", async () => {
  const page = async () => (await fetch(`${url}/products/FGBL/`)).text();
  expect(await page()).toBe("old");
  rmSync(folder, { recursive: true });
  expect(await page()).toContain("not built");
  write("products/FGBL/index.html", "the new one");
  expect(await page()).toBe("the new one");
});

it("serves the old build until the new one is whole, and its scripts afterwards", async () => {
  const text = async (path) => (await fetch(url + path)).text();
  write("_astro/old.js", "script");
  write("products/GONE/index.html", "gone");
  await expect(replaceWhole(folder, () => Promise.reject(new Error("Failed")))).rejects.toThrow("Failed");
  await replaceWhole(folder, async (next) => {
    write("404.html", "lost", next);
    write("products/FGBL/index.html", "new", next);
    expect(await text("/products/FGBL/")).toBe("old");
  });
  const paths = ["/products/FGBL/", "/_astro/old.js", "/products/GONE/"];
  expect(await Promise.all(paths.map(text))).toEqual(["new", "script", "lost"]);
});

it("keeps a replaced script through further builds, for a week from when it was replaced", async () => {
  const age = (path, days) => utimesSync(path, new Date(), new Date(Date.now() - days * 86_400_000));
  const status = async () => (await fetch(`${url}/_astro/first.js`)).status;
  const rebuild = () => replaceWhole(folder, async (next) => write("404.html", "lost", next));
  write("_astro/first.js", "script");
  age(join(folder, "_astro/first.js"), 100);
  await rebuild();
  await rebuild();
  expect(await status()).toBe(200);
  age(join(retiredFolderOf(folder), "_astro/first.js"), 7.1);
  await rebuild();
  expect(await status()).toBe(404);
});

it("tells a build the data folder of the server, while that runs", () => {
  mkdirSync(join(parent, ".stamps"));
  const removeNote = noteDataDir(folder, join(parent, "other"));
  expect(servedDataDir(folder)).toBe(join(parent, "other"));
  removeNote();
  expect(servedDataDir(folder)).toBeUndefined();
});

it("lets a browser keep only the files that are named by their content", async () => {
  write("data/market.abc.json", "{}");
  expect((await fetch(`${url}/data/market.abc.json`)).headers.get("cache-control")).toContain("immutable");
  const { headers } = await fetch(`${url}/products/FGBL/`);
  expect(headers.get("cache-control")).toBe("no-cache");
  expect(headers.get("content-security-policy")).toContain("script-src 'self';");
});

it("answers a range that runs backwards with the whole file", async () => {
  expect(await (await fetch(`${url}/products/FGBL/`, { headers: { range: "bytes=2-1" } })).text()).toBe("old");
});

it.each(["/../beside.txt", "/%2e%2e/beside.txt", "/%00", "/%E0%A4%A"])("has no file at %s", async (path) => {
  write("../beside.txt", "not the site's");
  // fetch would tidy the path before it is sent.
  const response = await new Promise((resolve, reject) => get(url, { path }, resolve).on("error", reject));
  expect(response.resume().statusCode).toBe(404);
});
