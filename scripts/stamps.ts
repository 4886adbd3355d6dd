import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { replaceWhole } from "./site-swap.ts";

export const ROOT = join(import.meta.dirname, "..");
export const DIST = join(ROOT, "dist");

const STAMPS = join(DIST, ".stamps");
const GENERATED = /(^|[\\/])(node_modules|\.astro)([\\/]|$)/;

function filesOf(path: string): string[] {
  if (statSync(join(ROOT, path)).isFile()) return [path];
  return readdirSync(join(ROOT, path), { recursive: true, encoding: "utf8" })
    .map((file) => join(path, file))
    .filter((file) => !GENERATED.test(file) && statSync(join(ROOT, file)).isFile())
    .sort();
}

export interface Target {
  /** Its folder under dist/. */
  readonly name: string;
  readonly inputs: readonly string[];
  /** Anything else that the result depends on. */
  readonly salt?: string;
  /** A server may be reading it, so it must stay whole while it is built. */
  readonly served?: boolean;
  build(folder: string): Promise<void>;
}

/** Builds a target afresh, unless its inputs are those of the last build that finished. */
export async function buildIfStale({ name, inputs, salt = "", served, build }: Target): Promise<void> {
  const hash = createHash("sha256").update(salt);
  for (const file of inputs.flatMap(filesOf)) hash.update(file).update(readFileSync(join(ROOT, file)));
  const wanted = hash.digest("hex");
  const [folder, stamp] = [join(DIST, name), join(STAMPS, name)];
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;

  console.error(`Building the ${name} ...`);
  rmSync(stamp, { force: true });
  if (served) await replaceWhole(folder, build);
  else {
    rmSync(folder, { recursive: true, force: true });
    await build(folder);
  }
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, wanted);
}
