import type { LoadRoutes } from "../http/route.ts";

/** Each file of routes, for a function or a command that loads only what it uses. */
export const ROUTES = {
  actions: async () => (await import("./corporate-actions.ts")).corporateActionRoutes,
  calendars: async () => (await import("./calendars.ts")).calendarRoutes,
  ending: async () => (await import("./ending.ts")).endingRoutes,
  expiries: async () => (await import("./expiries.ts")).expiryRoutes,
  health: async () => (await import("./health.ts")).healthRoutes,
  history: async () => (await import("./history.ts")).historyRoutes,
  hours: async () => (await import("./hours.ts")).hoursRoutes,
  introduction: async () => (await import("./series-introduction.ts")).introductionRoutes,
  lifecycle: async () => (await import("./lifecycle.ts")).lifecycleRoutes,
  offBook: async () => (await import("./off-book.ts")).offBookRoutes,
  openDays: async () => (await import("./open-days.ts")).openDayRoutes,
  priceCheck: async () => (await import("./price-check.ts")).priceCheckRoutes,
  products: async () => (await import("./products.ts")).productRoutes,
  series: async () => (await import("./series.ts")).seriesRoutes,
  strikes: async () => (await import("./strikes.ts")).strikeRoutes,
  terms: async () => (await import("./terms.ts")).termsRoutes,
  totalReturn: async () => (await import("./total-return.ts")).totalReturnRoutes,
} satisfies Record<string, LoadRoutes>;

type Name = keyof typeof ROUTES;

/** The words that lead to each file: the one after a path's ID, or else the one that it begins with. */
const AFTER_ID: Partial<Record<Name, readonly string[]>> = {
  actions: ["adjustments", "fair-value"],
  expiries: ["expiries"],
  history: ["history"],
  hours: ["trading-status", "sessions"],
  introduction: ["series-introduction"],
  lifecycle: ["exercise", "settlement", "bond-delivery", "dividends", "hurricane-settlement"],
  offBook: ["off-book-check"],
  openDays: ["holidays", "days", "shift", "count"],
  priceCheck: ["price-check"],
  series: ["series"],
  strikes: ["strikes"],
  totalReturn: ["total-return"],
};
const FIRST: Partial<Record<Name, readonly string[]>> = {
  calendars: ["calendars"],
  ending: ["expiries"],
  health: ["health"],
  history: ["changes"],
  products: ["products", "families", "resolve"],
  series: ["rolls"],
};

/** The file that should have the route for a path. A wrong guess costs only time. */
export function routesFor(path: string): LoadRoutes | undefined {
  const [first = "", id, afterId] = path.replace("/v1/", "/").split("/").slice(1);
  if (first === "products" && id && !afterId) return ROUTES.terms;
  const [words, word] = afterId ? [AFTER_ID, afterId] : [FIRST, first];
  const name = (Object.keys(words) as Name[]).find((each) => words[each]?.includes(word));
  return name && ROUTES[name];
}
