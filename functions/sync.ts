import { GetParametersCommand, SSMClient } from "@aws-sdk/client-ssm";
import { EUREX_URL, EurexApi, KEY_SOURCE } from "../shared/jobs/sync/api.ts";
import { fetchExport } from "../shared/jobs/sync/fetch.ts";
import { runSync, type SyncReport } from "../shared/jobs/sync/sync.ts";
import { connect, connectionFrom } from "../shared/store/connect.ts";
import type { Instant } from "../shared/time/instant.ts";
import { writeLine } from "./http/log.ts";

type Outcome = Omit<SyncReport, "items"> | { readonly outcome: "no-key"; readonly message: string };

const { KONTRAKT_KEY_PARAMETER: keyName = "", KONTRAKT_PRODUCTS_PARAMETER: productsName = "" } = process.env;
const url = process.env.KONTRAKT_EUREX_URL ?? EUREX_URL;
const table = connect(connectionFrom(process.env));
const parameterStore = new SSMClient();

/** The parameters are read at each run, so a new key needs no deployment. */
async function sync(): Promise<Outcome> {
  const command = new GetParametersCommand({ Names: [keyName, productsName], WithDecryption: true });
  const { Parameters = [] } = await parameterStore.send(command);
  const [key, products] = [keyName, productsName].map((name) => Parameters.find(({ Name }) => Name === name)?.Value);
  if (key === undefined) return { outcome: "no-key", message: `Parameter Store has no ${keyName}. ${KEY_SOURCE}` };
  const fetched = await fetchExport(new EurexApi({ url, key }), products?.match(/[^\s,]+/g) ?? []);
  // The first sync's changes would not fit in a line of the log. The counts stay.
  const { items: _, ...report } = await runSync(table, fetched, { now: Date.now() as Instant });
  return report;
}

/** An error makes Lambda try again, and sets off the alarm in infra/sync.yml. */
export async function handler(): Promise<Outcome> {
  const outcome = await sync();
  writeLine(JSON.stringify(outcome));
  return outcome;
}
