// `npm run bench -- search`: `highlight` against the usual way to ignore accents, and what `snippet` costs in a long text.

import { highlight, looseFold, snippet } from "grapheme-string";
import { english, flat, mixedStrings, typedFrom, workloads } from "./corpus.mjs";
import { figure, loopOver, machine, median, printTable, race } from "./harness.mjs";

const LABELS = 10_000;
/** The most time that `highlight` may take, as a multiple of the usual way's. */
const GOAL = 2;

const strip = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const hasMatch = (parts) => parts.some((part) => part.isMatch);

const options = { fold: looseFold() };
const typeAhead = { ...options, partial: true };
for (const text of mixedStrings()) for (const each of [options, typeAhead]) highlight(text, "the", each);

console.log(machine);
const rows = [];
for (const { name, texts } of workloads.filter(({ name }) => name.endsWith("labels"))) {
  const labels = Array.from({ length: LABELS }, (_, index) => flat(texts[index % texts.length]));
  for (const query of [typedFrom(texts, 1), typedFrom(texts, 4)]) {
    // The usual way folds the query once, not for each label.
    const key = strip(query);
    const contenders = [
      (label) => strip(label).includes(key),
      (label) => hasMatch(highlight(label, query, options)),
      (label) => hasMatch(highlight(label, query, typeAhead)),
    ];
    const [usual, whole, partial] = await race(contenders.map(loopOver), labels);
    const times = [usual / 1e6, whole / 1e6, whole / usual, partial / usual].map(figure);
    const found = labels.filter(contenders[1]).length;
    rows.push([name, query, found, ...times, whole / usual <= GOAL ? "" : `MISSES ${GOAL}`]);
  }
}
printTable(["10,000", "Query", "Found", "Usual, ms", "`highlight`, ms", "Ratio", "With `partial`", ""], rows);

// A fold remembers each cluster that it has met, so a new one is timed on its first pass over labels that all differ.
let foldsMade = 0;
const firstPasses = workloads
  .filter(({ name }) => name.endsWith("labels"))
  .map(({ name, texts }) => {
    const query = typedFrom(texts, 4);
    const timePass = (match) => {
      const start = performance.now();
      for (const label of texts) highlight(label, query, match);
      return performance.now() - start;
    };
    const passes = Array.from({ length: 15 }, () => {
      // Each letter to keep makes a new fold, and no text here has these.
      const match = { fold: looseFold({ keep: String.fromCharCode(0xa500 + foldsMade++) }) };
      return [timePass(match), timePass(match)];
    });
    return [
      `${texts.length} ${name}`,
      ...[0, 1].map((pass) => figure(median(passes.map((times) => times[pass])))),
    ];
  });
printTable(["With a new fold", "First pass, ms", "Second, ms"], firstPasses);

const prose = english.join("\n");
const proseOf = (length) => prose.repeat(Math.ceil(length / prose.length)).slice(0, length);
const costs = [];
for (const offset of [100, 10_000, 1_000_000]) {
  const start = `${proseOf(offset)} Łódź `;
  const [short, long] = [offset + 500, 10_000_000].map((length) => flat(start + proseOf(length - offset)));
  const loops = [short, long].map((text) => loopOver(() => snippet(text, "lodz", 120, options)));
  const [alone, inLong] = await race(loops, [""]);
  costs.push([offset, ...[alone / 1e6, inLong / 1e6, inLong / alone].map(figure)]);
}
printTable(["`snippet`, match at", "Text ends soon after, ms", "Text of 10 MB, ms", "Ratio"], costs);
