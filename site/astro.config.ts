import { defineConfig } from "astro/config";

/**
 * Left to itself, the bundler cuts what a product's page imports into some thirty files, which compress far worse than
 * one. A group takes in its modules' imports too. The other views need most of the same, and find it in the cache.
 */
const groups = [
  // Every page needs this one, also those without a view.
  { name: "preload", test: /preload-helper/ },
  { name: "rules", test: /(browser[\\/]mount|views[\\/]product[\\/]page)\.tsx$/ },
];

export default defineConfig({
  trailingSlash: "ignore",
  // The Content-Security-Policy allows nothing inline.
  build: { inlineStylesheets: "never", concurrency: 8 },
  devToolbar: { enabled: false },
  vite: {
    build: { assetsInlineLimit: 0 },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } } },
  },
});
