// Runs the command of the packed package as a real process.

import { spawn, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { installPacked } from "../../support/packed.ts";

export function installCommand() {
  const { folder, link, remove } = installPacked();
  test.after.always(remove);
  const home = join(folder, "node_modules/grapheme-string");
  const script = join(
    home,
    JSON.parse(readFileSync(join(home, "package.json"), "utf8")).bin["grapheme-string"],
  );
  const argsOf = (args) => [script, ...(typeof args === "string" ? args.split(" ") : args)];
  return {
    folder,
    script,
    run(args, input = "") {
      const { status, stdout, stderr } = spawnSync(process.execPath, argsOf(args), {
        cwd: folder,
        input,
        encoding: "utf8",
      });
      return { status, stdout, stderr };
    },
    start: (args) => spawn(process.execPath, argsOf(args), { cwd: folder }),
    save: (name, content) => writeFileSync(join(folder, name), content),
    addPeer: link,
  };
}

/** What a run gives that has nothing to complain of. */
export const printed = (stdout, status = 0) => ({ status, stdout, stderr: "" });

export const refused = (message, stdout = "") => ({
  status: 2,
  stdout,
  stderr: `grapheme-string: ${message}\n`,
});

export const recordsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
