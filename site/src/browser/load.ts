import { loadOnce } from "../../../shared/core/async.ts";
import type { Catalogue, ReferenceData } from "../../../shared/model/catalogue.ts";
import { Rulebook } from "../../../shared/model/rulebook.ts";
import { withQuery } from "../lib/links.ts";

export const UNCHECKED = "The API did not answer, so the latest imports may be missing here.";

const HEALTH_TIMEOUT_MS = 10_000;
const built = document.body.dataset;

async function json<T>(path: string | undefined, signal: AbortSignal | null = null): Promise<T> {
  const response = await fetch(path ?? "", { signal });
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.json();
}

/** By data file or by revision. A load that failed is tried again when next asked for. */
const ofBuild = new Map<string, Promise<Rulebook>>();
const ofApi = new Map<string, Promise<Rulebook>>();

/** The build's rulebook of the products in a data file, or of all. */
export function builtRulebook(file = built.products ?? ""): Promise<Rulebook> {
  return loadOnce(ofBuild, file, async () => {
    const parts = [json<ReferenceData>(built.market), json<Omit<Catalogue, "market">>(file)] as const;
    const [market, products] = await Promise.all(parts);
    return new Rulebook({ market, ...products });
  });
}

export interface Revised {
  readonly revision: string;
  readonly rulebook: Rulebook;
}

/** The API's data, if they are not the build's. It fails if the API does not answer. */
export async function loadRevised(): Promise<Revised | undefined> {
  const { revision } = await json<{ revision: string }>("/health", AbortSignal.timeout(HEALTH_TIMEOUT_MS));
  if (revision === built.revision) return undefined;
  if (!ofApi.has(revision)) ofApi.clear();
  const rulebook = await loadOnce(ofApi, revision, async () => {
    const { catalogue } = await json<{ catalogue: Catalogue }>(withQuery("/v1/catalogue", { revision }));
    return new Rulebook(catalogue);
  });
  return { revision, rulebook };
}

/** All products as the API has them now. If it does not answer, they are the build's, and `unchecked`. */
export async function loadRulebook(): Promise<{ rulebook: Rulebook; unchecked: boolean }> {
  const revised = await loadRevised().catch(() => null);
  return { rulebook: revised?.rulebook ?? (await builtRulebook()), unchecked: revised === null };
}
