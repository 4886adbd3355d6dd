import { cpSync, existsSync, globSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { HASHED_FOLDERS, RETIRED_DAYS, retiredFolderOf } from "../infra/local/site-folders.ts";
import { MS_PER_DAY } from "../shared/time/day.ts";

/** Keeps the files that the next build lacks, for open tabs. A copy has the time at which it was made. */
function retire(folder: string, next: string): void {
  const retired = retiredFolderOf(folder);
  const patterns = HASHED_FOLDERS.map((name) => `${name}/*`);
  for (const file of globSync(patterns, { cwd: retired })) {
    if (Date.now() - statSync(join(retired, file)).mtimeMs > RETIRED_DAYS * MS_PER_DAY) rmSync(join(retired, file));
  }
  for (const file of globSync(patterns, { cwd: folder })) {
    if (!existsSync(join(next, file))) cpSync(join(folder, file), join(retired, file));
  }
}

/** Builds beside a folder, and then swaps the result in. A build that fails changes nothing. */
export async function replaceWhole(folder: string, build: (folder: string) => Promise<void>): Promise<void> {
  const [next, old] = [`${folder}.next`, `${folder}.old`];
  for (const left of [next, old]) rmSync(left, { recursive: true, force: true });
  await build(next);
  retire(folder, next);
  if (existsSync(folder)) renameSync(folder, old);
  renameSync(next, folder);
  rmSync(old, { recursive: true, force: true });
}
