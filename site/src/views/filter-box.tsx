import type { VNode } from "preact";
import { usePageDate } from "../lib/page-date.ts";

/** The address keeps its text, as `filter`. */
export function FilterBox({ by }: { readonly by: string }): VNode | null {
  const { browser } = usePageDate();
  if (!browser) return null;
  return (
    <input
      type="search"
      aria-label="Filter"
      placeholder={`Filter by ${by}`}
      value={browser.query.get("filter") ?? ""}
      onInput={(event) => browser.keep({ filter: event.currentTarget.value })}
    />
  );
}
