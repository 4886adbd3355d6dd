import { type Route, route } from "../http/route.ts";

export const healthRoutes: readonly Route[] = [
  route({
    method: "GET",
    path: "/health",
    operationId: "getHealth",
    summary: "Whether the store answers, and the revision of the published data.",
    query: {},
    answer: async ({ reader, now }) => ({ status: "ok", revision: (await reader.refresh(now)).revision }),
  }),
];
