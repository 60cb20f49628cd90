// `npm run bench -- edges`: the terminal, HTML and token entries and the command, beside what a user would otherwise
// write. Words choose jobs by name.

import * as html from "grapheme-string/html";
import * as terminal from "grapheme-string/terminal";
import * as tokens from "grapheme-string/tokens";
import { tokenizeHtml } from "grapheme-string/tokens/html";
import { GROUPS, workloads } from "../corpus.mjs";
import { figure, geometricMean, loopOver, machine, printTable, race } from "../harness.mjs";
import { colouredFile, commands, plainFile, timeOf } from "./command.mjs";
import { jobsOf } from "./jobs.mjs";

const ROUNDS = 5;

const words = process.argv.slice(2);
const isChosen = (name) => words.length === 0 || words.some((word) => name.includes(word));

console.log(machine);

const jobRows = [];
for (const [name, beside, prepare, ...contenders] of jobsOf({
  ...terminal,
  ...html,
  ...tokens,
  tokenizeHtml,
})) {
  if (!isChosen(name)) continue;
  const loops = contenders.map(loopOver);
  const leads = Object.fromEntries(GROUPS.map((group) => [group, []]));
  for (const { group, texts } of workloads) {
    const [ours, ...others] = await race(loops, texts.slice(0, 20).map(prepare), ROUNDS);
    leads[group].push(Math.min(...others) / ours);
  }
  jobRows.push([name, beside, ...GROUPS.map((group) => figure(geometricMean(leads[group])))]);
}
if (jobRows.length > 0) printTable(["Job", "Times as fast as", "Plain", "World", "Emoji"], jobRows);

const leastOf = (args, input) => Math.min(timeOf(args, input), timeOf(args, input));
const commandRows = commands
  .filter(([args]) => isChosen(`command ${args}`))
  .map(([args, beside, script]) => [
    args,
    beside,
    ...[plainFile, colouredFile].map((file) =>
      figure(
        leastOf(["--input-type=module", "-e", script], file) /
          leastOf(["../dist/cli.js", ...args.split(" ")], file),
      ),
    ),
  ]);
if (commandRows.length > 0)
  printTable(["Command", "Times as fast as a script with", "Plain", "Coloured"], commandRows);
