// One file runs all the suites, so that the site is built once.
import { describe } from "vitest";
import { acrossProducts } from "./across.suite.ts";
import { browserPath, NO_BROWSER } from "./browser.ts";
import { calculators } from "./calculators.suite.ts";
import { behindCloudFront } from "./cloudfront.suite.ts";
import { everyPage } from "./every-page.suite.ts";
import { followsTheApi } from "./follows-api.suite.ts";
import { overviews } from "./overviews.suite.ts";
import { productPages } from "./product.suite.ts";
import { productDetails } from "./product-details.suite.ts";
import { useSite } from "./served.ts";

// Vitest hides what a skipped file writes to the console.
if (!browserPath) process.stderr.write(`The site's browser tests are skipped. ${NO_BROWSER}\n`);

describe.skipIf(!browserPath)("the site, in Chromium", () => {
  const site = useSite();
  for (const suite of [productPages, productDetails, calculators, acrossProducts, overviews, everyPage]) suite(site);
  // These import, and undo it.
  for (const suite of [followsTheApi, behindCloudFront]) suite(site);
});
