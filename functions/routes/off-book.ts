import { offBookAnswer } from "../../shared/answers/off-book.ts";
import { offBookRequest } from "../../shared/requests/off-book.ts";
import { dayAt } from "../../shared/time/instant.ts";
import { explain } from "../http/parameters.ts";
import { type Route, route } from "../http/route.ts";

export const offBookRoutes: readonly Route[] = [
  route({
    method: "POST",
    path: "/v1/products/{id}/off-book-check",
    operationId: "checkOffBookTrade",
    summary: "Whether a trade may be entered as a block, EFP-I, EFS, vola or trade-at-market trade.",
    query: { explain },
    body: offBookRequest,
    answer: async ({ query, body, now, product }) => offBookAnswer(await product(), body, dayAt(now), query.explain),
  }),
];
