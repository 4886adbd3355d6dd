import type { VNode } from "preact";
import type { Caveat } from "../../../shared/core/caveat.ts";
import { groupBy } from "../../../shared/core/collections.ts";
import { EXCHANGE_CALENDAR, type Market } from "../../../shared/model/market.ts";
import type { DaySpan } from "../../../shared/model/trading-days.ts";
import { addDays, civil, type Day, formatDay, weekdayIndex } from "../../../shared/time/day.ts";
import { firstDayOf, lastDayOf, monthOfDay } from "../../../shared/time/month.ts";
import { calendarAnswer } from "../../../shared/topics/calendars/calendar.ts";
import { countOf, longDate, longMonth } from "../lib/format.ts";
import { withQuery } from "../lib/links.ts";
import { usePageDate, type ViewProps } from "../lib/page-date.ts";
import { DatePicker } from "./date-picker.tsx";
import { ExpiringFamilies, type Expiry, expiriesIn } from "./expiring.tsx";
import { Caveats, Head, ProductLinks } from "./parts.tsx";

interface Closure {
  readonly date: string;
  readonly name: string;
  readonly calendar: string;
  readonly calendarName: string;
}

function closuresIn(market: Market, { from, to }: DaySpan): { byDate: Map<string, Closure[]>; caveats: Caveat[] } {
  const answers = market.calendars.definitions.map(({ id }) => calendarAnswer(market, id, from, to));
  const closures = answers.flatMap(({ id, name, items }) =>
    items.map((item) => ({ ...item, calendar: id, calendarName: name })),
  );
  return { byDate: groupBy(closures, ({ date }) => date), caveats: answers.flatMap(({ caveats }) => caveats) };
}

interface DayFacts {
  readonly day: Day;
  readonly expiries: readonly Expiry[];
  /** The holiday on which Eurex itself is closed. */
  readonly closed: Closure | undefined;
  readonly elsewhere: readonly Closure[];
}

const MAX_NAMED = 4;

function Cell({ day, expiries, closed, elsewhere }: DayFacts): VNode {
  const { today } = usePageDate();
  const date = formatDay(day);
  const any = expiries.length > 0 || closed || elsewhere.length > 0;
  return (
    <td class={closed && "closed"} aria-current={day === today ? "date" : undefined}>
      {any ? <a href={`#on-${date}`}>{civil(day).day}</a> : <span>{civil(day).day}</span>}
      {closed && <b>{closed.name}</b>}
      {expiries.length > 0 && (
        <strong>
          {expiries.length > MAX_NAMED
            ? countOf(expiries.length, "contract")
            : expiries.map(({ product }) => product).join(" ")}
        </strong>
      )}
      {!closed && elsewhere.length > 0 && (
        <small>Closed: {elsewhere.map(({ calendarName }) => calendarName).join(", ")}</small>
      )}
    </td>
  );
}

function DayDetails({ rulebook, day, expiries, closed, elsewhere }: DayFacts & ViewProps): VNode | null {
  if (expiries.length === 0 && !closed && elsewhere.length === 0) return null;
  const holidays = [...groupBy(elsewhere, ({ name }) => name)].map(
    ([name, own]) => `${name} (${own.map(({ calendarName }) => calendarName).join(", ")})`,
  );
  return (
    <div id={`on-${formatDay(day)}`}>
      <h3>{longDate(day)}</h3>
      <div>
        {closed && (
          <p>
            <b>{`Eurex is closed: ${closed.name}.`}</b>
          </p>
        )}
        {expiries.length > 0 && <ExpiringFamilies rulebook={rulebook} expiries={expiries} />}
        {holidays.length > 0 && <p class="lead">{`${closed ? "Also closed" : "Closed"}: ${holidays.join("; ")}.`}</p>}
      </div>
    </div>
  );
}

export function MonthPage({ rulebook }: ViewProps): VNode {
  const { day: shown } = usePageDate();
  const month = monthOfDay(shown);
  const span = { from: firstDayOf(month), to: lastDayOf(month) };
  const [expiries, closures] = [expiriesIn(rulebook, span), closuresIn(rulebook.market, span)];
  const factsOf = (day: Day): DayFacts | undefined => {
    if (monthOfDay(day) !== month) return undefined;
    const all = closures.byDate.get(formatDay(day)) ?? [];
    const closed = all.find(({ calendar }) => calendar === EXCHANGE_CALENDAR);
    return {
      day,
      expiries: expiries.byDate.get(formatDay(day)) ?? [],
      closed,
      elsewhere: all.filter((each) => each !== closed),
    };
  };
  const monday = addDays(span.from, -weekdayIndex(span.from));
  const weeks = [0, 1, 2, 3, 4, 5]
    .map((week) => [0, 1, 2, 3, 4].map((weekday) => factsOf(addDays(monday, 7 * week + weekday))))
    .filter((week) => week.some(Boolean));
  const route = withQuery("/v1/expiries", { from: expiries.from, to: expiries.to, format: "csv" });
  return (
    <>
      <header class="title">
        <div>
          <p class="kicker">Expiries and holidays</p>
          <h1>{longMonth(month)}</h1>
          <p class="lead">
            {`${countOf(expiries.total, "contract")} with a last trading day in this month. Each product's page has its caveats. `}
            <a href={route} download={`expiries-${expiries.from.slice(0, 7)}.csv`}>
              CSV
            </a>
          </p>
        </div>
        <DatePicker shown={shown} by="month" />
      </header>
      <table class="month">
        <Head columns={["Mon", "Tue", "Wed", "Thu", "Fri"]} />
        <tbody>
          {weeks.map((week, row) => (
            <tr key={row}>
              {week.map((facts, column) => (facts ? <Cell key={column} {...facts} /> : <td key={column} />))}
            </tr>
          ))}
        </tbody>
      </table>
      <section>
        <h2>Day by day</h2>
        <div class="days">
          {weeks.flat().map((facts) => facts && <DayDetails key={facts.day} rulebook={rulebook} {...facts} />)}
        </div>
        {[...groupBy(expiries.undated, ({ reason }) => reason)].map(([reason, own]) => (
          <div key={reason} class="undated">
            <p class="lead">{`These may end in this month, on a day that is unknown. ${reason}`}</p>
            <ProductLinks ids={[...new Set(own.map(({ product }) => product))]} contracts={own} />
          </div>
        ))}
        <Caveats caveats={closures.caveats} />
        <p class="lead completeness">{rulebook.market.completeness}</p>
      </section>
    </>
  );
}
