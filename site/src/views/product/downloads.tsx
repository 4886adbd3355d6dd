import type { VNode } from "preact";
import type { Product } from "../../../../shared/model/product.ts";
import type { DaySpan } from "../../../../shared/model/trading-days.ts";
import { addDays, type Day, formatDay, LAST_DAY } from "../../../../shared/time/day.ts";
import { productRoute, type Query } from "../../lib/links.ts";
import { InstrumentsDownload } from "../instruments-download.tsx";
import { holidaySpan } from "./holidays.tsx";

interface Props {
  readonly product: Product;
  readonly day: Day;
  readonly hasContracts: boolean;
}

const FORMATS = { csv: "CSV", ics: "Calendar" };

type Row = readonly [title: string, route: string, query: Query, ...formats: (keyof typeof FORMATS)[]];

/** A year of days, as far as the API takes them. */
export function yearFrom(day: Day): DaySpan {
  return { from: day, to: Math.min(addDays(day, 364), LAST_DAY) as Day };
}

export function spanQuery({ from, to }: DaySpan): Query {
  return { from: formatDay(from), to: formatDay(to) };
}

/** The API call behind each part of the page, and the same answer as a file. */
export function Downloads({ product, day, hasContracts }: Props): VNode {
  const asOf = formatDay(day);
  const { id } = product;
  const year = spanQuery(yearFrom(day));
  const rows: Row[] = [
    ["Terms", "", { asOf }],
    ...(hasContracts ? [["Listed contracts", "/expiries", { asOf }, "csv", "ics"] as const] : []),
    ["Trading hours", "/sessions", year, "csv"],
    ["Holidays", "/holidays", spanQuery(holidaySpan(product, day)), "csv"],
    ["Symbols", "/symbols", { asOf }, "csv"],
    ["History", "/history", {}, "csv"],
  ];
  return (
    <>
      <table class="calls">
        <tbody>
          {rows.map(([title, route, query, ...formats]) => (
            <tr key={title}>
              <th>{title}</th>
              <td>
                <a href={productRoute(id, route, query)}>{`GET ${productRoute(id, route, query)}`}</a>
              </td>
              <td>
                {formats.map((format) => (
                  <a
                    key={format}
                    href={productRoute(id, route, { ...query, format })}
                    download={`${id}-${route.slice(1)}-${query.from ? `${query.from}-to-${query.to}` : asOf}.${format}`}
                  >
                    {FORMATS[format]}
                  </a>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <InstrumentsDownload day={day} />
    </>
  );
}
