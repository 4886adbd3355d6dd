// What a server and a build of its site tell each other, through files beside the site's folder.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** How long open tabs can still load the scripts and data of a build that has been replaced. */
export const RETIRED_DAYS = 7;

/** The folders whose files are named by their content. */
export const HASHED_FOLDERS = ["_astro", "data"];

/** Where the hashed files of earlier builds stay meanwhile. */
export function retiredFolderOf(siteFolder: string): string {
  return `${resolve(siteFolder)}.retired`;
}

/** Among the stamps of the builds. An installed package has none, and is never rebuilt. */
function noteOf(siteFolder: string): string {
  return join(siteFolder, "..", ".stamps", "server.json");
}

/** Notes which data folder this process serves, and gives the function that takes the note back. */
export function noteDataDir(siteFolder: string, dataDir: string): () => void {
  try {
    writeFileSync(noteOf(siteFolder), JSON.stringify({ pid: process.pid, dataDir: resolve(dataDir) }));
  } catch {
    return () => undefined;
  }
  return () => {
    if (servedDataDir(siteFolder) === resolve(dataDir)) rmSync(noteOf(siteFolder), { force: true });
  };
}

/** The data folder of the server that last started on this site, if it still runs. */
export function servedDataDir(siteFolder: string): string | undefined {
  try {
    const { pid, dataDir } = JSON.parse(readFileSync(noteOf(siteFolder), "utf8"));
    // Signal 0 sends nothing, and throws if there is no such process.
    process.kill(pid, 0);
    return dataDir;
  } catch {
    return undefined;
  }
}
