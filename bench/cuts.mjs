// `npm run bench -- cuts`: every kind of cut on labels of 60 characters, as time over that of the plainest one.

import { truncate } from "grapheme-string";
import { longLabels } from "./corpus.mjs";
import { figure, geometricMean, loopOver, machine, printTable, race } from "./harness.mjs";

const plainest = (text) => truncate(text, 20, { ellipsis: "…" });

const CALLS = [
  ["another ellipsis", 2, (text) => truncate(text, 20, { ellipsis: " [more]" })],
  ["`codePoints`", 2, (text) => truncate(text, { codePoints: 20 }, { ellipsis: "…" })],
  ["two units", 3.5, (text) => truncate(text, { graphemes: 20, bytes: 64 }, { ellipsis: "…" })],
  ['`position: "start"`', 4, (text) => truncate(text, 20, { ellipsis: "…", position: "start" })],
  ['`"middle"`', 5, (text) => truncate(text, 20, { ellipsis: "…", position: "middle" })],
  ['`"middle"`, by width', 6, (text) => truncate(text, { width: 20 }, { ellipsis: "…", position: "middle" })],
];

const loops = [plainest, ...CALLS.map(([, , call]) => call)].map(loopOver);
const results = [];
for (const { name, texts } of longLabels) {
  const [first, ...others] = await race(loops, texts);
  results.push({ name, time: first / texts.length, ratios: others.map((time) => time / first) });
}

console.log(
  `${machine}\n\nThe plainest cut takes ${figure(geometricMean(results.map(({ time }) => time)))} ns.`,
);
printTable(
  ["Call", "Time over the plainest", "Goal", "Worst text"],
  CALLS.map(([call, goal], index) => {
    const ratioOf = ({ ratios }) => ratios[index];
    const mean = geometricMean(results.map(ratioOf));
    const worst = results.reduce((most, result) => (ratioOf(result) > ratioOf(most) ? result : most));
    return [
      call,
      figure(mean),
      mean <= goal ? goal : `MISSES ${goal}`,
      `${figure(ratioOf(worst))}, ${worst.name}`,
    ];
  }),
);
