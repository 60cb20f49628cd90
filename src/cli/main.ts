#!/usr/bin/env node
// The `grapheme-string` command.

import { createRequire } from "node:module";
import { checkCommand } from "./commands/check.ts";
import { countCommand } from "./commands/count.ts";
import { inspectCommand } from "./commands/inspect.ts";
import { padCommand, truncateCommand, wrapCommand } from "./commands/layout.ts";
import { splitCommand } from "./commands/split.ts";
import { tokensCommand } from "./commands/tokens.ts";
import { causeOf, EXIT_TROUBLE, Failure, report } from "./failure.ts";
import { Flags, suggest } from "./flags.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { flush, print, watchOutput } from "./output.ts";
import { COMMON_FLAGS } from "./shared-flags.ts";

const COMMANDS = new Map([
  ["count", countCommand],
  ["inspect", inspectCommand],
  ["truncate", truncateCommand],
  ["pad", padCommand],
  ["wrap", wrapCommand],
  ["check", checkCommand],
  ["split", splitCommand],
  ["tokens", tokensCommand],
]);

async function run([name, ...args]: string[]): Promise<void> {
  if (name === undefined) {
    process.stderr.write(generalHelp(COMMANDS));
    process.exitCode = EXIT_TROUBLE;
    return;
  }
  if (name === "--help" || name === "-h") return print(generalHelp(COMMANDS));
  if (name === "--version")
    return print(`${createRequire(import.meta.url)("grapheme-string/package.json").version}\n`);

  const command = COMMANDS.get(name);
  if (!command) {
    const problem = name.startsWith("-") ? `a command must come before ${name}` : `unknown command "${name}"`;
    throw new Failure(problem + suggest(name, [...COMMANDS.keys(), "--help", "--version"]));
  }
  const table = { ...command.flags, ...COMMON_FLAGS };
  const flags = new Flags(args, table);
  return flags.has("help") ? print(commandHelp(name, command, table)) : command.run(flags);
}

watchOutput();
// Every error exits with 2: left to Node it would be 1, which says that a check failed.
run(process.argv.slice(2))
  .finally(flush)
  .catch((error) => report(causeOf(error)));
