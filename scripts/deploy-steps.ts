import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CloudFrontClient } from "@aws-sdk/client-cloudfront";
import { S3Client } from "@aws-sdk/client-s3";
import { bundledCatalogue } from "../cli/package-files.ts";
import { RETIRED_DAYS } from "../infra/local/site-folders.ts";
import { formatDay } from "../shared/time/day.ts";
import { dayAt, type Instant } from "../shared/time/instant.ts";
import { checkHealth } from "./deploy-health.ts";
import { invalidate } from "./deploy-invalidate.ts";
import { asParameters, type StackOptions, settleOptions } from "./deploy-options.ts";
import { removeOldPages, retireFiles } from "./deploy-prune.ts";
import { type Outputs, outputsOf, stackOutputs } from "./deploy-stack.ts";
import { runScript, SERVERLESS } from "./deploy-tools.ts";
import { uploadSite } from "./deploy-upload.ts";
import { buildSite, buildSiteFrom } from "./site.ts";
import { DIST } from "./stamps.ts";

export interface Target extends StackOptions {
  readonly stage: string;
  readonly region: string;
}

export interface Step {
  readonly title: string;
  run(): Promise<void>;
}

/** CloudFront is a global service, and takes its calls there. */
const CLOUDFRONT_REGION = "us-east-1";

const TOOLS = {
  runScript,
  buildSiteFrom,
  buildBundledSite: (folder: string, asOf: string): Promise<void> => buildSite(folder, bundledCatalogue(), asOf),
  // Not dist/site, which `kontrakt serve` shows beside the data of its own store.
  siteFolder: join(DIST, "deployed-site"),
  log: console.log,
  pause: setTimeout,
};

/** A deployment, in order. Each step is safe to repeat, and nothing is called before a step runs. */
export function deploymentSteps({ stage, region, ...given }: Target, tools = TOOLS): Step[] {
  const { siteFolder, log } = tools;
  const stack = `kontrakt-${stage}`;
  const s3 = new S3Client({ region });
  let table: string;
  let options: StackOptions;
  let outputs: Outputs;
  let uploaded: ReadonlySet<string>;

  async function deployStack(...args: string[]): Promise<Outputs> {
    await tools.runScript([
      SERVERLESS,
      "deploy",
      "--stage",
      stage,
      "--region",
      region,
      ...asParameters(options),
      ...args,
    ]);
    return stackOutputs.parse(await outputsOf(stack, region));
  }

  return [
    {
      title: "Check the data and build the functions",
      run: () => tools.runScript(["scripts/build.ts", "cli", "functions"]),
    },
    {
      title: `Create the stack ${stack} in ${region}, if it is new`,
      async run() {
        const deployed = await outputsOf(stack, region);
        options = settleOptions(given, deployed);
        // A rollback cannot delete a protected table, whose name would then block the next try.
        table = deployed.TableName ?? (await deployStack("--param", "protectTable=false")).TableName;
      },
    },
    {
      title: "Publish the data to its table",
      run: () => tools.runScript(["dist/cli/main.js", "publish", "--table", table]),
    },
    {
      title: "Update the stack and its functions",
      async run() {
        outputs = await deployStack();
      },
    },
    {
      title: "Build the site",
      run() {
        const today = formatDay(dayAt(Date.now() as Instant));
        // The site stays public, so it must not show the imports that the API now guards.
        if (options.reads === "iam") return tools.buildBundledSite(siteFolder, today);
        return tools.buildSiteFrom(siteFolder, { table }, today);
      },
    },
    {
      title: "Upload the site, and remove the pages that it no longer has",
      async run() {
        uploaded = new Set(await uploadSite(s3, outputs.SiteBucketName, siteFolder));
        log(`Files uploaded: ${uploaded.size}`);
        // Before the invalidation, so that none gets back into the cache.
        log(`Pages removed: ${await removeOldPages(s3, outputs.SiteBucketName, uploaded)}`);
      },
    },
    {
      title: "Invalidate CloudFront's cache, and wait for the end of that",
      run: () => invalidate(new CloudFrontClient({ region: CLOUDFRONT_REGION }), outputs.DistributionId),
    },
    {
      title: `Remove the scripts, styles and data that no page has used for ${RETIRED_DAYS} days`,
      async run() {
        // The data of a site from before the reads were guarded may hold imports.
        const policy = { now: Date.now(), keepData: options.reads !== "iam" };
        const { removed, kept } = await retireFiles(s3, outputs.SiteBucketName, uploaded, policy);
        log(`Files removed: ${removed}. Kept for open tabs: ${kept}`);
      },
    },
    {
      title: "Check /health at the API and through CloudFront",
      async run() {
        for (const origin of [outputs.HttpApiUrl, outputs.SiteUrl]) {
          log(`${origin} serves revision ${await checkHealth(origin, table, tools.pause)}`);
        }
        log(`\nSite and API:  ${outputs.SiteUrl}`);
        log(`Admin calls:   ${outputs.HttpApiUrl}`);
        log(`Price files:   s3://${outputs.PricesBucketName}`);
        log(`Alarm topic:   ${outputs.AlarmTopicArn}`);
        if (options.domain) log(`Point ${options.domain} at ${new URL(outputs.SiteUrl).host} in your DNS.`);
      },
    },
  ];
}
