// Takes out of the site's bucket what the latest build no longer has.
import {
  DeleteObjectsCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  paginateListObjectsV2,
  type S3Client,
} from "@aws-sdk/client-s3";
import { RETIRED_DAYS } from "../infra/local/site-folders.ts";
import { chunks } from "../shared/core/collections.ts";
import { MS_PER_DAY } from "../shared/time/day.ts";
import { isHashed } from "./deploy-upload.ts";

/** S3's limit for one DeleteObjects. */
const DELETIONS_PER_CALL = 1000;

/** Since when each old file has been out of use. S3 knows only when it was uploaded, which may be months before. */
const RETIRED_LIST = "retired.json";

async function keysBeside(s3: S3Client, Bucket: string, uploaded: ReadonlySet<string>): Promise<string[]> {
  const keys: string[] = [];
  for await (const { Contents = [] } of paginateListObjectsV2({ client: s3 }, { Bucket })) {
    for (const { Key } of Contents) if (Key !== undefined && Key !== RETIRED_LIST && !uploaded.has(Key)) keys.push(Key);
  }
  return keys;
}

async function remove(s3: S3Client, Bucket: string, keys: readonly string[]): Promise<number> {
  for (const some of chunks(keys, DELETIONS_PER_CALL)) {
    const Delete = { Objects: some.map((Key) => ({ Key })), Quiet: true };
    // The call succeeds even when it leaves objects.
    const { Errors: [failed] = [] } = await s3.send(new DeleteObjectsCommand({ Bucket, Delete }));
    if (failed) throw new Error(`S3 did not delete ${failed.Key}: ${failed.Code}.`);
  }
  return keys.length;
}

async function readRetired(s3: S3Client, Bucket: string): Promise<Record<string, string>> {
  try {
    const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key: RETIRED_LIST }));
    return JSON.parse((await Body?.transformToString()) ?? "{}");
  } catch (error) {
    if (error instanceof NoSuchKey) return {};
    throw error;
  }
}

/** Gives their number. */
export async function removeOldPages(s3: S3Client, bucket: string, uploaded: ReadonlySet<string>): Promise<number> {
  const pages = (await keysBeside(s3, bucket, uploaded)).filter((key) => !isHashed(key));
  return remove(s3, bucket, pages);
}

/** Open tabs still load the hashed files of earlier builds, so one goes only when it has long been out of use. */
export async function retireFiles(
  s3: S3Client,
  Bucket: string,
  uploaded: ReadonlySet<string>,
  { now, keepData }: { readonly now: number; readonly keepData: boolean },
): Promise<{ removed: number; kept: number }> {
  const known = await readRetired(s3, Bucket);
  const kept: Record<string, string> = {};
  const due: string[] = [];
  for (const key of (await keysBeside(s3, Bucket, uploaded)).filter(isHashed)) {
    const since = known[key] ?? new Date(now).toISOString();
    const isRecent = now - Date.parse(since) <= RETIRED_DAYS * MS_PER_DAY;
    if (isRecent && (keepData || !key.startsWith("data/"))) kept[key] = since;
    else due.push(key);
  }
  const removed = await remove(s3, Bucket, due);
  const Body = JSON.stringify(kept);
  await s3.send(new PutObjectCommand({ Bucket, Key: RETIRED_LIST, Body, ContentType: "application/json" }));
  return { removed, kept: Object.keys(kept).length };
}
