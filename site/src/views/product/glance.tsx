import type { VNode } from "preact";
import type { ChainContract } from "../../../../shared/model/chain.ts";
import type { Contract } from "../../../../shared/topics/expiries/contract.ts";
import type { Session } from "../../../../shared/topics/hours/session.ts";
import type { ProductAnswer } from "../../../../shared/topics/products/product.ts";
import { clockIn } from "../../lib/format.ts";
import { Dated, Fact } from "../parts.tsx";

interface Props {
  readonly answer: ProductAnswer;
  readonly contracts: readonly Contract[];
  readonly front: ChainContract | undefined;
  readonly session: Session | undefined;
}

export function continuousHours(session: Session | undefined): string | undefined {
  const open = session?.phases?.find(({ phase }) => phase === "continuous");
  return open && `${clockIn(open.start)}–${clockIn(open.end)}`;
}

export function Glance({ answer, contracts, front, session }: Props): VNode {
  const { terms } = answer;
  const [nearest] = contracts;
  const frontEnds = contracts.find(({ contract }) => contract === front?.name)?.lastTradingDay;
  const size = terms.nominalValue?.text ? terms.nominalValue : terms.contractSize;
  const tick = terms.spreadTick?.text ? terms.spreadTick : terms.tickSize;
  return (
    <dl class="facts">
      {terms.underlying?.text && (
        <Fact label="Underlying" minor>
          {terms.underlying.text}
        </Fact>
      )}
      <Fact label={size?.label ?? "Contract size"}>{size?.text}</Fact>
      <Fact label={tick?.label ?? "Tick"}>{tick?.text}</Fact>
      <Fact label="Settlement">{terms.settlement?.text}</Fact>
      {answer.kind === "option" && <Fact label="Exercise">{terms.exerciseStyle?.text}</Fact>}
      <Fact label="Hours in Frankfurt">
        {continuousHours(session) ?? (terms.tradingHours?.text && <a href="#hours">See below</a>)}
      </Fact>
      {front && (
        <Fact label="Front contract">
          {front.name}
          {frontEnds && <small>{` to ${frontEnds}`}</small>}
        </Fact>
      )}
      {nearest && nearest.contract !== front?.name && (
        <Fact label="Nearest contract ends" minor>
          {nearest.lastTradingDay && <Dated date={nearest.lastTradingDay} />}
        </Fact>
      )}
    </dl>
  );
}
