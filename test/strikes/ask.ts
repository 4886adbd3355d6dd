import { seriesIntroductionAnswer } from "../../shared/answers/series-introduction.ts";
import { strikesAnswer } from "../../shared/answers/strikes.ts";
import { requestOf } from "../../shared/requests/fields.ts";
import { parseRequest } from "../../shared/requests/parse.ts";
import { seriesIntroductionRequest } from "../../shared/requests/series-introduction.ts";
import { strikesFields } from "../../shared/requests/strikes.ts";
import { Product } from "../../shared/rules/product.ts";
import { termsSchema } from "../../shared/spec/terms-schema.ts";
import { parseDay } from "../../shared/time/day.ts";
import { rulebook } from "../bundled.ts";

export const DAY = "2012-10-01";

export const options = rulebook.products.filter(
  (product) => product.isListed(parseDay(DAY)) && product.on(parseDay(DAY)).spec.kind === "option",
);

const productOf = (id) => (typeof id === "string" ? rulebook.product(id) : id);

export function strikes(id, contract, price, asOf = DAY, explain = false) {
  return strikesAnswer(productOf(id), parseRequest(requestOf(strikesFields), { contract, price, asOf }), explain);
}

/** The strikes, joined by spaces. */
export function ladder(...question) {
  return strikes(...question).strikes.join(" ");
}

export function introduce(id, request) {
  return seriesIntroductionAnswer(productOf(id), parseRequest(seriesIntroductionRequest, { asOf: DAY, ...request }));
}

/** A product of the 2012 edition with made-up terms from 2012-09-10 on. */
export function variant(id, terms, unknown) {
  const { record, market } = rulebook.product(id);
  const clause = { from: "2012-09-10", source: "A test", terms: termsSchema.parse(terms), unknown };
  return new Product(
    { ...record, clauses: [...record.clauses.filter(({ from }) => from < clause.from), clause] },
    market,
  );
}
