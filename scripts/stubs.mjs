// In the package, each subpath has a folder with a package.json, for resolvers that do not read `exports`, such as Metro
// with package exports off. A checkout has them only while it is packed. package.json's `files` lists the folders.

import { mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { entries } from "./entries.mjs";

const subpaths = entries.filter(({ name }) => name !== "index");

export function writeStubs(root) {
  for (const { name, builds } of subpaths) {
    const stub = {
      main: posix.relative(name, builds.require.default),
      module: posix.relative(name, builds.module),
      types: posix.relative(name, builds.require.types),
    };
    mkdirSync(join(root, name), { recursive: true });
    writeFileSync(join(root, name, "package.json"), `${JSON.stringify(stub, null, 2)}\n`);
  }
}

export function removeStubs(root) {
  // Backwards, so that intl/polyfill goes before intl.
  for (const { name } of subpaths.toReversed()) {
    const folder = join(root, name);
    rmSync(join(folder, "package.json"));
    if (readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
