// `npm run bench -- scale`: every operation on awkward text of growing size, in a heap of 512 MB. It fails on work that grows
// faster than it should. Words choose operations by name.

import { countGraphemes } from "grapheme-string";
import { flat } from "../corpus.mjs";
import { figure, machine, printTable } from "../harness.mjs";
import { checkConstant, checkLinear } from "./growth.mjs";
import { inputs } from "./inputs.mjs";
import { reportMarkdown } from "./markdown.mjs";
import { reportMarkup } from "./markup.mjs";
import { indexCost, keptByResults, streamMemory } from "./memory.mjs";
import { earlyExits, operations, uncovered } from "./operations.mjs";

const SIZES = [5e3, 5e4, 5e5, 2e6];
const EDGE = "Ordinary words at the end. ".repeat(20);

const words = process.argv.slice(2);
const isChosen = (name) => words.length === 0 || words.some((word) => name.includes(word));
const misses = uncovered().map((name) => `${name} is not measured`);

/** Makes each size of a text once. */
function textsOf(make) {
  const made = {};
  return (size) => {
    made[size] ??= make(size);
    return made[size];
  };
}

/** The checks must fail on what is known to be slow, or their passing means nothing. */
async function checkControls() {
  const recount = (text) => {
    for (let end = 0; end < text.length; end += 500) countGraphemes(text.slice(0, end));
  };
  const flags = textsOf(inputs.flags);
  const quadratic = await checkLinear(recount, flags, SIZES);
  const linear = await checkConstant(countGraphemes, flags, SIZES.slice(1));
  console.log(`A planted quadratic ${quadratic.fault}; a count, posing as an early exit, ${linear.fault}.`);
  if (!quadratic.fault || !linear.fault) misses.push("a slow control passed");
}

async function report(title, table, check, sizes, shape = (text) => text) {
  const chosen = Object.entries(table).filter(([name]) => isChosen(name));
  if (chosen.length === 0) return;
  const rows = [];
  for (const [input, make] of Object.entries(inputs)) {
    const textOf = textsOf((size) => shape(make(size)));
    const results = [];
    for (const [name, run] of chosen) {
      const result = await check(run, textOf, sizes);
      results.push({ name, ...result });
      if (result.fault) misses.push(`${name} on ${input} ${result.fault}`);
    }
    const { slow, name } = results.reduce((kept, result) => (result.slow > kept.slow ? result : kept));
    rows.push([input, `${figure(slow)} ms, ${name}`]);
  }
  console.log(`\n${title}: ${chosen.length}`);
  printTable(["Input", "Slowest on 500,000 code units"], rows);
}

function reportMemory() {
  console.log();
  for (const [input, most] of [
    ["prose", 0],
    ["flags", 4],
    ["refused matches", 4],
  ]) {
    const text = inputs[input](1e6);
    const cost = Math.max(0, indexCost(input === "prose" ? flat(text.replace(/[^ -~]/g, "")) : text)).toFixed(
      1,
    );
    console.log(`Random access to ${input} keeps ${cost} bytes a cluster.`);
    if (Number(cost) > most) misses.push(`random access to ${input} keeps over ${most} bytes a cluster`);
  }
  const kept = keptByResults();
  console.log(`Short cuts of 20 MB texts keep ${figure(kept)} MB alive.`);
  if (kept > 5) misses.push("a short result keeps its input alive");
  const inUse = streamMemory();
  console.log(
    `MB in use after each tenth of a 1 GB stream: ${inUse.map((size) => size.toFixed(1)).join(", ")}`,
  );
  if (inUse.at(-1) > inUse[0] + 1) misses.push("a stream's memory grows");
}

console.log(machine);
await checkControls();
await report("Early exits", earlyExits, checkConstant, SIZES.slice(1), (text) => flat(EDGE + text + EDGE));
await report("Operations", { ...earlyExits, ...operations }, checkLinear, SIZES);
misses.push(...reportMarkup(isChosen));
if (isChosen("markdown shapes")) misses.push(...reportMarkdown());
if (isChosen("memory")) reportMemory();
console.log(["", ...misses, `${misses.length} failed`].join("\n"));
process.exitCode = misses.length > 0 ? 1 : 0;
