import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** Writes `files` into `folder` and type-checks them strictly. Gives tsc's complaints, or "". */
export const compile = (folder, files, ...flags) =>
  compileWith("node_modules/typescript", folder, files, ...flags);

/** The same, with the compiler in the folder `typescript`. */
export function compileWith(typescript, folder, files, ...flags) {
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  const strict = ["--strict", "--exactOptionalPropertyTypes", "--noEmit"];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [resolve(typescript, "bin/tsc"), ...strict, ...flags, ...Object.keys(files)],
    { cwd: folder, encoding: "utf8" },
  );
  return status === 0 ? "" : `exit ${status}: ${stdout}${stderr}`;
}
