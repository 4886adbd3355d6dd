import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { close, listen } from "../../infra/local/listen.ts";
import { DEFAULT_TABLE } from "../../shared/store/connect.ts";

const PAGE = 1000;

const OUTPUTS = {
  TableName: DEFAULT_TABLE,
  SiteBucketName: "site-bucket",
  PricesBucketName: "prices-bucket",
  DistributionId: "E2EXAMPLE",
  AlarmTopicArn: "arn:aws:sns:eu-west-1:123456789012:alarms",
};

const tag = (name, content) => `<${name}>${content}</${name}>`;
const refused = (code) => [403, tag("Error", tag("Code", code) + tag("Message", code))];

const failed = (status, code, message) => [
  status,
  tag("ErrorResponse", tag("Error", tag("Code", code) + tag("Message", message))),
];
const invalidation = (status) => tag("Invalidation", tag("Id", "I1") + tag("Status", status));

function stack(outputs) {
  if (!outputs) return failed(400, "ValidationError", "Stack with id kontrakt-test does not exist");
  const members = Object.entries(outputs).map(([key, value]) =>
    tag("member", tag("OutputKey", key) + tag("OutputValue", value)),
  );
  const stacks = tag("Stacks", tag("member", tag("Outputs", members.join(""))));
  return [200, tag("DescribeStacksResponse", tag("DescribeStacksResult", stacks))];
}

function listing(objects, after) {
  const keys = [...objects.keys()].sort().filter((key) => key > after);
  const page = keys.slice(0, PAGE);
  const next = keys.length > PAGE ? tag("IsTruncated", true) + tag("NextContinuationToken", page.at(-1)) : "";
  return tag("ListBucketResult", next + page.map((key) => tag("Contents", tag("Key", key))).join(""));
}

/** The calls of a deployment to CloudFormation, S3 and CloudFront. `refuse` names a call or a key that fails. */
export async function startMockAws() {
  const aws = { objects: new Map(), calls: [], refuse: undefined, outputs: undefined, pollsInProgress: 0 };
  aws.deployStack = (urls) => {
    aws.outputs = { ...OUTPUTS, ...urls };
  };

  function answer({ method, url, headers }, bytes) {
    const body = bytes.toString();
    const { pathname, searchParams } = new URL(url, "http://mock");
    const [, bucket, ...rest] = decodeURIComponent(pathname).split("/");
    const key = rest.join("/");
    const note = (name) => aws.calls.push({ name, key, body, headers });
    const unlessRefused = (name, result) =>
      aws.refuse === name ? failed(403, "AccessDenied", `Not authorized to ${name}`) : result;
    if (body.includes("Action=DescribeStacks") && body.includes("StackName=kontrakt-test")) {
      return unlessRefused("describe", stack(aws.outputs));
    }
    const invalidations = `/2020-05-31/distribution/${OUTPUTS.DistributionId}/invalidation`;
    if (pathname === invalidations) {
      note("invalidate");
      return unlessRefused("invalidate", [201, invalidation("InProgress")]);
    }
    if (pathname === `${invalidations}/I1`) {
      const status = aws.pollsInProgress-- > 0 ? "InProgress" : "Completed";
      note(status);
      return unlessRefused("poll", [200, invalidation(status)]);
    }
    if (bucket !== OUTPUTS.SiteBucketName || aws.refuse === key) return refused("AccessDenied");
    if (method === "GET" && key) {
      const { bytes: content, type, cache = "" } = aws.objects.get(key) ?? {};
      if (content !== undefined) return [200, content, { "content-type": type, "cache-control": cache }];
      return [404, tag("Error", tag("Code", "NoSuchKey"))];
    }
    if (method === "GET") return [200, listing(aws.objects, searchParams.get("continuation-token") ?? "")];
    if (method === "PUT") {
      note("put");
      aws.objects.set(key, { body, bytes, type: headers["content-type"], cache: headers["cache-control"] });
      return [200, ""];
    }
    note("delete");
    const keys = [...body.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, each]) => each);
    if (keys.length > PAGE) return refused("MalformedXML");
    for (const each of keys) if (each !== aws.refuse) aws.objects.delete(each);
    const left = keys.includes(aws.refuse) ? tag("Error", tag("Key", aws.refuse) + tag("Code", "AccessDenied")) : "";
    return [200, tag("DeleteResult", left)];
  }

  const server = createServer(async (request, response) => {
    const [status, body, headers = { "content-type": "text/xml" }] = answer(request, await buffer(request));
    response.writeHead(status, headers).end(body);
  });
  const environment = {
    AWS_ENDPOINT_URL: await listen(server, 0),
    AWS_ACCESS_KEY_ID: "local",
    AWS_SECRET_ACCESS_KEY: "local",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
  };
  return Object.assign(aws, { environment, stop: () => close(server) });
}
