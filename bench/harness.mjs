// Times several contenders in turn, over and over, so that a slow moment of the machine hits them all.

import { cpus } from "node:os";
import { do_not_optimize as keep, measure } from "mitata";

const ROUNDS = 15;
/** No `gc`: mitata would force one by allocating a gigabyte, and the collector would then run beside the samples. */
const ROUND = { gc: false, min_cpu_time: 3e6, min_samples: 3, warmup_samples: 1, batch_threshold: 0 };

/** Calls `run` on each text. Each contender gets its own copy of this loop, so that none shares a call site. */
export function loopOver(run) {
  return new Function(
    "run",
    "keep",
    `// ${Math.random()}\nreturn (texts) => { for (const text of texts) keep(run(text)); }`,
  )(run, keep);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * For each loop, the nanoseconds of one pass over `texts`. A shared machine's speed drifts, so each loop is compared
 * with the first within a round, and the median of those ratios counts.
 */
export async function race(loops, texts, count = ROUNDS) {
  const rounds = [];
  while (rounds.length < count) {
    const times = [];
    for (const loop of loops) times.push((await measure(() => loop(texts), ROUND)).p50);
    rounds.push(times);
  }
  const first = median(rounds.map(([time]) => time));
  return loops.map((_, index) => first * median(rounds.map((times) => times[index] / times[0])));
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const figure = (value) => (value >= 10 ? value.toFixed(0) : value.toFixed(value >= 0.1 ? 1 : 2));

export const machine = `Node ${process.versions.node}, ${cpus()[0].model.trim()}, ${cpus().length} cores`;

export function printTable(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(["", line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n"));
}
