import { stringify } from "csv-stringify/sync";
import { type Fields, isFields } from "../core/collections.ts";

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) && value.every((each) => typeof each !== "object")
    ? value.join(" ")
    : JSON.stringify(value);
}

/** A spreadsheet runs a cell that starts like a formula. A negative number is only a number. */
function escapeFormula(cell: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell) ? `'${cell}` : cell;
}

/** RFC 4180 CSV that is safe to open in a spreadsheet. The columns named come first and last, even with no rows. */
export function toCsv(
  items: readonly object[],
  leading: readonly string[] = [],
  trailing: readonly string[] = [],
): string {
  // A row holds its cells in the order in which their columns first came up.
  const places = new Map([...new Set([...leading, ...trailing])].map((name, place) => [name, place]));
  /** Nested objects become dotted columns: `underlying.product`. One that has a column of its own stays whole. */
  const flatten = (fields: Fields, prefix: string, row: string[]): string[] => {
    for (const field in fields) {
      const [name, value] = [prefix + field, fields[field]];
      if (isFields(value) && !leading.includes(name)) flatten(value, `${name}.`, row);
      else {
        if (!places.has(name)) places.set(name, places.size);
        row[places.get(name) as number] = escapeFormula(cellOf(value));
      }
    }
    return row;
  };
  const rows = items.map((item) => flatten(item as Fields, "", []));
  const names = [...[...places.keys()].filter((name) => !trailing.includes(name)), ...trailing];
  // A field that is null in some rows and an object in others needs no column of its own.
  const columns = names.filter((name) => !names.some((other) => other.startsWith(`${name}.`)));
  const order = columns.map((name) => places.get(name) as number);
  const lines = [columns.map(escapeFormula), ...rows.map((row) => order.map((place) => row[place] ?? ""))];
  return stringify(lines, { record_delimiter: "windows", quoted_match: /[\r\n;]/ });
}
