// package.json's `exports` is the one list of entry points. This reads it for the build and the tests.

import { readFileSync } from "node:fs";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** "./segment" is imported as "grapheme-string/segment", and built from src/segment/index.ts under the name "segment". */
export const entries = Object.entries(manifest.exports)
  .filter(([path]) => path !== "./package.json")
  .map(([path, builds]) => ({
    name: path === "." ? "index" : path.slice("./".length),
    specifier: manifest.name + path.slice(".".length),
    source: `src${path.slice(".".length)}/index.ts`,
    builds,
  }));
