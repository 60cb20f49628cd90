// Installs the packed package in an empty folder, as a user would.

import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { entries, manifest } from "../../scripts/entries.mjs";
import { writeStubs } from "../../scripts/stubs.mjs";

/** What a user can import: "grapheme-string", "grapheme-string/segment" and so on. */
export const ENTRIES = entries.map(({ specifier }) => specifier);

export const PEERS = Object.keys(manifest.peerDependencies);

/** A module that brings in the types of them all. */
export const EVERY_ENTRY = ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";`).join(
  "\n",
);

/** Copies the built checkout, less what is installed or cached in it. */
export function copyCheckout(destination) {
  const filter = (path) => !["node_modules", ".git", ".cache"].includes(basename(path));
  for (const name of readdirSync(".")) cpSync(name, join(destination, name), { recursive: true, filter });
}

export function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), "packed-"));
  const npm = (cwd, ...args) => execFileSync("npm", [...args, "--ignore-scripts"], { cwd, encoding: "utf8" });
  // Tests pack at the same time, so each gives the stubs to a copy of its own.
  const copy = join(folder, "checkout");
  copyCheckout(copy);
  writeStubs(copy);
  const [{ filename, files }] = Object.values(
    JSON.parse(npm(copy, "pack", "--json", "--pack-destination", folder)),
  );
  rmSync(copy, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--offline", "--no-audit", "--no-fund", `./${filename}`);
  function linkFrom(project, name) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve(project, "node_modules", name), link, "junction");
  }
  return {
    folder,
    tarball: join(folder, filename),
    files: files.map(({ path }) => path),
    read: (file) => readFileSync(join(folder, "node_modules/grapheme-string", file), "utf8"),
    /** Makes some of this project's own dependencies available there. */
    link(...names) {
      for (const name of names) linkFrom(".", name);
    },
    linkFrom,
    remove: () => rmSync(folder, { recursive: true }),
  };
}
