// Installs and builds whatever is missing or out of date, so that one command works on a fresh clone.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { changedAt, install, npm } from "./install.mjs";

install(".");

const filesIn = (folder, options) => readdirSync(folder, options).map((file) => join(folder, file));
const inputs = [
  "package.json",
  "tsup.config.ts",
  ...filesIn("scripts"),
  ...filesIn("src", { recursive: true }),
];
if (changedAt("dist/index.d.ts") < Math.max(...inputs.map(changedAt))) npm("run --silent build");
