// node test/site/installed.ts URL COMMAND DATA_DIR: the site of an installed package follows that package's imports.
// .ci/try-package runs it, in the project into which it has installed the tarball.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { browserPath, launch, NO_BROWSER, watchedTab } from "./browser.ts";
import { importAndUndo } from "./import-and-undo.ts";

const [baseURL, command, dataDir] = process.argv.slice(2);
assert.ok(browserPath, NO_BROWSER);

const runImport = (...words) => promisify(execFile)(command, ["import", ...words, "--data-dir", dataDir]);
const admin = {
  add: () => runImport("node_modules/kontrakt/examples/amendments.yaml"),
  async undo() {
    const { items } = await (await fetch(`${baseURL}/v1/admin/imports`)).json();
    await runImport("--undo", items[0].id);
  },
};

const [browser, errors] = [await launch(), []];
try {
  await importAndUndo(await watchedTab(browser, errors, new Date(), { baseURL }), admin, { unbuiltStatus: 200 });
  assert.deepEqual(errors, []);
  console.log("  The site followed an import and its undoing.");
} finally {
  await browser.close();
}
