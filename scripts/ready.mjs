// Installs and builds whatever is missing or out of date, so that one command works on a fresh clone.
// An argument names a folder with dependencies of its own, which are installed too.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { changedAt, install, npm } from "./install.mjs";

for (const folder of [".", ...process.argv.slice(2)]) install(folder);

const filesIn = (folder, options) => readdirSync(folder, options).map((file) => join(folder, file));
const inputs = [
  "package.json",
  "tsup.config.ts",
  ...filesIn("scripts"),
  ...filesIn("src", { recursive: true }),
];
if (changedAt("dist/index.d.ts") < Math.max(...inputs.map(changedAt))) npm("run --silent build");
