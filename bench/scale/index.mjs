// `npm run bench:scale`: every operation on awkward text of 100,000 and 1,000,000 code units, in a heap of 512 MB.
// Words choose operations by name.

import { flat } from "../corpus.mjs";
import { figure, machine, printTable } from "../harness.mjs";
import { inputs } from "./inputs.mjs";
import { indexCost, streamMemory } from "./memory.mjs";
import { earlyExits, operations, uncovered } from "./operations.mjs";

const MOST_GROWTH = 15;
/** No growth, as closely as a clock can tell. */
const MOST_EXIT_GROWTH = 1.5;
const SIZES = [1e5, 1e6];
const EDGE = "Ordinary words at the end. ".repeat(20);

const words = process.argv.slice(2);
const isChosen = (name) => words.length === 0 || words.some((word) => name.includes(word));
const misses = uncovered().map((name) => `${name} is not measured`);

/** The milliseconds of a call, over at least `calls` of them and at least `least` milliseconds. */
async function time(run, text, calls, least) {
  await run(text);
  const start = performance.now();
  let made = 0;
  for (; made < calls || performance.now() - start < least; made++) {
    const result = run(text);
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / made;
}

/** A busy machine only ever adds time, so a figure over the goal is taken again and each size keeps its best. */
async function growthOf(run, [short, long], most, shortCalls = 10) {
  let [quick, slow] = [Infinity, Infinity];
  for (let round = 0; round < 8 && !(slow / quick <= most); round++) {
    // Ten short calls leave as much garbage as a long one, so that both pay for collecting it.
    quick = Math.min(quick, await time(run, short, shortCalls, 2));
    slow = Math.min(slow, await time(run, long, 1, 2));
  }
  return { growth: slow / quick, slow };
}

async function report(title, table, shape, most) {
  const chosen = Object.entries(table).filter(([name]) => isChosen(name));
  if (chosen.length === 0) return;
  const rows = [];
  for (const [input, make] of Object.entries(inputs)) {
    const texts = SIZES.map((size) => shape(make(size)));
    const results = [];
    for (const [name, run] of chosen) {
      const { growth, slow } = await growthOf(run, texts, most);
      results.push({ name, growth, slow });
      if (growth <= most) continue;
      // Tells a step in the collector's costs, after which this is near 4, from quadratic work, for which it is 16.
      const further = await growthOf(run, [texts[1], shape(make(4 * SIZES[1]))], 6, 1);
      misses.push(
        `${name} on ${input} grows ${figure(growth)} times, to ${figure(slow)} ms; ` +
          `then ${figure(further.growth)} times for four times that input`,
      );
    }
    const worst = (key) => results.reduce((kept, result) => (result[key] > kept[key] ? result : kept));
    const [steepest, slowest] = [worst("growth"), worst("slow")];
    rows.push([
      input,
      `${figure(steepest.growth)}, ${steepest.name}`,
      `${figure(slowest.slow)} ms, ${slowest.name}`,
    ]);
  }
  console.log(`\n${title}: ${chosen.length}`);
  printTable(["Input", "Most growth for ten times the input", "Slowest on the long input"], rows);
}

function reportMemory() {
  console.log();
  for (const [input, most] of [
    ["prose", 0],
    ["flags", 4],
    ["refused matches", 4],
  ]) {
    const text = inputs[input](SIZES[1]);
    const cost = Math.max(0, indexCost(input === "prose" ? flat(text.replace(/[^ -~]/g, "")) : text)).toFixed(
      1,
    );
    console.log(`Random access to ${input} keeps ${cost} bytes a cluster.`);
    if (Number(cost) > most) misses.push(`random access to ${input} keeps over ${most} bytes a cluster`);
  }
  const inUse = streamMemory();
  console.log(
    `MB in use after each tenth of a 1 GB stream: ${inUse.map((size) => size.toFixed(1)).join(", ")}`,
  );
  if (inUse.at(-1) > inUse[0] + 1) misses.push("a stream's memory grows");
}

console.log(machine);
await report("Early exits", earlyExits, (text) => flat(EDGE + text + EDGE), MOST_EXIT_GROWTH);
await report("Operations", { ...earlyExits, ...operations }, (text) => text, MOST_GROWTH);
if (isChosen("memory")) reportMemory();
console.log(["", ...misses, `${misses.length} over their goal`].join("\n"));
process.exitCode = misses.length > 0 ? 1 : 0;
