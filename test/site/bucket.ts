import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { CreateBucketCommand, PutBucketPolicyCommand, S3Client } from "@aws-sdk/client-s3";
import { expect, vi } from "vitest";
import { close, listen } from "../../infra/local/listen.ts";
import { startMockAws } from "../infra/mock-aws.ts";
import { findProgram } from "./browser.ts";
import { propertiesOf } from "./cloudfront.ts";

const Bucket = "site-bucket";
const credentials = { accessKeyId: "local", secretAccessKey: "local-secret" };

function bucketAt(endpoint, stop) {
  const s3 = new S3Client({ endpoint, credentials, region: "us-east-1", defaultsMode: "standard" });
  return { s3, name: Bucket, url: `${endpoint}/${Bucket}`, stop: () => stop().finally(() => s3.destroy()) };
}

/** MinIO does not say which port it took. */
async function freeUrl() {
  const server = createServer();
  return listen(server, 0).finally(() => close(server));
}

async function startMinio(program, folder) {
  const url = await freeUrl();
  const env = {
    HOME: folder,
    MINIO_ROOT_USER: credentials.accessKeyId,
    MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
    MINIO_BROWSER: "off",
    MINIO_UPDATE: "off",
  };
  const child = spawn(program, ["server", "--quiet", "--address", new URL(url).host, folder], { env, stdio: "ignore" });
  const ended = once(child, "exit");
  const bucket = bucketAt(url, async () => child.kill() && ended);
  // What the template allows CloudFront, anyone may do here.
  const Statement = propertiesOf("SiteBucketPolicy").PolicyDocument.Statement.map(({ Effect, Action, Resource }) => ({
    Effect,
    Action,
    Principal: "*",
    Resource: Resource.replace(/\$\{SiteBucket\.Arn\}/, `arn:aws:s3:::${Bucket}`),
  }));
  try {
    await vi.waitFor(async () => expect((await fetch(`${url}/minio/health/cluster`)).ok).toBe(true), 30_000);
    await bucket.s3.send(new CreateBucketCommand({ Bucket }));
    const Policy = JSON.stringify({ Version: "2012-10-17", Statement });
    await bucket.s3.send(new PutBucketPolicyCommand({ Bucket, Policy }));
    return bucket;
  } catch (error) {
    await bucket.stop();
    throw error;
  }
}

export const minioPath = findProgram("minio");

/** The site's bucket, empty: in MinIO with its data in this folder if that is on PATH, or else in the mock. */
export async function startBucket(folder) {
  if (minioPath) return startMinio(minioPath, folder);
  const aws = await startMockAws();
  return bucketAt(aws.environment.AWS_ENDPOINT_URL, aws.stop);
}
