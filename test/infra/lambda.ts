import { spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream, mkdirSync } from "node:fs";
import { createServer, request as httpRequest } from "node:http";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { close, listen } from "../../infra/local/listen.ts";

async function unzip(path, folder) {
  const zip = await promisify(yauzl.open)(path, { autoClose: false });
  const entries = [];
  zip.on("entry", (entry) => entries.push(entry));
  await once(zip, "end");
  for (const entry of entries) {
    const file = join(folder, entry.fileName);
    mkdirSync(dirname(file), { recursive: true });
    await pipeline(await promisify(zip.openReadStream.bind(zip))(entry), createWriteStream(file));
  }
  zip.close();
}

/** Stands before the database, and notes each call as IAM would see it. */
function recorder(endpoint, calls) {
  return createServer(async (request, response) => {
    const body = await buffer(request);
    const { Key, Item, RequestItems = {} } = JSON.parse(body);
    const batched = Object.values(RequestItems).flatMap(
      (list) => list.Keys ?? list.map((each) => each.PutRequest.Item),
    );
    calls.push({
      action: `dynamodb:${request.headers["x-amz-target"].split(".")[1]}`,
      keys: [Key, Item, ...batched].filter(Boolean).map(({ pk }) => pk.S),
    });
    httpRequest(endpoint, { method: "POST", headers: request.headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    }).end(body);
  });
}

const RUNTIME = `
  const [file, name] = process.env._HANDLER.split(".");
  const loaded = import("./" + file + ".mjs");
  process.on("message", async (event) => {
    const result = await (await loaded)[name](event, { getRemainingTimeInMillis: () => 780000 });
    process.send(result);
  });`;

/** A function's zip file, run in a process of its own with no more than the environment that Lambda would give it. */
export async function startLambda(service, name, { table, endpoint }) {
  const { Code, Handler, Environment } = service.lambda(name);
  const cwd = join(service.folder, "unzipped", name);
  await unzip(join(service.folder, ".serverless", Code.S3Key.split("/").at(-1)), cwd);
  const calls = [];
  const proxy = recorder(endpoint, calls);
  const variables = Object.entries(Environment.Variables).map(([key, value]) => [
    key,
    value.Ref === "Table" ? table : value,
  ]);
  const env = {
    ...Object.fromEntries(variables),
    _HANDLER: Handler,
    AWS_REGION: "eu-central-1",
    AWS_ACCESS_KEY_ID: "local",
    AWS_SECRET_ACCESS_KEY: "local",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_ENDPOINT_URL: await listen(proxy, 0),
  };
  const child = spawn(process.execPath, ["-e", RUNTIME], { cwd, env, stdio: ["ignore", "pipe", "inherit", "ipc"] });
  const ended = once(child, "exit");
  const lambda = {
    calls,
    log: "",
    async invoke(event) {
      child.send(event);
      const failed = ended.then(() => Promise.reject(new Error(`The function ${name} ended.`)));
      return (await Promise.race([once(child, "message"), failed]))[0];
    },
    async stop() {
      child.kill();
      await Promise.all([ended, close(proxy)]);
    },
  };
  child.stdout.on("data", (text) => {
    lambda.log += text;
  });
  return lambda;
}

/** Payload 2.0, written out from AWS's description and not by the local gateway. A Buffer arrives in base64. */
export function httpApiEvent(routeKey, method, url, body) {
  const { pathname, search, searchParams } = new URL(url, "https://example.invalid");
  const domainName = "r3pmxmplak.execute-api.eu-central-1.amazonaws.com";
  const isBase64Encoded = Buffer.isBuffer(body);
  return {
    version: "2.0",
    routeKey,
    rawPath: pathname,
    rawQueryString: search.slice(1),
    headers: {
      accept: "*/*",
      host: domainName,
      "user-agent": "curl/8.5.0",
      "x-forwarded-for": "192.0.2.1",
      "x-forwarded-proto": "https",
      ...(body && { "content-type": isBase64Encoded ? "application/octet-stream" : "application/json" }),
    },
    ...(search && { queryStringParameters: Object.fromEntries(searchParams) }),
    pathParameters: { proxy: pathname.slice(routeKey.split(" ")[1].indexOf("{")) },
    requestContext: {
      accountId: "123456789012",
      apiId: "r3pmxmplak",
      domainName,
      domainPrefix: "r3pmxmplak",
      http: { method, path: pathname, protocol: "HTTP/1.1", sourceIp: "192.0.2.1", userAgent: "curl/8.5.0" },
      requestId: "JKJaXmPLvHcESHA=",
      routeKey,
      stage: "$default",
      time: "01/Oct/2012:10:00:00 +0000",
      timeEpoch: 1349085600000,
    },
    ...(body && { body: isBase64Encoded ? body.toString("base64") : JSON.stringify(body) }),
    isBase64Encoded,
  };
}
