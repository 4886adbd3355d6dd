import { chunks } from "../../../shared/core/collections.ts";
import { compareText } from "../../../shared/core/text.ts";
import { catalogueOf } from "../../../shared/model/catalogue.ts";
import { contentName } from "../../../shared/source/content-name.ts";
import { builtOn, catalogue, rulebook } from "./published.ts";

/** Products of a family share most clauses, so a file of this many is little larger than a file of one. */
const PRODUCTS_PER_FILE = 4;

/** JSON by file name. A file is named by its content, so that it can be cached for good. */
export const dataFiles = new Map<string, string>();

function fileOf(kind: string, content: object): string {
  const json = JSON.stringify(content);
  const name = `${kind}.${contentName(json)}`;
  dataFiles.set(name, json);
  return `/data/${name}.json`;
}

export const marketFile = fileOf("market", catalogue.market);
export const allProductsFile = fileOf("all", { clauses: catalogue.clauses, products: catalogue.products });

const byFamily = rulebook.products
  .map((product) => ({ family: product.on(builtOn).spec.family, record: product.record }))
  .sort((a, b) => compareText(a.family, b.family))
  .map(({ record }) => record);

/** The file that holds each product, by ID. */
export const productFiles = new Map<string, string>();
for (const records of chunks(byFamily, PRODUCTS_PER_FILE)) {
  const { clauses, products } = catalogueOf(catalogue.market, records);
  const file = fileOf("products", { clauses, products });
  for (const { id } of products) productFiles.set(id, file);
}
