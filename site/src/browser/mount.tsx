import { type ComponentChildren, type ComponentType, h, render, type VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Day, formatDay, parseDay } from "../../../shared/time/day.ts";
import { dayAt, type Instant } from "../../../shared/time/instant.ts";
import { attempt } from "../lib/attempt.ts";
import { addressedBy, type Query } from "../lib/links.ts";
import { type Island, NowContext, type PageDate, PageDateContext, type ViewProps } from "../lib/page-date.ts";
import { builtRulebook, loadRevised, type Revised, UNCHECKED } from "./load.ts";

const TICK_MS = 5000;
const FOLLOW_MS = 60_000;

/** The time, on whole ticks, so that a phase changes on the page when it does at the exchange. */
function useClock(): Instant {
  const [now, setNow] = useState(Date.now());
  useEffect(() => {
    const timer = setTimeout(() => setNow(Date.now()), TICK_MS - (Date.now() % TICK_MS));
    return () => clearTimeout(timer);
  });
  return now as Instant;
}

function pageDateOf(search: string, today: Day, setSearch: (search: string) => void): PageDate {
  const query = new URLSearchParams(search);
  const asked = query.get("asOf");
  const { answer: chosen, refusal: fault } = attempt(() => (asked ? parseDay(asked, "asOf") : undefined));
  const go = (day?: Day): void => {
    const url = new URL(location.href);
    if (day === undefined) url.searchParams.delete("asOf");
    else url.searchParams.set("asOf", formatDay(day));
    if (url.href !== location.href) history.pushState(null, "", url);
    setSearch(url.search);
  };
  const keep = (choices: Query): void => {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(choices)) {
      if (value) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    history.replaceState(null, "", url);
    setSearch(url.search);
  };
  const asOf = chosen === undefined ? undefined : formatDay(chosen);
  return { day: chosen ?? today, today, asOf, browser: { query, fault, go, keep } };
}

function Live({ children }: { readonly children: ComponentChildren }): VNode {
  const now = useClock();
  const today = dayAt(now);
  const [search, setSearch] = useState(location.search);
  useEffect(() => addEventListener("popstate", () => setSearch(location.search)), []);
  const pageDate = useMemo(() => pageDateOf(search, today, setSearch), [search, today]);
  return (
    <PageDateContext.Provider value={pageDate}>
      <NowContext.Provider value={now}>{children}</NowContext.Provider>
    </PageDateContext.Provider>
  );
}

/** Puts a warning above the view, in place of any earlier one. */
function warn(root: HTMLElement, text?: string): void {
  const earlier = document.getElementById("data-warning");
  // A screen reader would read it out again.
  if (earlier?.textContent === text) return;
  earlier?.remove();
  if (text === undefined) return;
  const warning = { id: "data-warning", className: "notice", role: "alert", textContent: text };
  root.before(Object.assign(document.createElement("p"), warning));
}

/** The browser looked for the fragment in the page as it was built. On Back it restores the reader's own place. */
function scrollToFragment(): void {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (visit?.type !== "back_forward" && visit?.type !== "reload")
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

/**
 * Draws the page's view again for today, or for the day in the address, on the data that the API has. It asks again
 * when the reader comes back to the tab, and each minute while it is in sight. A `timeless` view stays as it was built
 * until the data differ.
 */
export async function mount<Props extends ViewProps>(
  view: ComponentType<Props>,
  { timeless = false } = {},
): Promise<void> {
  const root = document.getElementById("live") as HTMLElement;
  const { products, props }: Island = JSON.parse(document.getElementById("island")?.textContent ?? "");
  let drawn: string | undefined;

  async function draw(revised: Revised | undefined): Promise<void> {
    const revision = revised?.revision ?? "built";
    if (revision === drawn || (timeless && !revised && drawn === undefined)) return;
    const rulebook = revised?.rulebook ?? (await builtRulebook(products));
    // What the build knew of the address may no longer hold: its product can have gone with an import.
    const page =
      revised && addressedBy(location.pathname)
        ? h((await import("../views/addressed.tsx")).AddressedPage, { rulebook })
        : h(view, { ...props, rulebook } as Props);
    // Preact takes over the built elements. It removes those that are left over only within an element of its own.
    render(
      <div>
        <Live key={revision}>{page}</Live>
      </div>,
      root,
    );
    if (drawn === undefined) scrollToFragment();
    drawn = revision;
    const note = revised ? `This page shows the API's revision ${revision}.` : "";
    (document.getElementById("revised") as HTMLElement).textContent = note;
  }

  async function follow(): Promise<void> {
    const revised = await loadRevised().catch(() => null);
    try {
      if (revised !== null || drawn === undefined) await draw(revised ?? undefined);
      warn(root, revised === null ? UNCHECKED : undefined);
      root.dataset.live = "";
    } catch (error) {
      warn(root, "The rules could not be loaded, so this page shows the day on which it was built. Reload it.");
      throw error;
    }
  }

  // One at a time, so that a slow load cannot draw over a later one.
  let following = follow();
  const followAgain = (): void => {
    if (!document.hidden) following = following.then(follow, follow);
  };
  addEventListener("focus", followAgain);
  document.addEventListener("visibilitychange", followAgain);
  setInterval(followAgain, FOLLOW_MS);
  await following;
}
