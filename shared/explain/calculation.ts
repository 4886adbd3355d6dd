import type { Calendar } from "../calendar/calendar.ts";
import { type Caveat, type StatedCaveat, withLevel } from "../core/caveat.ts";
import type { CaveatCode } from "../core/caveat-codes.ts";
import { TRADING } from "../model/date-rule.ts";
import type { Trace } from "../model/evaluate.ts";
import { suspendedSince } from "../model/listing-period.ts";
import type { Product } from "../model/product.ts";
import type { Schedule } from "../model/schedule.ts";
import { whyUnknown } from "../model/spec.ts";
import { describeTerm, TERMS, type TermName } from "../model/terms.ts";
import type { Day } from "../time/day.ts";
import { type Basis, basisOf, citationOf } from "./basis.ts";
import { checkListed } from "./listed.ts";
import { stalenessCaveats } from "./staleness.ts";
import { narrate, type Step } from "./steps.ts";

/** The end of every answer that can be explained. */
export interface Explained {
  readonly steps?: readonly Step[];
  readonly basis: Basis;
}

/** What was recorded for one item of a list. */
interface ItemRecord {
  readonly unknown?: Readonly<Record<string, string>>;
  readonly steps?: readonly Step[];
}

/** A user who gave an ex-day this close to a contract's end is taken to have given all that matter. */
const DIVIDENDS_KNOWN_WITHIN_DAYS = 183;

/** Records the terms, caveats, steps and unknown fields of one answer while it is worked out. */
export class Calculation {
  readonly product: Product;
  /** The day that the question is about. */
  readonly day: Day;
  readonly schedule: Schedule;
  /** Whether steps are kept. */
  readonly explain: boolean;
  readonly #used: TermName[] = [];
  readonly #cited: TermName[] = [];
  readonly #caveats = new Map<string, Caveat>();
  #steps: Step[] = [];
  #unknown: Record<string, string> | undefined;

  /** Refuses a day on which the product is not listed. */
  constructor(product: Product, day: Day, explain = false, schedule = product.on(day)) {
    checkListed(product, day);
    this.product = product;
    this.day = day;
    this.schedule = schedule;
    this.explain = explain;
    const { terms, clauses } = schedule.spec;
    if (terms.idOrigin === "assigned") this.caveat("id-not-eurex", `${product.id} is Kontrakt's own ID, not Eurex's.`);
    if (clauses.idOrigin?.caveat) this.addCaveats([clauses.idOrigin.caveat]);
    const since = suspendedSince(schedule.spec);
    if (since !== undefined) {
      this.use("status");
      this.caveat("suspended", `${product.id} has not traded since ${since}.`);
    }
  }

  /** The answer rests on these terms. */
  use(...names: readonly TermName[]): void {
    for (const name of names) {
      if (this.#used.includes(name)) continue;
      const clause = this.schedule.spec.clauses[name];
      if (!clause) continue;
      this.#used.push(name);
      if (clause.caveat) this.addCaveats([clause.caveat]);
    }
  }

  /** The answer quotes these terms and concludes nothing from them, so they bring their sources and no caveat. */
  cite(...names: readonly TermName[]): void {
    for (const name of names) if (this.schedule.spec.clauses[name]) this.#cited.push(name);
  }

  /** The answer rests on which days of this span are open. */
  useCalendar(calendar: Calendar, from: Day, to: Day = from): void {
    this.addCaveats(calendar.caveats(from, to));
  }

  /** The answer rests on this part of a date rule. */
  useTrace(trace: Trace): void {
    if ("special" in trace && trace.special.caveat) this.addCaveats([trace.special.caveat]);
    if (!("move" in trace && "on" in trace.move)) return;
    const { move, before, result } = trace;
    this.useCalendar(this.schedule.calendar(move.on), before, result);
    if (move.on.includes(TRADING)) this.use("holidays");
    if ("onEveOf" in move) this.useDividends(before);
  }

  /** The answer rests on whether the underlying goes ex dividend right after this day. */
  useDividends(day: Day): void {
    if (this.schedule.spec.exDays.some((exDay) => Math.abs(exDay - day) <= DIVIDENDS_KNOWN_WITHIN_DAYS)) return;
    this.caveat(
      "dividends-unknown",
      "An ex-dividend day of the underlying can change this answer, and none is known near some of its dates. " +
        "Store the ex-days, or pass them as dividends.",
    );
  }

  caveat(code: CaveatCode, message: string): void {
    this.addCaveats([{ code, message }]);
  }

  addCaveats(caveats: readonly StatedCaveat[]): void {
    for (const caveat of caveats) {
      if (!this.#caveats.has(caveat.message)) this.#caveats.set(caveat.message, withLevel(caveat));
    }
  }

  /** A step that a term demands. The answer rests on that term. `section` narrows a term that spans several. */
  step(term: TermName, field: string, text: string, result: string | null, section?: string): void {
    this.use(term);
    this.#addStep(term, field, text, result, section);
  }

  /** A step for one part of a term's date rule. */
  traceStep(term: TermName, field: string, trace: Trace): void {
    this.useTrace(trace);
    this.use(term);
    if (this.explain) this.#addStep(term, field, ...narrate(trace, this.schedule));
  }

  /** A step that adds nothing to the basis. Without `text` it quotes the term, if a clause speaks of it. */
  quote(term: TermName, field: string, result: string | null, text?: string): void {
    if (!this.explain) return;
    const wording = this.describe(term) || whyUnknown(this.schedule.spec, term);
    const quoted = text ?? (wording && `${TERMS[term].label}: ${wording}`);
    if (quoted !== undefined) this.#addStep(term, field, quoted, result);
  }

  /** A term in English. Empty if the product lacks it. */
  describe(term: TermName): string {
    return describeTerm(term, this.schedule.spec.terms, this.schedule.market) ?? "";
  }

  /** Records why a field is null. */
  unknown(field: string, reason: string): null {
    this.#unknown = { ...this.#unknown, [field]: reason };
    return null;
  }

  get caveats(): Caveat[] {
    const { product, schedule } = this;
    const stale = stalenessCaveats(product.listingPeriod(schedule), schedule.spec, this.#used, this.day);
    return [...stale, ...this.#caveats.values()];
  }

  get basis(): Basis {
    return basisOf(this.schedule.spec, [...this.#cited, ...this.#used], this.caveats);
  }

  /** Ends one item of a list. It takes the unknowns and steps since the item before; all items share the basis. */
  item<Fields>(fields: Fields): Fields & ItemRecord {
    const [unknown, steps] = [this.#unknown, this.#steps];
    if (!unknown && steps.length === 0) return fields as Fields & ItemRecord;
    this.#unknown = undefined;
    this.#steps = [];
    return { ...fields, ...(unknown && { unknown }), ...(steps.length > 0 && { steps }) };
  }

  /** Ends the answer: its own fields, then the unknowns, the steps if they were asked for, and the basis. */
  answer<Fields>(fields: Fields): Fields & ItemRecord & Explained {
    const item = this.item(fields);
    return { ...item, ...(this.explain && { steps: item.steps ?? [] }), basis: this.basis };
  }

  #addStep(term: TermName, field: string, text: string, result: string | null, section?: string): void {
    if (!this.explain) return;
    const citation = citationOf(this.schedule.spec.clauses[term]);
    this.#steps.push({ field, text, result, ...citation, ...(section && { section }) });
  }
}
