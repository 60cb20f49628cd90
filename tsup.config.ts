// The code is built three times. Node and other runtimes get ESM or CJS in a few large files, which load soonest, and
// bundlers get ESM in many small ones. Each build has every entry, so that a program takes all of them from the same.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";
import { buildForBundlers } from "./scripts/build-for-bundlers.mjs";
import { entries } from "./scripts/entries.mjs";

const entry = Object.fromEntries(entries.map(({ name, source }) => [name, source]));

const EVERY_BUILD = {
  // Anything lower turns #private fields into WeakMaps.
  target: "es2022",
  platform: "neutral",
  // Writes the numeric constants into the hot loops; as top-level variables they would be loaded at each step.
  minifySyntax: true,
} as const;

/**
 * Makes every entry reach all of the root, so that the root is one shared chunk rather than a dozen.
 * Node spends longer finding a dozen files than reading them.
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

const rewrite = (file: string, change: (code: string) => string) =>
  writeFileSync(file, change(readFileSync(file, "utf8")));

/** Splitting imports some chunks only for their order. They have no side effects, and bundlers warn of such imports. */
function dropBareImports() {
  for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".js"))
      rewrite(join("dist", file), (code) => code.replace(/^import ["'][./]+chunk-\w+\.js["'];\n/gm, ""));
  }
}

export default defineConfig({
  ...EVERY_BUILD,
  entry,
  format: ["esm", "cjs"],
  // Or each entry point would get its own copy of the tables and the class.
  splitting: true,
  esbuildPlugins: [oneRootChunk],
  treeshake: true,
  external: [/^node:/],
  removeNodeProtocol: false,
  // The command shares the chunks of the ESM build, and needs neither a CJS twin nor types.
  esbuildOptions(options, { format }) {
    if (format === "esm") options.entryPoints = { ...entry, cli: "src/cli/main.ts" };
  },
  clean: true,
  async onSuccess() {
    await buildForBundlers(EVERY_BUILD);
    dropBareImports();
    // Only at the end, because tsup's tree-shaking drops directives.
    for (const file of ["dist/react.js", "dist/react.cjs"]) rewrite(file, (code) => `"use client";\n${code}`);
  },
  dts: { compilerOptions: { ignoreDeprecations: "6.0", isolatedDeclarations: false } },
});
