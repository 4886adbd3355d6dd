import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { extname, join, relative, sep } from "node:path";
import { PutObjectCommand, type S3Client } from "@aws-sdk/client-s3";
import { contentType } from "mime-types";
import { NAMED_BY_CONTENT } from "../infra/local/static-site.ts";
import { inParallel } from "../shared/core/async.ts";

const CACHE_FOREVER = "public, max-age=31536000, immutable";
/** A browser asks each time. CloudFront keeps the file, since a deployment invalidates it. */
const CACHE_UNTIL_DEPLOYED = "public, max-age=0, s-maxage=86400";

const UPLOADS_AT_ONCE = 16;

/** Whether a file is named by its content. */
export function isHashed(key: string): boolean {
  return NAMED_BY_CONTENT.test(`/${key}`);
}

function keysIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

async function put(s3: S3Client, Bucket: string, folder: string, Key: string): Promise<void> {
  const Body = await readFile(join(folder, Key));
  const ContentType = contentType(extname(Key)) || "application/octet-stream";
  const CacheControl = isHashed(Key) ? CACHE_FOREVER : CACHE_UNTIL_DEPLOYED;
  await s3.send(new PutObjectCommand({ Bucket, Key, Body, ContentType, CacheControl }));
}

/** Uploads a built site, and gives its keys. What a page refers to goes up before the page. */
export async function uploadSite(s3: S3Client, bucket: string, folder: string): Promise<string[]> {
  const keys = keysIn(folder);
  if (!keys.includes("index.html")) throw new Error(`${folder} holds no site: it has no index.html.`);
  for (const pages of [false, true]) {
    const some = keys.filter((key) => key.endsWith(".html") === pages);
    await inParallel(some, UPLOADS_AT_ONCE, (key) => put(s3, bucket, folder, key));
  }
  return keys;
}
