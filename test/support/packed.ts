// Installs the packed package in an empty folder, as a user would.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), "packed-"));
  const npm = (cwd, ...args) => execFileSync("npm", [...args, "--ignore-scripts"], { cwd, encoding: "utf8" });
  const [{ filename, files }] = Object.values(
    JSON.parse(npm(".", "pack", "--json", "--pack-destination", folder)),
  );
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--offline", "--no-audit", "--no-fund", `./${filename}`);
  return {
    folder,
    tarball: join(folder, filename),
    files: files.map(({ path }) => path),
    /** Makes some of this project's own dependencies available there. */
    link(...names) {
      for (const name of names)
        symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name), "junction");
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
