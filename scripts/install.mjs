// Installs the dependencies of one of the project's manifests, if they are missing or out of date.

import { execSync } from "node:child_process";
import { statSync } from "node:fs";

export const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Its output goes to standard error, which leaves standard output to the command that was asked for. */
export const npm = (command, cwd) => execSync(`npm ${command}`, { cwd, stdio: ["ignore", 2, 2] });

export function install(folder) {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) < changedAt(`${folder}/package-lock.json`))
    npm("ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", folder);
}
