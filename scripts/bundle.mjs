// What a user's bundler makes of the package, for the size benchmark and the tests.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The minified bundle of a module's source, whose imports are resolved from `folder`. */
export const bundle = (contents, folder = process.cwd()) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "browser",
    logLevel: "error",
  }).outputFiles[0].text;

export const bundleImport = (name, entry, folder) => bundle(`export { ${name} } from "${entry}"`, folder);

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

export const bundledSize = (name, entry) => gzippedSize(bundleImport(name, entry));
