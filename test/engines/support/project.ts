// A user's project, with the packed package and its peers.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installPacked, PEERS } from "../../support/packed.ts";

/** `oldestPeers` gives it htmlparser2 10, the last with a CJS build. */
export function createProject({ oldestPeers = false } = {}) {
  const packed = installPacked();
  for (const peer of PEERS)
    packed.linkFrom(oldestPeers && peer === "htmlparser2" ? "test/engines" : ".", peer);
  const path = (name) => join(packed.folder, name);
  writeFileSync(path("load.mjs"), "export default (specifier) => import(specifier);");
  return {
    ...packed,
    path,
    /** Imports what a file of the project could. */
    load: async (specifier) => (await import(pathToFileURL(path("load.mjs")).href)).default(specifier),
    write: (name, contents) => writeFileSync(path(name), contents),
    run(program, ...args) {
      const { status, stdout, stderr, error } = spawnSync(program, args, {
        cwd: packed.folder,
        encoding: "utf8",
        maxBuffer: Infinity,
        // Bare, since the terminal entry reads it.
        env: { HOME: packed.folder, NODE_ENV: "production", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
      });
      if (status !== 0) throw error ?? new Error(`${program} failed: ${(stderr || stdout).slice(-2000)}`);
      return stdout;
    },
  };
}
