import type { LoadRoutes } from "../functions/http/route.ts";
import type { Presentation } from "./output.ts";
import type { LazyCommand } from "./program.ts";
import type { Fields } from "./wording.ts";

/** A command that asks one of the API's routes. */
export interface Question extends Presentation {
  readonly name: string;
  readonly summary: string;
  /** `field` is the part of the request that it gives. */
  readonly argument?: { readonly usage: string; readonly field: string; readonly description: string };
  readonly routes: readonly LoadRoutes[];
  /** The `operationId`s. The first that takes all that is given answers. */
  readonly operations: readonly string[];
  /** Only a store can answer it. */
  readonly stored?: boolean;
  /** Why an answer, once printed, still counts as bad input. */
  faultIn?(answer: Fields): unknown;
  /** What follows the command's name. A test runs each. */
  readonly examples: readonly string[];
}

export const PRODUCT = {
  usage: "<product>",
  field: "id",
  description: "An ID, a name or a symbol. A symbol such as FGBLZ6 gives the contract too.",
};

export const PRODUCT_OR_CALENDAR = {
  usage: "<product-or-calendar>",
  field: "id",
  description: "A product, or a calendar such as eurex, target2 or XLON.",
};

export function commandsFor(questions: readonly Question[]): LazyCommand[] {
  return questions.map((question) => ({
    name: question.name,
    summary: question.summary,
    load: async () => (await import("./question.ts")).questionCommand(question),
  }));
}
