// Gives each subpath a folder with a package.json, for resolvers that do not read `exports`, such as Metro with
// package exports off. package.json's `files` and .gitignore list the folders.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));

for (const [folder, builds] of Object.entries(exports)) {
  if (folder === "." || folder === "./package.json") continue;
  const stub = {
    main: posix.relative(folder, builds.require.default),
    module: posix.relative(folder, builds.import.default),
    types: posix.relative(folder, builds.require.types),
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(stub, null, 2)}\n`);
}
