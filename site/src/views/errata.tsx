import crc32 from "crc-32";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { groupBy } from "../../../shared/core/collections.ts";
import { fold } from "../../../shared/core/text.ts";
import type { Erratum } from "../../../shared/model/catalogue.ts";
import type { Rulebook } from "../../../shared/model/rulebook.ts";
import { countOf, inWords, sectionMark } from "../lib/format.ts";
import { editionPath } from "../lib/links.ts";
import { usePageDate, type ViewProps } from "../lib/page-date.ts";
import { Article } from "./article.tsx";
import { FilterBox } from "./filter-box.tsx";
import { Head, ProductLinks } from "./parts.tsx";

/** One erratum, with all the products that have it. */
interface Row extends Erratum {
  /** Made from its text, so that a link to it outlasts new errata. */
  readonly anchor: string;
  readonly products: readonly string[];
  /** What the filter looks in. */
  readonly words: string;
}

/** The latest edition first. */
function errataOf({ products }: Rulebook): Row[] {
  const all = products.flatMap(({ id, record }) => record.errata.map((erratum) => ({ id, erratum })));
  return [...groupBy(all, ({ erratum }) => JSON.stringify(erratum))]
    .map(([json, own]) => {
      const [{ erratum }] = own;
      const { edition, section, field, printed, read = "doubt", why } = erratum;
      const ids = own.map(({ id }) => id);
      const words = fold([edition, sectionMark(section), inWords(field), printed, read, why, ...ids].join(" "));
      return { ...erratum, anchor: `erratum-${(crc32.str(json) >>> 0).toString(16)}`, products: ids, words };
    })
    .sort((a, b) => b.edition.localeCompare(a.edition) || a.section.localeCompare(b.section, "en", { numeric: true }));
}

function ErratumRow({ row, hidden }: { readonly row: Row; readonly hidden: boolean }): VNode {
  const { anchor, section, field, read, why, products } = row;
  const printed = row.printed || <i>nothing</i>;
  return (
    <tr id={anchor} hidden={hidden}>
      <th>
        <a href={`#${anchor}`}>{sectionMark(section)}</a>
        <small>{inWords(field)}</small>
      </th>
      <td>
        {read === undefined ? printed : <del>{printed}</del>}{" "}
        {read === undefined ? <mark>doubt</mark> : <ins>{read}</ins>}
      </td>
      <td>{why}</td>
      <td>
        <ProductLinks ids={products} />
      </td>
    </tr>
  );
}

export function ErrataPage({ rulebook }: ViewProps): VNode {
  const rows = useMemo(() => errataOf(rulebook), [rulebook]);
  const wanted = fold(usePageDate().browser?.query.get("filter") ?? "").split(/\s+/);
  const isFound = ({ words }: Row): boolean => wanted.every((word) => words.includes(word));
  const editions = [...groupBy(rows, ({ edition }) => edition)];
  const doubts = rows.filter(({ read }) => read === undefined).length;
  const lead =
    `${countOf(rows.length - doubts, "misprint")} in the texts, each with its reading and the evidence, ` +
    `and ${countOf(doubts, "doubt")}, where the printed value stands because nothing shows another.`;
  return (
    <Article title="Errata" lead={lead} sections={editions.map(([id]) => [`edition-${id}`, `Edition ${id}`])}>
      <div class="toolbar">
        <FilterBox by="product, section or word" />
        <span role="status">{`${rows.filter(isFound).length} of ${rows.length}`}</span>
      </div>
      {/* Rows are hidden and not left out, so that the one that the address names stays the browser's target. */}
      {editions.map(([id, own]) => (
        <section key={id} id={`edition-${id}`} hidden={!own.some(isFound)}>
          <h2>
            Edition <a href={editionPath(id)}>{id}</a>
          </h2>
          <table class="errata stack">
            <Head columns={["Where", "Printed and read", "Why", "Products"]} />
            <tbody>
              {own.map((row) => (
                <ErratumRow key={row.anchor} row={row} hidden={!isFound(row)} />
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </Article>
  );
}
