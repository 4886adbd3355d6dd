import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import sirv from "sirv";
import { HASHED_FOLDERS, retiredFolderOf } from "./site-folders.ts";

/** All that the site needs: its own files, and nothing inline. */
export const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
  "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

const PRODUCT_PAGE = /^\/products\/([\w-]+)\/?(\?.*)?$/;
export const NAMED_BY_CONTENT = new RegExp(`^/(${HASHED_FOLDERS.join("|")})/`);

/** Ample for the two renames that swap a build in. */
const SWAP_MS = 100;

/** Whether the data hold what an address names, though the build did not. */
export type KnowsPage = (url: string) => Promise<boolean>;

/** 404.html draws whatever the address names from the API's data, so it is also the page of an imported product. */
async function withoutFile(
  folder: string,
  knows: KnowsPage,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const page = await readFile(join(folder, "404.html")).catch(() => undefined);
  // IDs match in any letter case, and the pages are named in upper case.
  const [, id = "", query = ""] = PRODUCT_PAGE.exec(request.url ?? "") ?? [];
  if (page === undefined) {
    response.writeHead(404, { "content-type": "text/plain; charset=utf-8" });
    response.end('The site is not built. Run "npm run build".\n');
  } else if (id !== id.toUpperCase()) {
    response.writeHead(302, { location: `/products/${id.toUpperCase()}/${query}` }).end();
  } else {
    const status = (await knows(request.url ?? "")) ? 200 : 404;
    response.writeHead(status, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" }).end(page);
  }
}

function filesIn(folder: string): ReturnType<typeof sirv> {
  return sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      if (NAMED_BY_CONTENT.test(path)) response.setHeader("cache-control", "public, max-age=31536000, immutable");
    },
  });
}

/** Serves the built site. It looks for a file when asked for it, so a new build shows without a restart. */
export function staticSite(folder: string, knows: KnowsPage = async () => false): RequestListener {
  const [files, retiredFiles] = [filesIn(folder), filesIn(retiredFolderOf(folder))];
  const lookAgain = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const missing = (): void => void withoutFile(folder, knows, request, response).catch(() => response.destroy());
    // The first look may have fallen between two builds.
    if (!existsSync(folder)) await setTimeout(SWAP_MS);
    files(request, response, () =>
      NAMED_BY_CONTENT.test(request.url ?? "") ? retiredFiles(request, response, missing) : missing(),
    );
  };
  return (request, response) => {
    response.setHeader("content-security-policy", CONTENT_SECURITY_POLICY);
    response.setHeader("x-content-type-options", "nosniff");
    // No page needs a part of a file, and sirv throws on a range that runs backwards.
    delete request.headers.range;
    files(request, response, () => void lookAgain(request, response).catch(() => response.destroy()));
  };
}
