// `npm run bench -- NAME`: runs one benchmark on the built package. What follows the name goes to the benchmark.

import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { install } from "../scripts/install.mjs";

const BENCHMARKS = {
  speed: { about: "the core beside its fastest peers" },
  cuts: { about: "every kind of cut beside the plainest" },
  value: {
    about: "each method of the value type beside what a user would otherwise write",
    node: ["bench/value/index.mjs"],
  },
  costs: { about: "the floor, coloured text, throughput, start-up and memory" },
  labels: { about: "excerpts of short and long texts" },
  search: { about: "highlights and snippets" },
  edges: {
    about: "each function of the terminal, HTML and token entries, and the command",
    node: ["bench/edges/index.mjs"],
  },
  html: { about: "cutting HTML" },
  markdown: { about: "cutting Markdown" },
  editor: { about: "a keystroke in a long document" },
  fit: { about: "fitted labels and cards in Chromium", node: ["--import=tsx", "bench/fit/index.mjs"] },
  scale: {
    about: "how time and memory grow on awkward text",
    node: ["--expose-gc", "--max-old-space-size=512", "bench/scale/index.mjs"],
  },
  size: {
    about: "the bytes that an import adds to a bundle; --record saves them",
    node: ["--import=tsx", "bench/size/index.mjs"],
    needsRivals: false,
  },
};

const [name, ...args] = process.argv.slice(2);

if (!Object.hasOwn(BENCHMARKS, name)) {
  if (name) console.error(`There is no benchmark named ${JSON.stringify(name)}.`);
  console.error("Usage: npm run bench -- NAME\n");
  for (const [known, { about }] of Object.entries(BENCHMARKS)) console.error(`  ${known.padEnd(10)}${about}`);
  process.exit(2);
}

const { node = [`bench/${name}.mjs`], needsRivals = true } = BENCHMARKS[name];
if (needsRivals) {
  install("bench");
  // A folder with a manifest of its own cannot import this package by name without a link to it.
  const link = "bench/node_modules/grapheme-string";
  if (!existsSync(link)) symlinkSync(resolve("."), link, "junction");
}
process.exitCode = spawnSync(process.execPath, [...node, ...args], { stdio: "inherit" }).status ?? 1;
