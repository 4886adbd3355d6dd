import { type ComponentChildren, Fragment, type VNode } from "preact";
import { useState } from "preact/hooks";
import { parseContract } from "../../../../shared/model/contract-key.ts";
import type { Product } from "../../../../shared/model/product.ts";
import { type Day, formatDay } from "../../../../shared/time/day.ts";
import { contractAnswer, type ListedContract } from "../../../../shared/topics/expiries/expiries.ts";
import { attempt } from "../../lib/attempt.ts";
import { clockIn } from "../../lib/format.ts";
import { productRoute } from "../../lib/links.ts";
import { usePageDate } from "../../lib/page-date.ts";
import { Dated, Steps } from "../parts.tsx";
import { scaleOf, TimelineAxis, TimelineBar } from "./timeline.tsx";

type Cell = (contract: ListedContract) => ComponentChildren;

/** The field of the answer, its heading, and how it reads if not as it is. */
const COLUMNS: readonly (readonly [field: keyof ListedContract, heading: string, cell?: Cell])[] = [
  ["lastTradingDay", "Last trading day", ({ lastTradingDay }) => lastTradingDay && <Dated date={lastTradingDay} />],
  ["closeOfTrading", "Close", ({ closeOfTrading }) => closeOfTrading && clockIn(closeOfTrading)],
  ["finalSettlementDay", "Final settlement"],
  ["expirationDay", "Expiration"],
  ["settlementDay", "Settlement"],
  ["underlying", "Underlying", ({ underlying }) => underlying && `${underlying.product} ${underlying.contract}`],
  [
    "riskPeriod",
    "Risk period",
    ({ riskPeriod }) => `${riskPeriod?.from ?? "unknown"} to ${riskPeriod?.to ?? "unknown"}`,
  ],
  ["firstTradingDay", "Listed from"],
];

interface Props {
  readonly product: Product;
  /** The day whose terms apply. Without one, those in force when a contract ends, and there is no timeline. */
  readonly day?: Day;
  readonly contracts: readonly ListedContract[];
  /** The contract whose steps are shown at first. */
  readonly opened?: string | null | undefined;
}

/** The steps that are shown: those of one field, or of all if that is `contract`. */
type Opened = readonly [contract: string | null | undefined, field: string];

function ContractSteps({
  product,
  day,
  contract,
  field,
  delivers,
}: {
  product: Product;
  day?: Day;
  contract: string;
  field: string;
  delivers: boolean;
}): VNode {
  const { answer, refusal } = attempt(() => contractAnswer(product, parseContract(contract), day, true));
  const steps = (answer?.steps ?? []).filter((step) => field === "contract" || step.field.startsWith(field));
  const labels = delivers ? { settlementDay: "Delivery (settlement day)" } : undefined;
  return steps.length > 0 ? <Steps steps={steps} labels={labels} /> : <p>{refusal ?? answer?.unknown?.[field]}</p>;
}

/** The table is one tab stop, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent): void {
  const button = event.currentTarget as HTMLElement;
  const perRow = button.closest("tr")?.querySelectorAll("button").length ?? 0;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perRow, ArrowDown: perRow }[event.key];
  if (step === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const all = [...(button.closest("tbody")?.querySelectorAll<HTMLElement>("button") ?? [])];
  all[all.indexOf(button) + step]?.focus();
}

export function ContractTable({ product, day, contracts, opened }: Props): VNode {
  const { browser } = usePageDate();
  const [[openContract, openField], open] = useState<Opened>([opened, "contract"]);
  const [focused, focus] = useState<Opened>();
  const tabStop =
    focused && contracts.some(({ contract }) => contract === focused[0])
      ? focused
      : [contracts[0]?.contract, "contract"];
  const { terms } = (day === undefined ? product.atEndOf(parseContract(contracts[0]?.contract ?? "")) : product.on(day))
    .spec;
  const delivers = terms.settlement === "physical";
  const columns = COLUMNS.filter(([field]) => contracts.some((each) => each[field] || each.unknown?.[field])).map(
    ([field, heading, cell]) => [field, field === "settlementDay" && delivers ? "Delivery" : heading, cell] as const,
  );
  const scale = day === undefined ? undefined : scaleOf(contracts, day);
  const asOf = day === undefined ? undefined : formatDay(day);

  const opener = (contract: string, field: string, label: ComponentChildren): ComponentChildren => {
    if (!browser) return label;
    const isOpen = contract === openContract && field === openField;
    return (
      <button
        type="button"
        aria-expanded={isOpen}
        tabIndex={contract === tabStop[0] && field === tabStop[1] ? 0 : -1}
        onFocus={() => focus([contract, field])}
        onKeyDown={moveFocus}
        onClick={() => open([isOpen ? null : contract, field])}
      >
        {label}
      </button>
    );
  };
  const name = (contract: string): ComponentChildren =>
    browser ? (
      opener(contract, "contract", contract)
    ) : (
      <a href={productRoute(product.id, `/expiries/${contract}`, { asOf, explain: "true" })}>{contract}</a>
    );

  return (
    <table class="contracts">
      <thead>
        <tr>
          <th>Contract</th>
          {columns.map(([field, heading]) => (
            <th key={field}>{heading}</th>
          ))}
          {scale && (
            <th class="timeline">
              <span class="unseen">Timeline</span>
              <TimelineAxis scale={scale} />
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {contracts.map((each) => (
          <Fragment key={each.contract}>
            <tr>
              <th>
                {name(each.contract)}
                {each.cycle !== "monthly" && <small>{each.cycle}</small>}
                {each.lepo && <abbr title="A low exercise price option is listed too">LEPO</abbr>}
              </th>
              {columns.map(([field, heading, cell]) => (
                <td key={field} data-label={heading}>
                  {opener(each.contract, field, (cell ? cell(each) : (each[field] as string | null)) ?? <i>unknown</i>)}
                </td>
              ))}
              {scale && (
                <td class="timeline">
                  <TimelineBar contract={each} scale={scale} />
                </td>
              )}
            </tr>
            {each.contract === openContract && (
              <tr class="contract-steps">
                <td colSpan={columns.length + (scale ? 2 : 1)}>
                  <ContractSteps
                    product={product}
                    day={day}
                    contract={each.contract}
                    field={openField}
                    delivers={delivers}
                  />
                </td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
