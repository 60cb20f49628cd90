// Bundles the site's own scripts and styles. They take the package from dist/, as a user's would.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const UNUSED_OF_TYPEDOC = ["main.js", "navigation.js", "hierarchy.js"];

export function bundleAssets(outputDirectory, searchEntries) {
  const outdir = join(outputDirectory, "assets");
  for (const name of UNUSED_OF_TYPEDOC) rmSync(join(outdir, name), { force: true });
  buildSync({
    entryPoints: [
      { in: "docs/theme/main.mjs", out: "theme" },
      { in: "docs/theme/site.css", out: "theme" },
      { in: "docs/theme/search-index.mjs", out: "search" },
      { in: "docs/playground/main.mjs", out: "playground" },
      { in: "docs/playground/style.css", out: "playground" },
    ],
    outdir,
    define: { SEARCH_ENTRIES: JSON.stringify(searchEntries) },
    bundle: true,
    minify: true,
    // Not a module, which a browser refuses to load from a file: URL.
    format: "iife",
  });
}
