import { calendarCountAnswer, calendarDayAnswer, calendarShiftAnswer } from "../../shared/answers/open-days.ts";
import { priceCheckAnswer } from "../../shared/answers/price-check.ts";
import {
  type ProductHolidaysAnswer,
  productCountAnswer,
  productDayAnswer,
  productHolidaysAnswer,
  productShiftAnswer,
} from "../../shared/answers/product-days.ts";
import { type SessionsAnswer, sessionRow, sessionsAnswer } from "../../shared/answers/sessions.ts";
import { tradingStatusAnswer } from "../../shared/answers/trading-status.ts";
import { productHolidaysToIcs } from "../../shared/formats/ics.ts";
import {
  countFields,
  holidaysFields,
  holidaysSpan,
  priceCheckFields,
  sessionsFields,
  sessionsSpan,
  shiftFields,
  tradingStatusFields,
} from "../../shared/requests/hours.ts";
import { parseDay } from "../../shared/time/day.ts";
import { dayAt } from "../../shared/time/instant.ts";
import { COLUMNS } from "../http/csv-columns.ts";
import { dividends, explain, listFormat } from "../http/parameters.ts";
import { csv, feedFormat, ics } from "../http/renderings.ts";
import { type Rendering, type Route, route } from "../http/route.ts";

const table = csv(COLUMNS.sessions);
const sessionsCsv: Rendering<SessionsAnswer> = {
  ...table,
  render: ({ items, basis }) => table.render({ items: items.map(sessionRow), basis }),
};

export const hoursRoutes: readonly Route[] = [
  route({
    method: "GET",
    path: "/v1/products/{id}/trading-status",
    operationId: "getTradingStatus",
    summary: "The phase of a product or contract at an instant: why, until when, and when it next opens.",
    query: { ...tradingStatusFields, dividends, explain },
    answer: async ({ query, now, product }) =>
      tradingStatusAnswer((await product()).withExDays(query.dividends), { ...query, at: query.at ?? now }),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/sessions",
    operationId: "listSessions",
    summary: "The phases of each trading day in a span.",
    query: { ...sessionsFields, dividends, explain, format: listFormat },
    formats: { csv: sessionsCsv },
    answer: async ({ query, now, product }) =>
      sessionsAnswer((await product()).withExDays(query.dividends), { ...query, ...sessionsSpan(query, dayAt(now)) }),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/price-check",
    operationId: "checkPrice",
    summary: "Whether a price is on the tick grid, and the nearest valid prices.",
    query: { ...priceCheckFields, explain },
    answer: async ({ query, now, product }) =>
      priceCheckAnswer(await product(), { ...query, asOf: query.asOf ?? dayAt(now) }),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/holidays",
    operationId: "listProductHolidays",
    summary: "The weekdays on which a product is closed, with their names.",
    query: { ...holidaysFields, explain, format: feedFormat },
    formats: { csv: csv(COLUMNS.holidays), ics: ics(productHolidaysToIcs) },
    answer: async ({ query, now, product }): Promise<ProductHolidaysAnswer> =>
      productHolidaysAnswer(await product(), holidaysSpan(query, dayAt(now))),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/days/{date}",
    operationId: "getProductDay",
    summary: "Whether a product trades on a day, and its next and previous trading day.",
    query: { explain },
    answer: async ({ path, product }) => productDayAnswer(await product(), parseDay(path.date ?? "")),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/shift",
    operationId: "shiftProductDays",
    summary: "The nth trading day of a product after or before a day.",
    query: { ...shiftFields, explain },
    answer: async ({ query, now, product }) =>
      productShiftAnswer(await product(), { ...query, date: query.date ?? dayAt(now) }),
  }),
  route({
    method: "GET",
    path: "/v1/products/{id}/count",
    operationId: "countProductDays",
    summary: "The number of a product's trading days in a span.",
    query: { ...countFields, explain },
    answer: async ({ query, product }) => productCountAnswer(await product(), query),
  }),
  route({
    method: "GET",
    path: "/v1/calendars/{id}/days/{date}",
    operationId: "getCalendarDay",
    summary: "Whether a calendar is open on a day, and its next and previous open day.",
    query: { explain },
    answer: async ({ path, data }) =>
      calendarDayAnswer(await (await data()).market(), path.id ?? "", parseDay(path.date ?? "")),
  }),
  route({
    method: "GET",
    path: "/v1/calendars/{id}/shift",
    operationId: "shiftCalendarDays",
    summary: "The nth open day of a calendar after or before a day.",
    query: { ...shiftFields, explain },
    answer: async ({ path, query, now, data }) =>
      calendarShiftAnswer(await (await data()).market(), path.id ?? "", { ...query, date: query.date ?? dayAt(now) }),
  }),
  route({
    method: "GET",
    path: "/v1/calendars/{id}/count",
    operationId: "countCalendarDays",
    summary: "The number of a calendar's open days in a span.",
    query: { ...countFields, explain },
    answer: async ({ path, query, data }) => calendarCountAnswer(await (await data()).market(), path.id ?? "", query),
  }),
];
