import type { Caveat } from "../core/caveat.ts";
import { Memo } from "../core/memo.ts";
import { compareText } from "../core/text.ts";
import type { Clause } from "../model/catalogue.ts";
import type { Spec } from "../model/spec.ts";
import type { TermName } from "../model/terms.ts";

/** What an answer rests on, and how far to trust it. */
export interface Basis {
  /** The latest edition that the answer cites. Null for a product that no edition describes. */
  readonly edition: string | null;
  readonly sections: readonly string[];
  /** The same sections, under the edition that each comes from. */
  readonly editions: Readonly<Record<string, readonly string[]>>;
  /** Sources other than the rulebook. */
  readonly sources: readonly string[];
  readonly caveats: readonly Caveat[];
}

/** Where a term or a step comes from. */
export interface Citation {
  readonly edition: string | null;
  readonly section: string | null;
  readonly source: string | null;
}

export function citationOf(clause: Clause | undefined): Citation {
  return { edition: clause?.edition ?? null, section: clause?.section ?? null, source: clause?.source ?? null };
}

interface Section {
  readonly name: string;
  /** With each number padded, so that 1.12 follows 1.3. */
  readonly sortKey: string;
}

/** The sections in a clause's `section`, without their paragraphs. */
const SECTIONS = new Memo((cited: string): Section[] =>
  cited.split(", ").map((section) => {
    const name = section.replace(/ \(.*/, "");
    return { name, sortKey: name.replace(/\d+/g, (number) => number.padStart(3, "0")) };
  }),
);

/** An answer cites a handful of things, so a list finds a repeat sooner than a set does. */
function addOnce<Item>(items: Item[], item: Item): void {
  if (!items.includes(item)) items.push(item);
}

/** Cites the clauses behind the terms that an answer used. */
export function basisOf(spec: Spec, used: Iterable<TermName>, caveats: readonly Caveat[]): Basis {
  const cited: { section: Section; edition: string | undefined }[] = [];
  const editionIds: string[] = [];
  const sources: string[] = [];
  for (const name of used) {
    const { section, edition, source } = spec.clauses[name] as Clause;
    if (source !== undefined) addOnce(sources, source);
    if (!section) continue;
    if (edition) addOnce(editionIds, edition);
    for (const each of SECTIONS.get(section)) cited.push({ section: each, edition });
  }
  cited.sort((a, b) => compareText(a.section.sortKey, b.section.sortKey));
  const sections: string[] = [];
  const editions: Record<string, string[]> = {};
  for (const id of editionIds.sort()) editions[id] = [];
  for (const { section, edition } of cited) {
    addOnce(sections, section.name);
    if (edition) addOnce(editions[edition] as string[], section.name);
  }
  return { edition: editionIds.at(-1) ?? spec.edition, sections, editions, sources, caveats };
}
