import type { VNode } from "preact";
import { type Caveat, isWarning } from "../../../../shared/core/caveat.ts";
import type { Erratum } from "../../../../shared/model/catalogue.ts";
import type { ProductAnswer } from "../../../../shared/topics/products/product.ts";
import { cite, inWords } from "../../lib/format.ts";
import { CaveatItems } from "../parts.tsx";

/** For the product as a whole these cover every term, so a section need not repeat them for its own few. */
const ON_ALL_TERMS = ["terms-unconfirmed", "listing-unconfirmed"];

/** The caveats of an answer that the page does not show for the product as a whole. */
export function notYetShown({ caveats }: { readonly caveats: readonly Caveat[] }, atTop: readonly Caveat[]): Caveat[] {
  const repeats = (own: Caveat, other: Caveat): boolean =>
    own.message === other.message || (own.code === other.code && ON_ALL_TERMS.includes(own.code));
  return caveats.filter((own) => !atTop.some((other) => repeats(own, other)));
}

function ErratumItem({ erratum }: { readonly erratum: Erratum }): VNode {
  const { field, printed, read, why } = erratum;
  const reading = read === undefined ? ", which stands" : `; read “${read}”`;
  return (
    <li class="note">
      <b>{read === undefined ? "Doubt" : "Erratum"}</b>
      <span>
        {`${inWords(field)}: printed ${printed ? `“${printed}”` : "nothing"}${reading}. ${why} `}
        <small>{cite({ ...erratum, source: null })}</small>
      </span>
    </li>
  );
}

/** What there is to say about a term, or about the terms as a whole. */
export function Remarks({ caveats, errata }: { caveats: readonly Caveat[]; errata: readonly Erratum[] }): VNode | null {
  if (caveats.length + errata.length === 0) return null;
  return (
    <ul class="remarks">
      <CaveatItems caveats={caveats} />
      {errata.toReversed().map((erratum, index) => (
        <ErratumItem key={index} erratum={erratum} />
      ))}
    </ul>
  );
}

/** A phone shows the start of each until the box is tapped, so that the contracts stay in sight. */
export function Warnings({ answer }: { readonly answer: ProductAnswer }): VNode | null {
  const warnings = answer.basis.caveats.filter(isWarning);
  if (warnings.length === 0) return null;
  return (
    <div class="notice warnings">
      <ul class="remarks" aria-label="Warnings">
        <CaveatItems caveats={warnings} />
      </ul>
      <input type="checkbox" aria-label="Show the warnings in full" />
    </div>
  );
}
