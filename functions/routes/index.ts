import { openApiDocument } from "../http/openapi.ts";
import { type Route, route } from "../http/route.ts";
import { batchRoute } from "./batch.ts";
import { calendarRoutes } from "./calendars.ts";
import { corporateActionRoutes } from "./corporate-actions.ts";
import { endingRoutes } from "./ending.ts";
import { expiryRoutes } from "./expiries.ts";
import { healthRoutes } from "./health.ts";
import { historyRoutes } from "./history.ts";
import { hoursRoutes } from "./hours.ts";
import { lifecycleRoutes } from "./lifecycle.ts";
import { offBookRoutes } from "./off-book.ts";
import { openDayRoutes } from "./open-days.ts";
import { priceCheckRoutes } from "./price-check.ts";
import { productRoutes } from "./products.ts";
import { seriesRoutes } from "./series.ts";
import { introductionRoutes } from "./series-introduction.ts";
import { strikeRoutes } from "./strikes.ts";
import { termsRoutes } from "./terms.ts";
import { totalReturnRoutes } from "./total-return.ts";

/** The routes of the `api` function. None of them writes. */
export const readRoutes: readonly Route[] = [
  ...healthRoutes,
  route({
    method: "GET",
    path: "/openapi.json",
    operationId: "getOpenApi",
    summary: "This API as an OpenAPI 3.1 document.",
    query: {},
    // The admin routes bring the readers of files with them, which no other answer should wait for.
    answer: async () => openApiDocument([...readRoutes, ...(await import("./admin.ts")).adminRoutes]),
  }),
  ...productRoutes,
  ...termsRoutes,
  ...expiryRoutes,
  ...endingRoutes,
  ...historyRoutes,
  ...hoursRoutes,
  ...priceCheckRoutes,
  ...openDayRoutes,
  ...strikeRoutes,
  ...introductionRoutes,
  ...seriesRoutes,
  ...lifecycleRoutes,
  ...corporateActionRoutes,
  ...offBookRoutes,
  ...totalReturnRoutes,
  ...calendarRoutes,
  batchRoute(() => readRoutes),
];
