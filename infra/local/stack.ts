import { refusal } from "../../shared/core/errors.ts";
import type { Catalogue } from "../../shared/model/catalogue.ts";
import { publish } from "../../shared/store/publish.ts";
import { ownDataDir } from "./data-dir.ts";
import { startFunctions } from "./functions.ts";
import { createGateway } from "./gateway.ts";
import { pagesKnownTo } from "./known-pages.ts";
import { close, listen } from "./listen.ts";
import { type SchedulerOptions, startScheduler } from "./scheduler.ts";
import { noteDataDir } from "./site-folders.ts";
import { staticSite } from "./static-site.ts";

export interface StackOptions {
  readonly port: number;
  readonly dataDir: string;
  readonly siteFolder: string;
  readonly catalogue: Catalogue;
  /** Without it, nothing rolls by itself. */
  readonly schedule?: SchedulerOptions | undefined;
}

export interface Stack {
  readonly url: string;
  readonly revision: string;
  readonly warnings: readonly string[];
  stop(): Promise<void>;
}

function explainListenError(error: NodeJS.ErrnoException, port: number): Error {
  const fault = { EADDRINUSE: "is in use by another program", EACCES: "needs more privileges" }[error.code ?? ""];
  return fault ? refusal("--port", String(port), fault, "a free port, or 0 for any") : error;
}

/** The whole service on one machine: the database with the catalogue in it, the handlers, the site and the schedule. */
export async function startStack({ port, dataDir, siteFolder, catalogue, schedule }: StackOptions): Promise<Stack> {
  const database = await ownDataDir(dataDir);
  try {
    const { revision, warnings } = await publish(database.table, catalogue);
    const functions = startFunctions(database);
    const gateway = createGateway(functions.handler, staticSite(siteFolder, pagesKnownTo(functions.handler)));
    const url = await listen(gateway, port).catch((error) => Promise.reject(explainListenError(error, port)));
    const scheduler = schedule && startScheduler(database.table, schedule);
    const removeNote = noteDataDir(siteFolder, dataDir);
    const stop = async (): Promise<void> => {
      removeNote();
      await Promise.all([close(gateway), scheduler?.stop()])
        .finally(functions.stop)
        .finally(database.stop);
    };
    return { url, revision, warnings, stop };
  } catch (error) {
    await database.stop();
    throw error;
  }
}
