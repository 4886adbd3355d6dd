// CloudFront does not run here. This does what its Developer Guide says of the settings that the templates use, and
// takes those settings, and the function's code, from the templates.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, matchesGlob } from "node:path";
import { runInNewContext } from "node:vm";
import { parse } from "yaml";
import { close, listen } from "../../infra/local/listen.ts";
import { ROOT } from "../../scripts/stamps.ts";

/** A tag such as !Ref is dropped, which leaves the name of the resource. */
function resourcesOf(file) {
  return parse(readFileSync(join(ROOT, "infra", file), "utf8"), { merge: true, logLevel: "error" }).Resources;
}

const resources = { ...resourcesOf("site.yml"), ...resourcesOf("distribution.yml") };
export const propertiesOf = (reference) => resources[reference.split(".")[0]].Properties;
const distribution = propertiesOf("Distribution").DistributionConfig;

/** From "Use managed cache policies". */
const MANAGED_POLICIES = {
  "658327ea-f89d-4fab-a63d-7e88639e58f6": {
    MinTTL: 1,
    DefaultTTL: 86_400,
    MaxTTL: 31_536_000,
    ParametersInCacheKeyAndForwardedToOrigin: { QueryStringsConfig: { QueryStringBehavior: "none" } },
  },
};

function behaviourFor(path) {
  const matches = ({ PathPattern }) => matchesGlob(path, PathPattern.replace("*", "**"));
  return distribution.CacheBehaviors.find(matches) ?? distribution.DefaultCacheBehavior;
}

/** The request as the behaviour's function leaves it, or the function's own response. */
function afterFunction({ FunctionAssociations = [] }, { pathname, searchParams }) {
  const querystring = Object.fromEntries([...searchParams].map(([name, value]) => [name, { value }]));
  const request = { method: "GET", uri: pathname, querystring, headers: {}, cookies: {} };
  const own = FunctionAssociations.find(({ EventType }) => EventType === "viewer-request");
  if (!own) return request;
  return runInNewContext(`${propertiesOf(own.FunctionARN).FunctionCode}; handler(event)`, { event: { request } });
}

/** From "Manage how long content stays in the cache". */
function secondsToKeep({ MinTTL, DefaultTTL, MaxTTL }, control = "") {
  if (/no-store|no-cache|private/.test(control)) return MinTTL;
  const [, stated = DefaultTTL] = /s-maxage=(\d+)/.exec(control) ?? /max-age=(\d+)/.exec(control) ?? [];
  return Math.min(Math.max(Number(stated), MinTTL), MaxTTL);
}

function securityHeaders({ ResponseHeadersPolicyId }) {
  const config = propertiesOf(ResponseHeadersPolicyId).ResponseHeadersPolicyConfig.SecurityHeadersConfig;
  return {
    "content-security-policy": config.ContentSecurityPolicy.ContentSecurityPolicy,
    ...(config.ContentTypeOptions && { "x-content-type-options": "nosniff" }),
  };
}

/** S3 tells only those who may list a bucket that a key is missing ("GetObject" in its reference). MinIO tells anyone. */
function statusFrom(origin, { status }) {
  const mayList = propertiesOf("SiteBucketPolicy").PolicyDocument.Statement.some(({ Action }) =>
    /ListBucket|\*/.test(Action),
  );
  return origin === "site" && status === 404 && !mayList ? 403 : status;
}

const PASSED_ON = ["content-type", "cache-control", "x-next-cursor"];

/** One edge, for GET requests. `origins` has the URL of each origin by its ID. */
export async function startCloudFront(origins) {
  const cache = new Map();

  async function fromOrigin(behaviour, path, search) {
    const { CachePolicyId, OriginRequestPolicyId, TargetOriginId } = behaviour;
    const policy = MANAGED_POLICIES[CachePolicyId] ?? propertiesOf(CachePolicyId).CachePolicyConfig;
    const queryUnder = (config) => (config?.QueryStringsConfig.QueryStringBehavior === "all" ? search : "");
    const inKey = queryUnder(policy.ParametersInCacheKeyAndForwardedToOrigin);
    if (cache.get(path + inKey)?.until > Date.now()) return cache.get(path + inKey);

    const sent =
      inKey || queryUnder(OriginRequestPolicyId && propertiesOf(OriginRequestPolicyId).OriginRequestPolicyConfig);
    const response = await fetch(origins[TargetOriginId] + path + sent);
    const headers = Object.fromEntries([...response.headers].filter(([name]) => PASSED_ON.includes(name)));
    const status = statusFrom(TargetOriginId, response);
    let answer = { status, headers, body: Buffer.from(await response.arrayBuffer()) };
    const custom = distribution.CustomErrorResponses.find(({ ErrorCode }) => ErrorCode === status);
    const page = custom?.ResponsePagePath;
    if (page && page !== path)
      answer = { ...(await fromOrigin(behaviourFor(page), page, "")), status: custom.ResponseCode };
    const seconds = response.ok ? secondsToKeep(policy, headers["cache-control"]) : (custom?.ErrorCachingMinTTL ?? 10);
    cache.set(path + inKey, { ...answer, until: Date.now() + seconds * 1000 });
    return answer;
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, "http://edge");
    const behaviour = behaviourFor(url.pathname);
    const { uri, statusCode, headers: own } = afterFunction(behaviour, url);
    if (statusCode) return response.writeHead(statusCode, { location: own.location.value }).end();
    const { status, headers, body } = await fromOrigin(behaviour, uri, url.search);
    response.writeHead(status, { ...headers, ...securityHeaders(behaviour) }).end(body);
  });
  return { url: await listen(server, 0), invalidate: () => cache.clear(), stop: () => close(server) };
}
