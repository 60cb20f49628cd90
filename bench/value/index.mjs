// `npm run bench -- value`: the value type and the searches, beside what a user would otherwise write. Words choose
// calls by name.

import assert from "node:assert/strict";
import { GROUPS, mixedStrings, typedFrom, workloads } from "../corpus.mjs";
import { geometricMean, loopOver, machine, printTable, race } from "../harness.mjs";
import { others, prepare, withGoals } from "./calls.mjs";
import { functions } from "./functions.mjs";

const ROUNDS = 5;

const words = process.argv.slice(2);
const isChosen = ([call]) => words.length === 0 || words.some((word) => call.includes(word));

const prepareFor = (texts) => prepare(typedFrom(texts, 4), texts[0]);
const ratio = (value) => (value >= 10 ? value.toFixed(0) : value.toPrecision(2));

/** The other's time over ours, as a geometric mean for each kind of text. */
async function leadsOf(contenders) {
  const loops = contenders.map(loopOver);
  for (let pass = 0; pass < 10; pass++) loops[0](mixed);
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

// The contenders must do the same job. Real programs mix calls and kinds of string, so each of our calls meets them all
// first. The others are spared that: it halves unicode-segmenter's speed.
const mixed = mixedStrings();
const ascii = workloads[0].texts.filter((text) => /^[ -~]+$/.test(text));
prepareFor(ascii);
const resultsOf = (run) => JSON.stringify(ascii.map((text) => run(text)));
const calls = [...withGoals, ...others, ...functions];
for (const [call, , , ours, ...rest] of calls.filter(isChosen))
  for (const other of rest) if (!other.isRough) assert.equal(resultsOf(other), resultsOf(ours), call);
for (const [, , , ours] of calls) for (const text of mixed) ours(text);

console.log(machine);
await report("Call", withGoals);
await report("Other call", others);
await report("Function", functions);
