// Installs the dependencies of one of the project's manifests, if they are missing or out of date.

import { execSync } from "node:child_process";
import { existsSync, statSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { manifest } from "./entries.mjs";

export const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Its output goes to standard error, which leaves standard output to the command that was asked for. */
export const npm = (command, cwd) => execSync(`npm ${command}`, { cwd, stdio: ["ignore", 2, 2] });

export function install(folder) {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) < changedAt(`${folder}/package-lock.json`))
    npm("ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error", folder);
}

/** A folder with a manifest of its own cannot import this package by name without a link to it. */
export function linkPackageInto(folder) {
  const link = `${folder}/node_modules/${manifest.name}`;
  if (!existsSync(link)) symlinkSync(resolve("."), link, "junction");
}
