import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { EXCHANGE_CALENDAR } from "../../../shared/model/market.ts";
import type { Product } from "../../../shared/model/product.ts";
import { addDays, formatDay } from "../../../shared/time/day.ts";
import { calendarAnswer } from "../../../shared/topics/calendars/calendar.ts";
import { summaryOf } from "../../../shared/topics/products/product.ts";
import { MAIN_PRODUCTS } from "../data/main-products.ts";
import { countOf, longDate } from "../lib/format.ts";
import { withQuery } from "../lib/links.ts";
import { nearestContract } from "../lib/listed-day.ts";
import { useNow, usePageDate, type ViewProps } from "../lib/page-date.ts";
import { DateNotApplied } from "./date-picker.tsx";
import { type Expiry, expiriesIn } from "./expiring.tsx";
import { FamilyLists } from "./families.tsx";
import { Dated, Head, ProductLink, ProductLinks } from "./parts.tsx";
import { PhaseNow } from "./phase-now.tsx";
import { continuousHours } from "./product/glance.tsx";
import { sessionFrom } from "./product/hours.tsx";

const DAYS_AHEAD = 21;
const MAX_DAYS = 7;
const MAX_NAMED = 6;
const MAX_HOLIDAYS = 4;

/** Whether a contract's last day is today and its trading is over. A reader who chose a day sees all of that day. */
function useHasClosed(): (contract: Pick<Expiry, "closeOfTrading">) => boolean {
  const [now, { asOf }] = [useNow(), usePageDate()];
  return ({ closeOfTrading }) => now !== undefined && !asOf && !!closeOfTrading && Date.parse(closeOfTrading) <= now;
}

function MainRow({ product, now }: { readonly product: Product; readonly now: boolean }): VNode {
  const { day } = usePageDate();
  const nearest = nearestContract(product, day);
  const closed = useHasClosed();
  const end = (nearest && closed(nearest) ? nearestContract(product, addDays(day, 1)) : nearest)?.lastTradingDay;
  return (
    <tr>
      <td>
        <ProductLink id={product.id} />
      </td>
      <td>{summaryOf(product.on(day).spec).name}</td>
      <td>{now ? <PhaseNow product={product} /> : continuousHours(sessionFrom(product, day).answer?.items[0])}</td>
      <td>{end && <Dated date={end} />}</td>
    </tr>
  );
}

/** The main products that end on a day come first, and the calendar has the rest. */
function ExpiryDay({ date, expiries }: { readonly date: string; readonly expiries: readonly Expiry[] }): VNode {
  const ids = [...new Set(expiries.map(({ product }) => product))];
  const named = [...new Set([...MAIN_PRODUCTS.filter((id) => ids.includes(id)), ...ids])].slice(0, MAX_NAMED);
  const more = ids.length - named.length;
  return (
    <li>
      <Dated date={date} />
      <div>
        <ProductLinks ids={named} contracts={expiries} />
        {more > 0 && (
          <a href={`${withQuery("/calendar/", { asOf: date })}#on-${date}`}>{countOf(more, "more product")}</a>
        )}
      </div>
    </li>
  );
}

function ExpiringNext({ rulebook }: ViewProps): VNode {
  const { day } = usePageDate();
  const closed = useHasClosed();
  const { byDate } = useMemo(() => expiriesIn(rulebook, { from: day, to: addDays(day, DAYS_AHEAD) }), [rulebook, day]);
  const days = [...byDate]
    .map(([date, all]) => ({ date, expiries: all.filter((each) => !closed(each)) }))
    .filter(({ expiries }) => expiries.length > 0);
  return (
    <ul class="agenda">
      {days.slice(0, MAX_DAYS).map((each) => (
        <ExpiryDay key={each.date} {...each} />
      ))}
    </ul>
  );
}

export function HomePage({ rulebook }: ViewProps): VNode {
  const { day, today, browser } = usePageDate();
  const now = browser !== undefined && day === today;
  const main = MAIN_PRODUCTS.filter((id) => rulebook.has(id)).map((id) => rulebook.product(id));
  const holidays = calendarAnswer(rulebook.market, EXCHANGE_CALENDAR, day, addDays(day, 365)).items;
  return (
    <>
      <div class="overview">
        <section>
          <h2>Main products</h2>
          <p class="lead">
            As of <time dateTime={formatDay(day)}>{longDate(day)}</time>, in Frankfurt time, by the last known rules.
          </p>
          <DateNotApplied />
          <table class="main">
            <Head columns={["ID", "Name", now ? "Now" : "Hours", "Next expiry"]} />
            <tbody>
              {main
                .filter((product) => product.isListed(day))
                .map((product) => (
                  <MainRow key={product.id} product={product} now={now} />
                ))}
            </tbody>
          </table>
        </section>
        <div>
          <section>
            <h2>Expiring next</h2>
            <p class="lead">
              Last trading days. <a href="/calendar/">See the whole month</a>.
            </p>
            <ExpiringNext rulebook={rulebook} />
          </section>
          <section>
            <h2>Eurex is closed</h2>
            <ul class="agenda">
              {holidays.slice(0, MAX_HOLIDAYS).map(({ date, name }) => (
                <li key={date}>
                  <Dated date={date} /> {name}
                </li>
              ))}
            </ul>
          </section>
        </div>
      </div>
      <section>
        <h2>All products</h2>
        <p class="lead completeness">{rulebook.market.completeness}</p>
        <FamilyLists rulebook={rulebook} />
      </section>
    </>
  );
}
