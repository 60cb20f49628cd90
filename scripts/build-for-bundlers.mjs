// Builds dist/split/, which bundlers take through the `module` condition.
//
// A bundler that splits an app by route gives a route the whole of each file that it needs, with all that any other
// route uses of that file. So here, code shares a file only with code that the same exports reach.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { entries } from "./entries.mjs";

const FOLDER = "dist/split";
/** Where esbuild is told to put the entry points that are only there to part the code. They are never written. */
const UNWRITTEN = "unwritten";

/** The files that an entry's index.ts takes its exports from. */
function exportingFiles(index) {
  const statements = readFileSync(index, "utf8").matchAll(/^export (?!type )[^;]*? from "(\.[^"]+)"/gm);
  return Array.from(statements, ([, path]) => join(dirname(index), path));
}

export async function buildForBundlers(options) {
  const parts = new Set(entries.flatMap(({ source }) => exportingFiles(source)));
  const { outputFiles } = await build({
    ...options,
    // esbuild makes a chunk of the files that the same entry points reach.
    entryPoints: [
      ...entries.map(({ name, source }) => ({ in: source, out: name })),
      ...Array.from(parts, (file) => ({ in: file, out: join(UNWRITTEN, file) })),
    ],
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: "esm",
    packages: "external",
    write: false,
  });
  for (const { path, text } of outputFiles) {
    if (relative(FOLDER, path).startsWith(UNWRITTEN)) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
