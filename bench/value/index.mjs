// `npm run bench -- value`: the value type and the searches, beside what a user would otherwise write. Words choose
// calls by name; --mixed first warms every contender up on sliced and concatenated strings, which slows the peers most.

import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { GROUPS, mixedStrings, typedFrom, workloads } from "../corpus.mjs";
import { geometricMean, loopOver, machine, printTable, race } from "../harness.mjs";
import { others, prepare, withGoals } from "./calls.mjs";
import { functions } from "./functions.mjs";

const ROUNDS = 5;

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { mixed: { type: "boolean" } },
});
const isChosen = ([call]) => words.length === 0 || words.some((word) => call.includes(word));

const prepareFor = (texts) => prepare(typedFrom(texts, 4), texts[0]);
const ratio = (value) => (value >= 10 ? value.toFixed(0) : value.toPrecision(2));

/** The other's time over ours, as a geometric mean for each kind of text. */
async function leadsOf(contenders) {
  const loops = contenders.map(loopOver);
  for (let pass = 0; pass < 10; pass++) for (const loop of loops) loop(warmUp);
  const leads = Object.fromEntries(GROUPS.map((group) => [group, []]));
  for (const { group, texts } of workloads) {
    prepareFor(texts);
    const [ours, ...rest] = await race(loops, texts, ROUNDS);
    leads[group].push(Math.min(...rest) / ours);
  }
  return GROUPS.map((group) => geometricMean(leads[group]));
}

async function report(title, table) {
  const rows = [];
  for (const [call, beside, goal, ...contenders] of table.filter(isChosen)) {
    const leads = await leadsOf(contenders);
    const mean = geometricMean(leads);
    const verdict = goal ? [mean >= goal ? goal : `MISSES ${goal}`] : [];
    rows.push([call, beside, ...[...leads, mean].map(ratio), ...verdict]);
  }
  const header = [title, "Times as fast as", "Plain", "World", "Emoji", "Mean", "Goal"];
  if (rows.length > 0) printTable(header.slice(0, rows[0].length), rows);
}

// The contenders must do the same job. And real programs mix calls, so all of ours are made before any is timed.
const warmUp = flags.mixed ? mixedStrings() : workloads.flatMap(({ texts }) => texts.slice(0, 12));
const ascii = workloads[0].texts.filter((text) => /^[ -~]+$/.test(text));
prepareFor(ascii);
const resultsOf = (run) => JSON.stringify(ascii.map((text) => run(text)));
const calls = [...withGoals, ...others, ...functions];
for (const [call, , , ours, ...rest] of calls.filter(isChosen))
  for (const other of rest) if (!other.isRough) assert.equal(resultsOf(other), resultsOf(ours), call);
for (const [, , , ours] of calls) for (const text of warmUp) ours(text);

console.log(machine);
await report("Call", withGoals);
await report("Other call", others);
await report("Function", functions);
