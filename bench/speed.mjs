// `npm run bench -- speed`: the built package against its peers. Each figure is the fastest peer's time over ours.
// Words choose jobs by name; --each prints every workload; --chart draws docs/performance.svg.

import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.mjs";
import { GROUPS, mixedStrings, workloads } from "./corpus.mjs";
import { figure, geometricMean, loopOver, machine, printTable, race } from "./harness.mjs";
import { jobs } from "./jobs.mjs";

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { each: { type: "boolean" }, chart: { type: "boolean" } },
});

const chosen = jobs
  .filter(({ name }) => names.length === 0 || names.some((part) => name.includes(part)))
  .map((job) => ({
    prepare: (text) => text,
    ...job,
    loops: [job.ours, ...Object.values(job.peers)].map(loopOver),
  }));

async function run(job) {
  const results = [];
  for (const workload of workloads) {
    const [ours, ...peers] = await race(job.loops, workload.texts.map(job.prepare));
    const ratio = Math.min(...peers) / ours;
    results.push({ ...workload, ratio });
    const each = (time) => `${figure(time / workload.texts.length)} ns`;
    if (flags.each)
      console.log(
        `${job.name}, ${workload.name}: ${each(ours)} against ${each(Math.min(...peers))}, ${figure(ratio)}`,
      );
  }
  const means = GROUPS.map((group) =>
    geometricMean(results.filter((result) => result.group === group).map(({ ratio }) => ratio)),
  );
  return {
    ...job,
    means,
    worst: results.reduce((least, result) => (result.ratio < least.ratio ? result : least)),
  };
}

async function report(title) {
  console.log(`\n${title}`);
  const results = [];
  for (const job of chosen) results.push(await run(job));
  printTable(
    ["Job", "Peer", "Plain", "World", "Emoji", "Worst workload"],
    results.map(({ name, peers, means, goals, worst }) => [
      name,
      Object.keys(peers).join(", "),
      ...means.map((mean, at) =>
        mean >= goals[at] ? figure(mean) : `${mean.toFixed(2)} (goal ${goals[at]})`,
      ),
      `${figure(worst.ratio)}, ${worst.name}`,
    ]),
  );
  return results;
}

console.log(machine);
const fresh = await report("On flat strings:");
if (flags.chart) writeFileSync(new URL("../docs/performance.svg", import.meta.url), drawChart(fresh, GROUPS));

for (let pass = 0; pass < 5; pass++)
  for (const { loops, prepare } of chosen) for (const loop of loops) loop(mixedStrings().map(prepare));
await report("After a warm-up on sliced and concatenated strings:");
