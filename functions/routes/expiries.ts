import { type EndingAnswer, endingAnswer, LONGEST_ENDING_SPAN } from "../../shared/answers/ending.ts";
import { contractAnswer, type ExpiriesAnswer, expiriesAnswer } from "../../shared/answers/expiries.ts";
import { endingToIcs, expiriesToIcs } from "../../shared/formats/ics.ts";
import { dayText } from "../../shared/requests/texts.ts";
import { parseContract } from "../../shared/rules/contract-key.ts";
import { dayAt } from "../../shared/time/instant.ts";
import { COLUMNS } from "../http/csv-columns.ts";
import { asOf, cursor, dividends, explain, family, kind, limit } from "../http/parameters.ts";
import { csv, feedFormat, ics } from "../http/renderings.ts";
import { type Route, route } from "../http/route.ts";

// These keep a page below Lambda's 6 MB for a response.
const ENDING_PAGE = 3000;
const EXPLAINED_PAGE = 500;

export const expiryRoutes: readonly Route[] = [
  route({
    method: "GET",
    path: "/v1/products/{id}/expiries",
    operationId: "listExpiries",
    summary: "The contracts listed on a day, nearest first.",
    query: { asOf, dividends, explain, format: feedFormat },
    formats: { csv: csv(COLUMNS.expiries), ics: ics(expiriesToIcs) },
    answer: async ({ query, now, product }): Promise<ExpiriesAnswer> =>
      expiriesAnswer((await product()).withExDays(query.dividends), query.asOf ?? dayAt(now), query.explain),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/expiries/{contract}",
    operationId: "getContract",
    timeless: true,
    summary: "One contract, listed yet or not.",
    query: {
      asOf: dayText("The day whose terms apply. Unless given, those in force when the contract ends.").optional(),
      dividends,
      explain,
    },
    answer: async ({ path, query, product }) =>
      contractAnswer(
        (await product()).withExDays(query.dividends),
        parseContract(path.contract ?? ""),
        query.asOf,
        query.explain,
      ),
  }),
  route({
    method: "GET",
    path: "/v1/expiries",
    operationId: "listEndingContracts",
    summary: "The contracts of all products whose last trading day is in a span.",
    query: {
      from: dayText("The first day. Today in Frankfurt unless given.").optional(),
      to: dayText(
        `The last day, which counts too. The same as from unless given. At most ${LONGEST_ENDING_SPAN} days.`,
      ).optional(),
      family,
      kind,
      limit: limit(ENDING_PAGE, ENDING_PAGE),
      cursor,
      explain,
      format: feedFormat,
    },
    formats: { csv: csv(COLUMNS.endingContracts), ics: ics(endingToIcs) },
    async answer({ query, now, data }): Promise<EndingAnswer> {
      const from = query.from ?? dayAt(now);
      const size = query.explain ? Math.min(query.limit, EXPLAINED_PAGE) : query.limit;
      return endingAnswer(await (await data()).rulebook(), { ...query, from, to: query.to ?? from, limit: size });
    },
  }),
];
