// Drawing the product views takes as long as all that Astro does around them, so a second thread does it meanwhile.
// That thread runs this same module, from the bundle that Astro has made.
import { parentPort, Worker, workerData } from "node:worker_threads";
import { relatedIn } from "../lib/related.ts";
import { ProductPage, type ProductPageProps } from "../views/product/page.tsx";
import { builtOn, rulebook } from "./published.ts";
import { html } from "./render.ts";

interface ProductView {
  readonly props: Omit<ProductPageProps, "rulebook">;
  readonly html: string;
}

const TASK = "product-views";

function drawAll(): void {
  const relatedTo = relatedIn(rulebook, builtOn);
  for (const product of rulebook.products) {
    const props = { id: product.id, related: relatedTo(product) };
    parentPort?.postMessage({ props, html: html(ProductPage, { ...props, rulebook }) } satisfies ProductView);
  }
}

function awaitAll(): Map<string, Promise<ProductView>> {
  const deliver = new Map<string, (view: ProductView) => void>();
  // An error in the thread has no listener, so it ends the build.
  new Worker(new URL(import.meta.url), { workerData: TASK }).on("message", (view: ProductView) =>
    deliver.get(view.props.id)?.(view),
  );
  return new Map(rulebook.products.map(({ id }) => [id, new Promise((resolve) => deliver.set(id, resolve))]));
}

if (workerData === TASK) drawAll();

/** By ID. */
export const productViews = workerData === TASK ? new Map<string, never>() : awaitAll();
