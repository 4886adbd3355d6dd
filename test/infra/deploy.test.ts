import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { startDatabase } from "../../infra/local/database.ts";
import { close, listen } from "../../infra/local/listen.ts";
import { deploymentSteps } from "../../scripts/deploy-steps.ts";
import { ROOT } from "../../scripts/stamps.ts";
import { publish } from "../../shared/store/publish.ts";
import { only } from "../api.ts";
import { startMockAws } from "./mock-aws.ts";

const SITE = ["index.html", "products/FDAX/index.html", "_astro/a.1.css", "data/all.1.json", "theme.js", "favicon.svg"];
const OLD_ASSETS = ["_astro/a.0.css", "data/all.0.json"];

let database;
let revision;
beforeAll(async () => {
  database = await startDatabase();
  ({ revision } = await publish(database.table, only("FDAX")));
});
afterAll(() => database.stop());

const healthy = (served = revision) => [200, JSON.stringify({ status: "ok", revision: served })];

/** One of the stack's URLs. It gives its answers in turn, and then stays with the last. */
async function startHost() {
  const host = { answers: [healthy()], paths: [] };
  const server = createServer((request, response) => {
    const [status, body] = host.answers[host.paths.push(request.url) - 1] ?? host.answers.at(-1);
    if (status) response.writeHead(status).end(body);
    else response.destroy();
  });
  return Object.assign(host, { url: await listen(server, 0), stop: () => close(server) });
}

let aws;
let hosts;
let siteFolder;
let ran;
beforeEach(async () => {
  aws = await startMockAws();
  siteFolder = mkdtempSync(join(tmpdir(), "kontrakt-deploy-"));
  ran = [];
  hosts = { api: await startHost(), site: await startHost() };
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(aws.environment)) vi.stubEnv(name, value);
  vi.stubEnv("AWS_REGION", "eu-west-1");
  vi.stubEnv("AWS_ENDPOINT_URL_DYNAMODB", database.connection.endpoint);
});
afterEach(async () => {
  vi.unstubAllEnvs();
  rmSync(siteFolder, { recursive: true });
  await Promise.all([aws, hosts.api, hosts.site].map((server) => server.stop()));
});

/** The real steps and AWS clients. The programs that they start are only noted. */
async function deploy(files = SITE, options = {}) {
  const tools = {
    siteFolder,
    log: () => {},
    pause: async () => {},
    async runScript([, ...args]) {
      ran.push(args.join(" "));
      if (args[0] === "deploy") aws.deployStack({ HttpApiUrl: hosts.api.url, SiteUrl: hosts.site.url });
    },
    buildBundledSite: (folder) => tools.buildSiteFrom(folder, { table: "the bundled data" }),
    async buildSiteFrom(folder, { table }) {
      ran.push(`site from ${table}`);
      for (const file of files) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), `Börse ${file}`);
      }
    },
  };
  for (const step of deploymentSteps({ stage: "test", region: "eu-west-1", ...options }, tools)) await step.run();
}

const names = () => aws.calls.map(({ name }) => name);

const DEPLOY = "deploy --stage test --region eu-west-1";
const UPDATE = ["publish --table kontrakt", DEPLOY, "site from kontrakt"];

it("publishes the data before it updates the functions", async () => {
  aws.deployStack();
  await deploy();
  expect(ran).toEqual(["cli functions", ...UPDATE]);
});

it.each([
  ["does not exist", undefined],
  ["was rolled back to its bucket for code", { ServerlessDeploymentBucketName: "code" }],
])("first creates a stack that %s, and protects its table only afterwards", async (_, outputs) => {
  aws.outputs = outputs;
  await deploy();
  expect(ran).toEqual(["cli functions", `${DEPLOY} --param protectTable=false`, ...UPDATE]);
});

it("keeps the options that are left out, and builds no public site from a guarded table", async () => {
  aws.deployStack({ OptionReads: "iam", OptionBudget: "50", OptionDomain: "none" });
  await deploy(SITE, { budget: "none", alarmEmail: "desk@example.com" });
  expect(ran.slice(2)).toEqual([
    `${DEPLOY} --param reads=iam --param alarmEmail=desk@example.com`,
    "site from the bundled data",
  ]);
});

it("changes nothing for a domain without a certificate", async () => {
  await expect(deploy(SITE, { domain: "kontrakt.example.com" })).rejects.toThrow("--domain needs --certificate");
  expect(ran).toEqual(["cli functions"]);
});

it("does not take a stack that it may not read for a new one", async () => {
  aws.refuse = "describe";
  await expect(deploy()).rejects.toThrow("Not authorized to describe");
  expect(ran).toEqual(["cli functions"]);
});

it("uploads each file with its type and lifetime", async () => {
  await deploy();
  const [forGood, checked] = [expect.stringContaining("immutable"), expect.stringContaining(" max-age=0")];
  expect(Object.fromEntries(aws.objects)).toMatchObject({
    "products/FDAX/index.html": { type: "text/html; charset=utf-8", cache: checked },
    "_astro/a.1.css": { type: "text/css; charset=utf-8", cache: forGood },
    "data/all.1.json": { type: "application/json; charset=utf-8", cache: forGood },
    "theme.js": { type: "text/javascript; charset=utf-8", cache: checked, body: "Börse theme.js" },
    "favicon.svg": { type: "image/svg+xml", cache: checked },
  });
});

it("uploads pages after what they use, removes old pages, and keeps old assets", async () => {
  for (let index = 0; index < 1200; index++) aws.objects.set(`products/OLD${index}/index.html`, {});
  for (const key of OLD_ASSETS) aws.objects.set(key, {});
  aws.pollsInProgress = 2;
  await deploy();
  expect([...aws.objects.keys()].sort()).toEqual([...SITE, ...OLD_ASSETS, "retired.json"].sort());
  expect(names()).toEqual([
    ...SITE.map(() => "put"),
    "delete",
    "delete",
    "invalidate",
    "InProgress",
    "InProgress",
    "Completed",
    "put",
  ]);
  expect(aws.calls.findIndex(({ key }) => key.endsWith(".html"))).toBe(4);
  const { body, headers } = aws.calls.find(({ name }) => name === "invalidate");
  expect(body).toContain("<Path>/*</Path>");
  expect(headers.authorization).toMatch(/^AWS4-HMAC-SHA256 Credential=local\/\d{8}\/us-east-1\/cloudfront\//);
});

it("removes an old asset a week after the deployment that replaced it, however many come between", async () => {
  const start = Date.now();
  const leftOn = async (day, files = SITE) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(start + day * 86_400_000);
    rmSync(join(siteFolder, "_astro"), { recursive: true, force: true });
    await deploy(files).finally(() => clock.mockRestore());
    return OLD_ASSETS.filter((key) => aws.objects.has(key));
  };
  for (const key of OLD_ASSETS) aws.objects.set(key, {});
  expect(await leftOn(0)).toEqual(OLD_ASSETS);
  // A return to the old styles starts their week anew.
  expect(await leftOn(1, [...SITE, "_astro/a.0.css"])).toEqual(OLD_ASSETS);
  expect(await leftOn(6.9)).toEqual(OLD_ASSETS);
  expect(await leftOn(7.1)).toEqual(["_astro/a.0.css"]);
  expect(await leftOn(14)).toEqual([]);
});

it("leaves no old data in public once the reads are guarded", async () => {
  for (const key of OLD_ASSETS) aws.objects.set(key, {});
  await deploy(SITE, { reads: "iam" });
  expect(OLD_ASSETS.filter((key) => aws.objects.has(key))).toEqual(["_astro/a.0.css"]);
});

it("removes nothing when an upload fails, or when the site is empty", async () => {
  aws.objects.set("old.html", {});
  await expect(deploy([])).rejects.toThrow(/holds no site/);
  aws.refuse = "theme.js";
  await expect(deploy()).rejects.toThrow(/AccessDenied/);
  expect([...aws.objects.keys()].filter((key) => key.endsWith(".html"))).toEqual(["old.html"]);
});

it.each([
  ["old.html", /did not delete old.html/],
  ["invalidate", /Not authorized to invalidate/],
  ["poll", /Not authorized to poll/],
])("fails when AWS refuses %s, and keeps the old assets", async (refuse, message) => {
  aws.objects.set("old.html", {}).set("_astro/a.0.css", {});
  aws.refuse = refuse;
  await expect(deploy()).rejects.toThrow(message);
  expect(aws.objects.has("_astro/a.0.css")).toBe(true);
});

it("waits for both URLs to report the table's revision", async () => {
  hosts.site.answers = [[], [503, "{}"], healthy("old"), healthy()];
  await deploy();
  expect([hosts.api.paths, hosts.site.paths]).toEqual([["/health"], Array(4).fill("/health")]);
});

it.each([
  ["api", [500, '{"message":"Internal Server Error"}'], 'answered 500: {"message":"Internal Server Error"}'],
  ["api", healthy("old"), "serves revision old, but the table has"],
  ["site", healthy("old"), "serves revision old, but the table has"],
  ["site", [200, "<!doctype html>"], "answered 200: <!doctype html>"],
  ["site", [], "did not answer"],
])("fails when the %s keeps giving %j", async (name, answer, message) => {
  hosts[name].answers = [answer];
  await expect(deploy()).rejects.toThrow(`${hosts[name].url}/health ${message}`);
});

function command(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [join(ROOT, "scripts/deploy.ts"), "--dry-run", ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

it("only prints the steps in a dry run, and refuses a stage that cannot be part of a name", async () => {
  const { status, stdout } = await command("--stage", "prod", "--region", "eu-west-1");
  expect([status, stdout.trim().split("\n").length, names()]).toEqual([0, 9, []]);
  expect(stdout).toContain("2/9 Create the stack kontrakt-prod in eu-west-1");
  expect(await command("--stage", "my_stage", "--region", "eu-west-1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("letters, digits and hyphens"),
  });
});
