import * as z from "zod";
import { parseDay } from "../time/day.ts";
import {
  choiceField,
  dayField,
  flagField,
  listField,
  numberField,
  parsedBy,
  textField,
  withQueryForm,
} from "./fields.ts";

const MAX_EX_DAYS = 100;

export const asOf = dayField("The day that the question is about. Today in Frankfurt unless given.").optional();
export const explain = flagField("Adds the steps that led to the answer.");

export function versionField(description: string): z.ZodOptional<ReturnType<typeof numberField<number>>> {
  const parse = (text: string): number | undefined => (/^\d\d?$/.test(text) ? Number(text) : undefined);
  return numberField(description, "a whole number from 0 to 99", parse).optional();
}

/** The adapters convert the answer, so an operation only has to take this field. */
export const timeZone = textField(
  "The zone in which the answer gives instants: an IANA name, or UTC. Frankfurt's unless given. Days stay Frankfurt's.",
).optional();
export const family = textField("A family's ID, as /v1/families lists them.").optional();
export const kind = choiceField(["future", "option"], "Futures or options.").optional();

export const dividends = withQueryForm(
  listField(dayField("An ex-day."), MAX_EX_DAYS, "The underlying's ex-dividend days.").optional(),
  parsedBy(
    z
      .string()
      .max(MAX_EX_DAYS * "YYYY-MM-DD,".length, `at most ${MAX_EX_DAYS} dates`)
      .meta({ description: "Ex-dividend days of the underlying, joined by commas, beside those that are stored." }),
    (days) => days.split(",").map((each) => parseDay(each)),
  ).optional(),
);

/** A span that is one day unless it says more. `daySpan` fills it in. */
export function daySpanFields(maxDays?: number): Record<"from" | "to", typeof asOf> {
  const limit = maxDays === undefined ? "" : ` At most ${maxDays} days.`;
  return {
    from: dayField("The first day. Today in Frankfurt unless given.").optional(),
    to: dayField(`The last day, which counts too. The same as from unless given.${limit}`).optional(),
  };
}

const cursor = textField("The nextCursor of the page before.").optional();

/** The library leaves these out and gives the whole list, which crosses no network. */
export function pageFields(
  usual: number,
  max: number,
): { limit: z.ZodType<number, string | undefined>; cursor: typeof cursor } {
  const allowed = `a whole number from 1 to ${max}`;
  const limit = z
    .string(allowed)
    .regex(/^[1-9]\d{0,8}$/, allowed)
    .refine((text) => Number(text) <= max, allowed)
    .meta({ description: `Items on a page: ${usual} unless given, at most ${max}.` });
  return { limit: limit.optional().transform((text) => Number(text ?? usual)), cursor };
}
