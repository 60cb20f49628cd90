// Installs and builds whatever is missing or out of date, so that one command works on a fresh clone.
// An argument names a folder with dependencies of its own, which are installed too.

import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Their output goes to standard error, which leaves standard output to the command that was asked for.
const run = (command, cwd) => execSync(command, { cwd, stdio: ["ignore", 2, 2] });

for (const folder of [".", ...process.argv.slice(2)]) {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) < changedAt(`${folder}/package-lock.json`)) {
    run("npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", folder);
  }
}

const filesIn = (folder, options) => readdirSync(folder, options).map((file) => join(folder, file));
const inputs = [
  "package.json",
  "tsup.config.ts",
  ...filesIn("scripts"),
  ...filesIn("src", { recursive: true }),
];
if (changedAt("dist/index.d.ts") < Math.max(...inputs.map(changedAt))) run("npm run --silent build");
