import type { HttpHandler } from "../../functions/http/handler.ts";
import { gatewayEvent } from "./event.ts";
import type { KnowsPage } from "./static-site.ts";

const PRODUCT = /^\/products\/([\w-]+)\/?(\?|$)/;
const DAY_OF_CHANGES = /^\/editions\/(\d{4}-\d\d-\d\d)\/?(\?|$)/;

/** An import can bring a product, or a day of changes. The API has changes for either, whether listed today or not. */
export function pagesKnownTo(handler: HttpHandler): KnowsPage {
  return async (address) => {
    const [id, day] = [PRODUCT.exec(address)?.[1], DAY_OF_CHANGES.exec(address)?.[1]];
    const url = id ? `/v1/products/${id}/history` : day && `/v1/changes?from=${day}&to=${day}&limit=1`;
    if (!url) return false;
    const { statusCode, body = "" } = await handler(gatewayEvent({ method: "GET", url }));
    if (statusCode !== 200) return false;
    // The API also takes a symbol or an ISIN for a product, which names no page.
    const { product, items } = JSON.parse(body);
    return id ? product === id : items.length > 0;
  };
}
