// Gives each subpath a folder with a package.json, for resolvers that do not read `exports`, such as Metro with
// package exports off. package.json's `files` and .gitignore list the folders.

import { mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { entries } from "./entries.mjs";

for (const { name: folder, builds } of entries) {
  if (folder === "index") continue;
  const stub = {
    main: posix.relative(folder, builds.require.default),
    module: posix.relative(folder, builds.module),
    types: posix.relative(folder, builds.require.types),
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
}
