import { Command } from "commander";
import type { Route } from "../shared/api/route.ts";
import { Router } from "../shared/api/router.ts";
import { ADMIN_TOPICS } from "../shared/api/topics.ts";
import type { Fields } from "../shared/core/collections.ts";
import { toCsv } from "../shared/formats/csv.ts";
import type { StoredAction } from "../shared/jobs/roll/action-store.ts";
import { ACTION_COLUMNS } from "../shared/jobs/roll/action-store.ts";
import type { ActionReceipt } from "../shared/jobs/roll/store-action.ts";
import { Reader } from "../shared/store/reader.ts";
import type { Instant } from "../shared/time/instant.ts";
import { ask } from "./ask.ts";
import { fieldsOf, optionsOf } from "./fields.ts";
import { formatOption } from "./file-options.ts";
import { readInput } from "./input.ts";
import { layOut } from "./layout.ts";
import { publishBundled } from "./roll-store.ts";
import { addStoreOptions, type StoreOptions, withTable } from "./store-options.ts";
import { printable, warn } from "./terminal.ts";

type Shown = StoredAction & Partial<ActionReceipt>;

interface Options extends Fields, StoreOptions {
  readonly format: "table" | "json" | "csv";
}

/** A subcommand that answers with an admin route. */
interface Subcommand {
  readonly name: string;
  readonly route: string;
  readonly argument: readonly [usage: string, field: string, description: string];
}

const SUBCOMMANDS: readonly Subcommand[] = [
  { name: "add", route: "storeCorporateAction", argument: ["[product]", "product", "The ID of an option or future."] },
  { name: "list", route: "listCorporateActions", argument: ["[product]", "product", "Only this product's."] },
  { name: "delete", route: "deleteCorporateAction", argument: ["<id>", "action", "As action list shows it."] },
];

const EXAMPLES = `
Examples:
  kontrakt action add ALV --ex-date 2026-12-22 --closing-price 392.40 --action split --shares-before 1 --shares-after 4 --all-products
  kontrakt action list ALV
  kontrakt action delete 2026-12-22.ALV.split`;

function stateOf({ appliedOn, correction }: Shown, isDeleted: boolean): string {
  if (correction) return `${correction}; needs roll --redo --date ${appliedOn}`;
  if (isDeleted) return "deleted";
  return appliedOn ? `applied on ${appliedOn}` : "pending";
}

function figuresOf({ request: { closingPrice, action }, outcome, rFactor }: Shown): string {
  const { type: _, ...figures } = { ...action, closingPrice, outcome, rFactor };
  return Object.entries(figures)
    .flatMap(([name, value]) => (value === undefined || value === null ? [] : `${name} ${value}`))
    .join(", ");
}

function textOf(answer: Fields, { format }: Options, isDeleted: boolean): string {
  if (format === "json") return `${printable(JSON.stringify(answer, null, 2))}\n`;
  const actions = (answer.items ?? [answer, answer.others ?? []].flat()) as readonly Shown[];
  if (format === "csv") return toCsv(actions, ACTION_COLUMNS);
  const rows = actions.map((action) => [action.id, stateOf(action, isDeleted), figuresOf(action)]);
  return `${printable(rows.length > 0 ? layOut([["Action", "State", "Figures"], ...rows]).join("\n") : "No actions.")}\n`;
}

function subcommand({ name, argument: [usage, field, description] }: Subcommand, route: Route): Command {
  const fields = fieldsOf(route);
  const flags = fields.filter(({ path }) => ![field, "limit", "cursor"].includes(path.join()));
  const command = new Command(name).description(route.summary).argument(usage, description);
  for (const option of flags.flatMap(optionsOf)) command.addOption(option);
  if (route.body) command.option("--request <file>", "The API's JSON body: a file, - for standard input, or itself.");
  return addStoreOptions(command.addOption(formatOption())).action(
    async (value: string | undefined, options: Options) => {
      const input = await readInput(flags, options);
      const given = { ...input.given, ...(value !== undefined && { [field]: value }) };
      const { answer } = await withTable(options, async (table) => {
        if (route.body) await publishBundled(table, options);
        const [reader, now] = [new Reader(table), Date.now() as Instant];
        const source = { reader, snapshot: await reader.refresh(now) };
        return ask({ operations: [{ route, fields }], given, all: true }, source, now);
      }).catch((error: unknown) => Promise.reject(input.reword(error)));
      process.stdout.write(textOf(answer, options, route.method === "DELETE"));
      warn(((answer as Partial<ActionReceipt>).caveats ?? []).map(({ message }) => message));
    },
  );
}

export async function actionCommand(): Promise<Command> {
  const routes = await new Router(ADMIN_TOPICS).routes();
  const command = new Command("action").description("add, list and delete the corporate actions that the roll applies");
  for (const each of SUBCOMMANDS) {
    command.addCommand(subcommand(each, routes.find(({ name }) => name === each.route) as Route));
  }
  return command.addHelpText("after", EXAMPLES);
}
