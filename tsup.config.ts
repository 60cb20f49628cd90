import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";

// package.json's `exports` is the one list of entry points: "./segment" is built from src/segment/index.ts.
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entry = Object.fromEntries(
  Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .map((path) => [path === "." ? "index" : path.slice(2), `src/${path}/index.ts`]),
);

/**
 * Makes every entry reach all of the root, so that the root is one shared chunk rather than a dozen.
 * Node spends longer finding a dozen files than reading them. Bundlers still drop what is not used.
 */
const oneRootChunk: Plugin = {
  name: "one-root-chunk",
  setup(build) {
    build.onLoad({ filter: /src[\\/].+[\\/](index|main)\.ts$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}\nexport {} from ${JSON.stringify(resolve("src/index.ts"))};`,
      loader: "ts",
    }));
  },
};

/** Puts the root's tables side by side. Gzip then finds their repeats nearby, which saves up to 90 bytes a bundle. */
const tablesFirst: Plugin = {
  name: "tables-first",
  setup(build) {
    const tables = ["line", "labels", "case-folding", "sets", "loose-fold", "grapheme"];
    build.onLoad({ filter: /src[\\/]index\.ts$/ }, ({ path }) => ({
      contents:
        tables.map((name) => `export {} from "./data/${name}.gen.ts";`).join("") + readFileSync(path, "utf8"),
      loader: "ts",
    }));
  },
};

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  // Anything lower turns #private fields into WeakMaps.
  target: "es2022",
  platform: "neutral",
  // Or each entry point would get its own copy of the tables and the class.
  splitting: true,
  esbuildPlugins: [oneRootChunk, tablesFirst],
  treeshake: true,
  // Writes the numeric constants into the hot loops; as top-level variables they would be loaded at each step.
  minifySyntax: true,
  external: [/^node:/],
  removeNodeProtocol: false,
  // The command shares the chunks of the ESM build, and needs neither a CJS twin nor types.
  esbuildOptions(options, { format }) {
    if (format === "esm") options.entryPoints = { ...entry, cli: "src/cli/main.ts" };
  },
  clean: true,
  async onSuccess() {
    // Splitting imports some chunks only for their order. They have no side effects, and esbuild warns of such imports.
    for (const file of Object.keys(entry).map((name) => `dist/${name}.js`))
      writeFileSync(file, readFileSync(file, "utf8").replace(/^import '[./]+chunk-\w+\.js';\n/gm, ""));
    // Only at the end, because tree-shaking drops directives.
    for (const file of ["dist/react.js", "dist/react.cjs"])
      writeFileSync(file, `"use client";\n${readFileSync(file, "utf8")}`);
  },
  dts: { compilerOptions: { ignoreDeprecations: "6.0", isolatedDeclarations: false } },
});
