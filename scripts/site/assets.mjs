// Bundles the site's own scripts and styles. The playground's script takes the package from dist/, as a user's would.

import { join } from "node:path";
import { buildSync } from "esbuild";

export function bundleAssets({ outputDirectory }) {
  buildSync({
    entryPoints: [
      { in: "docs/theme/main.mjs", out: "theme" },
      { in: "docs/playground/main.mjs", out: "playground" },
      { in: "docs/playground/style.css", out: "playground" },
    ],
    outdir: join(outputDirectory, "assets"),
    bundle: true,
    minify: true,
    // Not a module, which a browser refuses to load from a file: URL.
    format: "iife",
    // The chunks of dist/ import each other bare, and lose nothing when that is dropped.
    logOverride: { "ignored-bare-import": "silent" },
  });
}
