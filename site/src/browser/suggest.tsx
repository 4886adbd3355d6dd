import { render, type VNode } from "preact";
import { dayAt, type Instant } from "../../../shared/time/instant.ts";
import { find, type Hit, type SearchResult } from "../lib/find.ts";
import { withQuery } from "../lib/links.ts";
import { loadRulebook, UNCHECKED } from "./load.ts";

const MAX_SHOWN = 8;

interface Suggestion {
  readonly href: string;
  readonly label: VNode;
}

function suggestionOf({ id, name, contract, listed, href }: Hit): Suggestion {
  const label = (
    <>
      <b class="id">{id}</b> <span>{name}</span> <small>{listed ? contract : "not listed"}</small>
    </>
  );
  return { href, label };
}

function suggestionsOf({ hits }: SearchResult, q: string): Suggestion[] {
  const all = { href: withQuery("/search/", { q }), label: <i>All {hits.length} matches</i> };
  return [...hits.slice(0, MAX_SHOWN).map(suggestionOf), ...(hits.length > MAX_SHOWN ? [all] : [])];
}

/** Turns the search box into a combobox. Enter opens the marked suggestion, at first the best. A guess is not marked. */
export async function suggest(box: HTMLInputElement): Promise<void> {
  let loaded = await loadRulebook();
  const popup = box.form?.appendChild(document.createElement("div")) as HTMLElement;
  let suggestions: Suggestion[] = [];
  let remark: string | undefined;
  let marked = 0;

  function draw(): void {
    const open = suggestions.length > 0;
    popup.className = open || remark ? "suggestions" : "";
    box.ariaExpanded = String(open);
    if (open && marked >= 0) box.setAttribute("aria-activedescendant", `suggestion-${marked}`);
    else box.removeAttribute("aria-activedescendant");
    render(
      <>
        <p role="status">{remark}</p>
        <div id="suggestions" role="listbox" aria-label="Products" hidden={!open}>
          {suggestions.map(({ href, label }, index) => (
            <a
              key={href}
              id={`suggestion-${index}`}
              href={href}
              role="option"
              aria-selected={index === marked}
              tabIndex={-1}
            >
              {label}
            </a>
          ))}
        </div>
      </>,
      popup,
    );
  }

  function show(text: string): void {
    const { rulebook, unchecked } = loaded;
    const result = find(rulebook, text, dayAt(Date.now() as Instant));
    [suggestions, remark, marked] = [suggestionsOf(result, text), result.remark, result.guessed ? -1 : 0];
    if (result.guessed) remark += ` ${rulebook.market.completeness}`;
    if (unchecked && text.trim()) remark = `${remark ?? ""} ${UNCHECKED}`;
    draw();
  }

  box.role = "combobox";
  box.ariaAutoComplete = "list";
  box.setAttribute("aria-controls", "suggestions");
  for (const type of ["input", "focus"]) box.addEventListener(type, () => show(box.value));
  box.addEventListener("focus", async () => {
    const before = loaded;
    loaded = await loadRulebook().catch(() => before);
    const changed = loaded.rulebook !== before.rulebook || loaded.unchecked !== before.unchecked;
    if (changed && document.activeElement === box) show(box.value);
  });
  box.addEventListener("blur", () => show(""));
  // A click must not take the focus from the box, which would close the list under the pointer.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = suggestions[marked];
    if (suggestions.length === 0) return step ? show(box.value) : undefined;
    if (step) {
      marked = (Math.max(marked + step, -1) + suggestions.length) % suggestions.length;
      draw();
    } else if (event.key === "Enter" && chosen) location.assign(chosen.href);
    else if (event.key === "Escape") show("");
    else return;
    event.preventDefault();
  });
  show(document.activeElement === box ? box.value : "");
}
