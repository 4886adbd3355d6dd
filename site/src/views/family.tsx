import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { wordsOf } from "../../../shared/core/words.ts";
import type { Product } from "../../../shared/model/product.ts";
import { grouped } from "../../../shared/model/wording.ts";
import { type Day, formatDay } from "../../../shared/time/day.ts";
import { type ProductSummary, summaryOf } from "../../../shared/topics/products/product.ts";
import { countOf, sectionMark } from "../lib/format.ts";
import { withQuery } from "../lib/links.ts";
import { nearestContract } from "../lib/listed-day.ts";
import { usePageDate, type ViewProps } from "../lib/page-date.ts";
import { CsvLink } from "./csv-link.tsx";
import { DatePicker } from "./date-picker.tsx";
import { FilterBox } from "./filter-box.tsx";
import { ProductLink } from "./parts.tsx";
import { type Column, inOrder, SortableTable } from "./sortable-table.tsx";

interface Row extends ProductSummary {
  readonly listed: boolean;
  readonly nextEnd: string | null | undefined;
  readonly lastSeen: string | undefined;
  /** What the filter looks in. */
  readonly words: string;
}

function rowOf(product: Product, day: Day): Row {
  const schedule = product.on(day);
  const summary = summaryOf(schedule.spec);
  const { id, name, group, homeMarket, currency } = summary;
  const listed = product.isListed(day);
  return {
    ...summary,
    listed,
    nextEnd: listed ? nearestContract(product, day)?.lastTradingDay : undefined,
    lastSeen: product.listingPeriod(schedule).lastSeen,
    words: wordsOf([id, name, group, homeMarket, currency].join(" ")).join(" "),
  };
}

function figure(heading: string, value: (row: Row) => string | null): Column<Row> {
  return { heading, value, cell: (row) => grouped(value(row) ?? ""), numeric: true, minor: true };
}

const COLUMNS: readonly Column<Row>[] = [
  { heading: "ID", value: (row) => row.id, cell: (row) => <ProductLink id={row.id} /> },
  { heading: "Name", value: (row) => (row.status === "suspended" ? `${row.name} (suspended)` : row.name) },
  { heading: "Group", value: (row) => row.group, minor: true },
  { heading: "Market", value: (row) => row.homeMarket, minor: true },
  { heading: "Currency", value: (row) => row.currency, minor: true },
  figure("Size", (row) => row.contractSize),
  figure("Tick", (row) => row.tickSize),
  figure("Tick value", (row) => row.tickValue),
  { heading: "Next expiry", value: (row) => row.nextEnd, cell: (row) => row.nextEnd && <time>{row.nextEnd}</time> },
  {
    heading: "Last seen",
    value: (row) => row.lastSeen,
    cell: (row) => row.lastSeen && <time>{row.lastSeen}</time>,
    minor: true,
  },
];

export function FamilyPage({ rulebook, id }: ViewProps & { readonly id: string }): VNode {
  const { day, browser } = usePageDate();
  const filter = browser?.query.get("filter") ?? "";
  const family = rulebook.market.family(id);
  const all = useMemo(
    () => rulebook.products.filter((each) => each.on(day).spec.family === id).map((each) => rowOf(each, day)),
    [day],
  );
  const wanted = wordsOf(filter);
  const rows = all.filter(({ words }) => wanted.every((word) => words.includes(word)));
  const [listed, absent] = [rows.filter((row) => row.listed), rows.filter((row) => !row.listed)];
  const columns = COLUMNS.filter((column) => all.some((row) => row.listed && column.value(row)));
  const csv = withQuery("/v1/products", { family: id, asOf: formatDay(day), limit: "5000", format: "csv" });
  const isArranged = wanted.length > 0 || browser?.query.has("sort");
  const chosen = isArranged ? inOrder(browser?.query, { columns, rows: listed }).map((row) => row.id) : undefined;
  return (
    <>
      <header class="title">
        <div>
          <a class="kicker" href="/families/">
            Products
          </a>
          <h1>{family.name}</h1>
          <p class="lead">
            {family.section
              ? `${sectionMark(family.section)} of the rulebook. `
              : "No known edition describes this family. "}
            “Next expiry” is a last trading day, and “last seen” the latest day on which a source shows the product.
            Each product's page has its caveats.
          </p>
        </div>
        <DatePicker shown={day} />
      </header>
      <div class="toolbar">
        <FilterBox by="name, group, market or currency" />
        <span role="status">{`${countOf(listed.length, "listed product")}${wanted.length > 0 ? " found" : ""}`}</span>
        <CsvLink route={csv} name={`${id}-${formatDay(day)}.csv`} ids={chosen} />
      </div>
      {listed.length > 0 && <SortableTable columns={columns} rows={listed} />}
      {absent.length > 0 && (
        <section>
          <h2>Not listed on this day</h2>
          <ul class="products">
            {absent.map((row) => (
              <li key={row.id}>
                <ProductLink id={row.id} /> {row.name}
              </li>
            ))}
          </ul>
        </section>
      )}
      <p class="lead completeness">{rulebook.market.completeness}</p>
    </>
  );
}
