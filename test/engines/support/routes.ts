// Builds an app of several routes, split as for production. `routes` has each route's name and its absolute path.
// Each builder writes ES modules into `folder`, a route's own as NAME.mjs, and gives the files that each route loads.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import * as vite from "vite";
import { gzippedSize } from "../../../scripts/bundle.mjs";
import { EVERY_ENTRY, PEERS } from "../../support/packed.ts";
import { runWebpack } from "./bundlers.ts";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const rootOf = (routes) => dirname(Object.values(routes)[0]);

/** As in Next.js, the routes share one runtime, and whatever else webpack finds worth a chunk. */
async function withWebpack(routes, folder, external) {
  const { compilation } = await runWebpack({
    context: rootOf(routes),
    entry: routes,
    output: { path: folder, filename: "[name].mjs", module: true, library: { type: "module" } },
    optimization: { runtimeChunk: "single", splitChunks: { chunks: "all" } },
    externals: external,
  });
  return mapValues(routes, (_, name) => compilation.entrypoints.get(name).getFiles());
}

async function withVite(routes, folder, external) {
  const { output } = await vite.build({
    root: rootOf(routes),
    logLevel: "error",
    build: {
      outDir: folder,
      rolldownOptions: {
        input: routes,
        external,
        preserveEntrySignatures: "strict",
        output: { entryFileNames: "[name].mjs", chunkFileNames: "[hash].mjs" },
      },
    },
  });
  const imports = new Map(output.map((chunk) => [chunk.fileName, chunk.imports]));
  return mapValues(routes, (_, name) => {
    const files = new Set([`${name}.mjs`]);
    for (const file of files) for (const other of imports.get(file)) if (imports.has(other)) files.add(other);
    return [...files];
  });
}

export const SPLITTERS = { webpack: withWebpack, Vite: withVite };

/** Each of these routes imports one name from its entry. */
export const ROUTES = {
  countGraphemes: "grapheme-string",
  lengthRule: "grapheme-string",
  fitText: "grapheme-string/dom",
};

/**
 * Builds `ROUTES` beside a route that uses everything, into the project's folder named `bundler`.
 * Gives the gzipped bytes that each loads beyond what an empty route does.
 */
export async function buildRoutes(project, bundler) {
  const sources = {
    everything: EVERY_ENTRY,
    empty: "export const nothing = 0;",
    ...mapValues(ROUTES, (entry, name) => `export { ${name} } from "${entry}";`),
  };
  for (const [name, source] of Object.entries(sources)) project.write(`${name}.mjs`, source);
  const paths = mapValues(sources, (_, name) => project.path(`${name}.mjs`));
  const loaded = await SPLITTERS[bundler](paths, project.path(bundler), PEERS);
  const sizeOf = (route) =>
    loaded[route].reduce(
      (sum, file) => sum + gzippedSize(readFileSync(project.path(`${bundler}/${file}`))),
      0,
    );
  return mapValues(ROUTES, (_, name) => sizeOf(name) - sizeOf("empty"));
}
