import { KontraktError } from "../core/errors.ts";
import { type Day, parseDay } from "../time/day.ts";
import type { Beginning, Clause, ProductRecord } from "./catalogue.ts";
import { labelInSentence, TERM_NAMES, TERMS, type TermName, type Terms, type TermValues } from "./terms.ts";

/** A product's terms over a span of days in which none of them changes. */
export interface Spec extends Beginning {
  readonly id: string;
  readonly from: Day;
  /** The latest edition that speaks of the product, if any does. */
  readonly edition: string | null;
  readonly terms: Terms;
  /** The clause behind each term, and behind each term that it declares unknown. */
  readonly clauses: Partial<Record<TermName, Clause>>;
  /** The day on which a source last showed each term. */
  readonly confirmed: Partial<Record<TermName, string>>;
  /** For a term that a record shows with another value: the record's clause. */
  readonly disputed?: Partial<Record<TermName, Clause | undefined>> | undefined;
  readonly exDays: readonly Day[];
}

type Growing = { -readonly [Field in keyof Spec]: Spec[Field] };

/** The terms that end when a term changes. */
const DEPENDENTS = new Map<string, TermName[]>();
for (const name of TERM_NAMES) {
  for (const cause of TERMS[name].endsWith ?? []) DEPENDENTS.set(cause, [...(DEPENDENTS.get(cause) ?? []), name]);
}

export function sameValue(left: unknown, right: unknown): boolean {
  return left === right || (typeof left === "object" && JSON.stringify(left) === JSON.stringify(right));
}

function confirm({ terms, confirmed }: Growing, name: TermName, day: string): void {
  if (name in terms && (confirmed[name] ?? "") < day) confirmed[name] = day;
}

function endDependents({ terms, clauses }: Growing, cause: TermName, { from }: Clause, value: unknown): void {
  const dependents = DEPENDENTS.get(cause);
  if (!dependents) return;
  for (const name of dependents) {
    const older = clauses[name];
    if (!older || older.from === from || sameValue(value, terms[cause])) continue;
    delete terms[name];
    delete clauses[name];
  }
}

function restate(spec: Growing, name: TermName, clause: Clause): void {
  spec.clauses[name] = clause;
  spec.confirmed[name] = clause.confirmedOn ?? clause.from;
  if (spec.disputed?.[name]) spec.disputed = { ...spec.disputed, [name]: undefined };
}

/** A question across the catalogue runs this for every clause of every product, so it makes no lists. */
function add(spec: Growing, clause: Clause): void {
  const terms: Record<string, unknown> = spec.terms;
  const { terms: given, unknown, confirms, shows, edition } = clause;
  let name: TermName;
  for (name in given) endDependents(spec, name, clause, given[name]);
  for (name in given) {
    terms[name] = given[name];
    restate(spec, name, clause);
  }
  for (name in unknown) {
    delete terms[name];
    restate(spec, name, clause);
  }
  if (confirms) for (name of confirms) confirm(spec, name, lastShownOn(clause));
  for (name in shows) {
    if (sameValue(shows?.[name], terms[name])) confirm(spec, name, clause.from);
    else spec.disputed = { ...spec.disputed, [name]: clause };
  }
  if (edition !== undefined && edition > (spec.edition ?? "")) spec.edition = edition;
}

export function lastShownOn({ from, repeatedOn }: Clause): string {
  return repeatedOn?.at(-1) ?? from;
}

export function onlyConfirms({ confirms, terms, unknown, shows }: Clause): boolean {
  return confirms !== undefined && !unknown && !shows && Object.keys(terms).length === 0;
}

export function yearBefore(day: string): string {
  return `${Number(day.slice(0, 4)) - 1}${day.slice(4)}`;
}

/** A record that repeats what one showed within the year before only moves a date. No day between them is in doubt. */
function isRepeat({ confirmed }: Spec, clause: Clause): boolean {
  const { from, confirms = [] } = clause;
  return onlyConfirms(clause) && confirms.every((name) => (confirmed[name] ?? from) >= yearBefore(from));
}

/** A product's specs, oldest first: one for each day on which a clause says something new. */
export function specsOf({ id, clauses, exDays = [] }: ProductRecord): [Spec, ...Spec[]] {
  const days = exDays.map((day) => parseDay(day));
  const specs: Growing[] = [];
  let latest = "";
  for (const clause of clauses) {
    if (clause.begins || (clause.from !== latest && !isRepeat(specs.at(-1) as Spec, clause))) {
      const from = parseDay(clause.from);
      const last = (clause.from === latest ? specs.pop() : specs.at(-1)) as Growing;
      specs.push(
        clause.begins
          ? { ...clause.begins, id, from, edition: null, terms: {}, clauses: {}, confirmed: {}, exDays: days }
          : {
              ...last,
              from,
              reusesId: undefined,
              terms: { ...last.terms },
              clauses: { ...last.clauses },
              confirmed: { ...last.confirmed },
            },
      );
      latest = clause.from;
    }
    add(specs.at(-1) as Growing, clause);
  }
  return specs as [Growing, ...Growing[]];
}

/** A copy of a spec with more clauses. */
export function amendedSpec(spec: Spec, clauses: readonly Clause[]): Spec {
  const copy = { ...spec, terms: { ...spec.terms }, clauses: { ...spec.clauses }, confirmed: { ...spec.confirmed } };
  for (const clause of clauses) add(copy, clause);
  return copy;
}

/** Whether a term has the same value in two specs. */
export function sameTerm(name: TermName, left: Spec, right: Spec): boolean {
  return sameValue(left.terms[name], right.terms[name]);
}

/** Why a term has no value, if a clause says that the sources leave it open. */
export function whyUnknown(spec: Spec, name: TermName): string | undefined {
  return spec.clauses[name]?.unknown?.[name];
}

/** The same for an answer, which needs a reason in any case. */
export function reasonUnknown(spec: Spec, name: TermName): string {
  return whyUnknown(spec, name) ?? "No source states it.";
}

/** A term that the question cannot be answered without. */
export function stated<Name extends TermName>(spec: Spec, name: Name): TermValues[Name] {
  const value = spec.terms[name];
  if (value !== undefined) return value as TermValues[Name];
  const message = `No source gives the ${labelInSentence(name)} of ${spec.id}. ${whyUnknown(spec, name) ?? ""}`.trim();
  throw new KontraktError("not-stated", message, { term: name });
}
