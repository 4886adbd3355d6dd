import { Memo } from "../core/memo.ts";
import { bondTerms } from "../topics/bonds/terms.ts";
import { corporateActionTerms } from "../topics/corporate-actions/terms.ts";
import { priceDescriptions, procedureDescriptions } from "../topics/descriptions/terms.ts";
import { dividendTerms } from "../topics/dividends/terms.ts";
import { expiryTerms } from "../topics/expiries/terms.ts";
import { hoursTerms } from "../topics/hours/terms.ts";
import { hurricaneTerms } from "../topics/hurricanes/terms.ts";
import { offBookTerms } from "../topics/off-book/terms.ts";
import { productTerms } from "../topics/products/terms.ts";
import { rateTerms } from "../topics/rates/terms.ts";
import { settlementTerms } from "../topics/settlement/terms.ts";
import { strikeTerms } from "../topics/strikes/terms.ts";
import { totalReturnTerms } from "../topics/total-return/terms.ts";
import type { Market } from "./market.ts";
import type { References, Term, ValueOf } from "./term.ts";

const BY_TOPIC = {
  ...productTerms,
  ...expiryTerms,
  ...hoursTerms,
  ...strikeTerms,
  ...rateTerms,
  ...priceDescriptions,
  ...settlementTerms,
  ...bondTerms,
  ...dividendTerms,
  ...hurricaneTerms,
  ...procedureDescriptions,
  ...corporateActionTerms,
  ...offBookTerms,
  ...totalReturnTerms,
};

export type TermName = keyof typeof BY_TOPIC;
export type TermValues = { readonly [Name in TermName]: ValueOf<(typeof BY_TOPIC)[Name]["schema"]> };
export type Terms = Partial<TermValues>;

/** Every term that a clause can set, in the order in which a page shows them. */
export const TERMS: { readonly [Name in TermName]: Term<TermValues[Name]> & { readonly heading: string } } = BY_TOPIC;

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

const IN_SENTENCE = new Memo((name: TermName) =>
  TERMS[name].label.replace(/^[A-Z](?![A-Z])/, (capital) => capital.toLowerCase()),
);

/** "last trading day", but "LEPO strike". */
export function labelInSentence(name: TermName): string {
  return IN_SENTENCE.get(name);
}

/** A term in English, or nothing if the product lacks it. */
export function describeTerm<Name extends TermName>(name: Name, terms: Terms, market: Market): string | undefined {
  const value = terms[name] as TermValues[Name] | undefined;
  return value === undefined ? undefined : TERMS[name].describe(value, { terms, market });
}

export function referencesOf<Name extends TermName>(name: Name, terms: Terms): References {
  const value = terms[name] as TermValues[Name] | undefined;
  return (value !== undefined && TERMS[name].refersTo?.(value)) || {};
}
