import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Caveat } from "../../../../shared/core/caveat.ts";
import { parseContract } from "../../../../shared/model/contract-key.ts";
import type { Product } from "../../../../shared/model/product.ts";
import { type Day, formatDay } from "../../../../shared/time/day.ts";
import { contractAnswer, type ExpiriesAnswer } from "../../../../shared/topics/expiries/expiries.ts";
import { type Attempt, attempt } from "../../lib/attempt.ts";
import { countOf } from "../../lib/format.ts";
import { usePageDate } from "../../lib/page-date.ts";
import { Caveats } from "../parts.tsx";
import { ContractTable } from "./contract-table.tsx";
import { notYetShown } from "./notices.tsx";

interface Props {
  readonly product: Product;
  readonly day: Day;
  readonly expiries: Attempt<ExpiriesAnswer>;
  readonly atTop: readonly Caveat[];
}

/** A contract that the address names, though it is not listed on the day shown. */
function OtherContract({ product, day, atTop, name }: Props & { readonly name: string }): VNode {
  const { answer, refusal } = attempt(() => contractAnswer(product, parseContract(name), undefined));
  if (!answer) return <p class="notice">{refusal}</p>;
  return (
    <div class="other">
      <p>
        <b>{`${name} is not listed on ${formatDay(day)}.`}</b> These are its dates under the terms in force when it
        ends.
      </p>
      <ContractTable product={product} contracts={[answer]} />
      <Caveats caveats={notYetShown(answer.basis, atTop)} />
    </div>
  );
}

function Listed({
  product,
  day,
  expiries,
  atTop,
  wanted,
}: Props & { readonly wanted: string | null | undefined }): VNode {
  const { browser } = usePageDate();
  if (!expiries.answer) return <p class="none">{expiries.refusal}</p>;
  const { items, basis } = expiries.answer;
  if (items.length === 0) return <p class="none">No contract is listed on this day.</p>;
  const reasons = new Set(items.flatMap((item) => Object.values(item.unknown ?? {})));
  const how = browser
    ? "Choose any date to see the steps behind it; arrow keys move between them."
    : "Each links to the steps behind its dates.";
  return (
    <>
      <p class="lead">{`${countOf(items.length, "contract")}, nearest first, in Frankfurt time.`}</p>
      <div class="scroll">
        <ContractTable product={product} day={day} contracts={items} opened={wanted} />
      </div>
      <p class="lead">
        A bar is solid for the time that is left. <span class="screen">{how}</span>
      </p>
      {reasons.size > 0 && <p class="lead">{`Where a field is unknown: ${[...reasons].join(" ")}`}</p>}
      <Caveats caveats={notYetShown(basis, atTop)} />
    </>
  );
}

export function Contracts(props: Props): VNode {
  const wanted = usePageDate().browser?.query.get("contract");
  const isListed = props.expiries.answer?.items.some(({ contract }) => contract === wanted);
  useEffect(() => {
    document.querySelector(".contract-steps, .other")?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <>
      {wanted && !isListed && <OtherContract {...props} name={wanted} />}
      <Listed {...props} wanted={wanted} />
    </>
  );
}
