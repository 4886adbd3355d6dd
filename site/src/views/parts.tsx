import type { ComponentChildren, VNode } from "preact";
import type { Caveat } from "../../../shared/core/caveat.ts";
import { groupBy } from "../../../shared/core/collections.ts";
import type { Step } from "../../../shared/explain/steps.ts";
import { dayOfText } from "../../../shared/time/day.ts";
import { cite, countOf, inWords, shortWeekday } from "../lib/format.ts";
import { productPath } from "../lib/links.ts";
import { usePageDate } from "../lib/page-date.ts";

export type Section = readonly [id: string, title: string];

export function Contents({ sections }: { readonly sections: readonly Section[] }): VNode {
  return (
    <nav class="contents" aria-label="On this page">
      {sections.map(([id, title]) => (
        <a key={id} href={`#${id}`}>
          {title}
        </a>
      ))}
    </nav>
  );
}

export function Head({ columns }: { readonly columns: readonly string[] }): VNode {
  return (
    <thead>
      <tr>
        {columns.map((column) => (
          <th key={column}>{column}</th>
        ))}
      </tr>
    </thead>
  );
}

interface FactProps {
  readonly label: string;
  /** The page says it elsewhere too, and a phone has no room for it. */
  readonly minor?: boolean;
  readonly children: ComponentChildren;
}

export function Fact({ label, minor, children }: FactProps): VNode {
  return (
    <div class={minor ? "minor" : undefined}>
      <dt>{label}</dt>
      <dd>{children ?? <i>Not stated</i>}</dd>
    </div>
  );
}

/** "Fri 2027-03-19". */
export function Dated({ date }: { readonly date: string }): VNode {
  return (
    <time>
      <span>{shortWeekday(dayOfText(date))}</span> {date}
    </time>
  );
}

export function ProductLink({ id }: { readonly id: string }): VNode {
  return (
    <a class="id" href={productPath(id, { asOf: usePageDate().asOf })}>
      {id}
    </a>
  );
}

const MAX_UNFOLDED = 24;

/** A list of many products is folded away behind their number. */
export function Folded({ count, children }: { readonly count: number; readonly children: VNode }): VNode {
  if (count <= MAX_UNFOLDED) return children;
  return (
    <details class="many">
      <summary>{countOf(count, "product")}</summary>
      {children}
    </details>
  );
}

interface ProductLinksProps {
  readonly ids: readonly string[];
  /** The link of a product that has one of these opens it. */
  readonly contracts?: readonly { readonly product: string; readonly contract: string }[];
}

export function ProductLinks({ ids, contracts = [] }: ProductLinksProps): VNode {
  const { asOf } = usePageDate();
  const byProduct = groupBy(contracts, ({ product }) => product);
  return (
    <Folded count={ids.length}>
      <div class="ids">
        {ids.map((id) => (
          <a key={id} href={productPath(id, { asOf, contract: byProduct.get(id)?.[0].contract })}>
            {id}
          </a>
        ))}
      </div>
    </Folded>
  );
}

export function CaveatItems({ caveats }: { readonly caveats: readonly Caveat[] }): VNode {
  return (
    <>
      {caveats.map(({ level, message }) => (
        <li key={message} class={level}>
          <b>{inWords(level)}</b>
          <span>{message}</span>
        </li>
      ))}
    </>
  );
}

export function Caveats({ caveats }: { readonly caveats: readonly Caveat[] }): VNode | null {
  return caveats.length === 0 ? null : (
    <ul class="remarks">
      <CaveatItems caveats={caveats} />
    </ul>
  );
}

interface StepsProps {
  readonly steps: readonly Step[];
  /** For the fields that the page does not call by their own names. */
  readonly labels?: Readonly<Record<string, string>> | undefined;
}

/** How an answer came about, field by field. */
export function Steps({ steps, labels }: StepsProps): VNode {
  return (
    <div class="steps">
      {[...groupBy(steps, (step) => step.field)].map(([field, own]) => (
        <div key={field}>
          <b>{labels?.[field] ?? inWords(field.replace(/^\w+\[\d+\]\./, ""))}</b>
          <ol>
            {own.map((step, index) => (
              <li key={index}>
                <span>{step.text}</span> <b>{step.result}</b> <small>{cite(step)}</small>
              </li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}
