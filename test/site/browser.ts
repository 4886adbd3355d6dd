import { existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { ROOT } from "../../scripts/stamps.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The first on PATH that has one of these names. */
export function findProgram(...names) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const browserPath = process.env.KONTRAKT_CHROMIUM || findProgram(...NAMES);

export const NO_BROWSER = "No Chromium was found. Put it on PATH, or set KONTRAKT_CHROMIUM to its path.";

export function launch() {
  return chromium.launch({
    executablePath: browserPath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}

/** A folder to build in. Astro moves files there from within the project, so it must be on the same disk. */
export function scratchFolder() {
  mkdirSync(join(ROOT, ".astro"), { recursive: true });
  return mkdtempSync(join(ROOT, ".astro", "site-"));
}

/** The tab of a reader in New York. Any error in it, dialog or request to another host goes into `errors`. */
export async function watchedTab(browser, errors, now, { baseURL, ...options }) {
  const context = await browser.newContext({ baseURL, timezoneId: "America/New_York", ...options });
  await context.clock.setFixedTime(now);
  const page = await context.newPage();
  page.on("console", (message) => {
    // Chromium reports the status of a 404 page itself as an error.
    const ownStatus = /status of 404/.test(message.text()) && !/\.\w+$/.test(message.location().url);
    if (message.type() === "error" && !ownStatus) errors.push(message.text());
  });
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("dialog", (dialog) => {
    errors.push(`Dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) errors.push(request.url());
  });
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) => console.error(`Against the policy: ${event.blockedURI}`)),
  );
  return page;
}

/** Waits until the browser has drawn the page for its own day, if it is a page that does. */
export function live(page) {
  return page.waitForSelector("[data-live], body:not(:has(#live)) footer", { state: "attached" });
}
