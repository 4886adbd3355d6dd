import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { addDays, type Day, FIRST_YEAR, formatDay, LAST_YEAR, parseDay } from "../../../shared/time/day.ts";
import { addMonths, firstDayOf, monthOfDay } from "../../../shared/time/month.ts";
import { attempt } from "../lib/attempt.ts";
import { longDate } from "../lib/format.ts";
import { type Browser, usePageDate } from "../lib/page-date.ts";

interface Props {
  /** The day that the page shows. It is not the day asked for if a product is not listed on that. */
  readonly shown: Day;
  readonly by?: "day" | "month";
}

function Picker({ shown, by = "day", browser }: Props & { readonly browser: Browser }): VNode {
  const { day, asOf } = usePageDate();
  const input = useRef<HTMLInputElement>(null);
  const start = asOf ? day : shown;
  // Typing passes through other dates, so a typed one counts only once the reader has finished.
  const typing = useRef(false);
  const [state, setState] = useState<"typing" | "refused">();
  const show = (date: Day): void => {
    if (input.current && input.current.value !== formatDay(date)) input.current.value = formatDay(date);
    setState(undefined);
  };
  useLayoutEffect(() => show(start), [start]);
  const goTo = (date: string): void => {
    typing.current = false;
    const { answer } = attempt(() => parseDay(date));
    if (answer === undefined) setState("refused");
    else {
      show(answer);
      browser.go(answer);
    }
  };
  const onKey = (key: string, date: string): void => {
    if (key === "Enter") goTo(date);
    if (!/^(\d|Backspace|Delete)$/.test(key)) return;
    typing.current = true;
    setState("typing");
  };
  const move = (step: number): void =>
    goTo(formatDay(by === "day" ? addDays(start, step) : firstDayOf(addMonths(monthOfDay(start), step))));
  return (
    <>
      <div class="picker">
        <button type="button" aria-label={`Previous ${by}`} onClick={() => move(-1)}>
          ‹
        </button>
        <input
          ref={input}
          type="date"
          aria-label="Date"
          min={`${FIRST_YEAR}-01-01`}
          max={`${LAST_YEAR}-12-31`}
          aria-invalid={state === "refused"}
          onKeyDown={(event) => onKey(event.key, event.currentTarget.value)}
          onInput={(event) => typing.current || goTo(event.currentTarget.value)}
          onBlur={(event) => typing.current && goTo(event.currentTarget.value)}
        />
        <button type="button" aria-label={`Next ${by}`} onClick={() => move(1)}>
          ›
        </button>
        <button
          type="button"
          onClick={() => {
            show(start);
            browser.go();
          }}
        >
          Today
        </button>
        {state === "typing" && <small>Press Enter to show this date.</small>}
      </div>
      {state === "refused" && (
        <p
          class="fault"
          role="alert"
        >{`That is no date from ${FIRST_YEAR} to ${LAST_YEAR}, with a year of four digits. The page still shows ${formatDay(shown)}.`}</p>
      )}
    </>
  );
}

/** Says so, and why, if the page does not show the date in its address. */
export function DateNotApplied(): VNode {
  const { browser } = usePageDate();
  return (
    <>
      {!browser && <p class="unscripted">Without JavaScript, a date in the address is not applied.</p>}
      {!browser && <p class="pending fault">The date in the address has not been applied yet.</p>}
      {browser?.fault && (
        <p class="fault" role="alert">
          {browser.fault}
        </p>
      )}
    </>
  );
}

/** Says which day the page shows and, in a browser, lets the reader choose another. */
export function DatePicker(props: Props): VNode {
  const { today, browser } = usePageDate();
  return (
    <div class="as-of">
      <p role="status">
        {browser && props.shown === today ? "Today, " : "As of "}
        <time dateTime={formatDay(props.shown)}>{longDate(props.shown)}</time>
      </p>
      {browser && <Picker {...props} browser={browser} />}
      <DateNotApplied />
    </div>
  );
}
