// `npm run bench -- costs`: the floor, coloured text, throughput, start-up, memory.

import { execFileSync } from "node:child_process";
import cliTruncate from "cli-truncate";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrap } from "fast-wrap-ansi";
import { countGraphemes, truncate } from "grapheme-string";
import { graphemes, lineBreaks, sentences, words } from "grapheme-string/segment";
import * as terminal from "grapheme-string/terminal";
import sliceAnsi from "slice-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { flat, GROUPS, workloads } from "./corpus.mjs";
import { figure, geometricMean, loopOver, machine, median, printTable, race } from "./harness.mjs";

function bareLoop(text) {
  let sum = 0;
  for (let offset = 0, { length } = text; offset < length; offset++)
    sum += String.prototype.charCodeAt.call(text, offset);
  return sum;
}

/** For each row, `ratio` of our time and the least of the others', as a mean for each group. */
async function compare(header, rows, prepare, ratio) {
  const table = [];
  for (const [name, against, ...contenders] of rows) {
    const loops = contenders.map(loopOver);
    const ratios = Object.fromEntries(GROUPS.map((group) => [group, []]));
    for (const { group, texts } of workloads) {
      const [ours, ...others] = await race(loops, prepare(texts));
      ratios[group].push(ratio(ours, Math.min(...others)));
    }
    table.push([name, against, ...GROUPS.map((group) => figure(geometricMean(ratios[group])))]);
  }
  printTable([...header, "Plain", "World", "Emoji"], table);
}

const overheads = () =>
  compare(
    ["Time of", "Over that of"],
    [
      ["countGraphemes", "a bare charCodeAt loop", countGraphemes, bareLoop],
      [
        "a width option beside the limit",
        "one inside it",
        (text) => truncate(text, { width: 20 }, { ambiguousWidth: 2 }),
        (text) => truncate(text, { width: 20, ambiguousWidth: 2 }),
      ],
    ],
    (texts) => texts,
    (ours, other) => ours / other,
  );

/** Every other word in red, and the whole in bold. */
const coloured = (text) => flat(`\x1b[1m${text.replace(/(\S+ )(\S+)/g, "$1\x1b[31m$2\x1b[39m")}\x1b[22m`);

const terminalLeads = () =>
  compare(
    ["Coloured text", "Times faster than"],
    [
      [
        "displayWidth",
        "string-width, fast-string-width",
        terminal.displayWidth,
        stringWidth,
        fastStringWidth,
      ],
      [
        "truncateColumns",
        "cli-truncate",
        (text) => terminal.truncateColumns(text, 20, { ellipsis: "…" }),
        (text) => cliTruncate(text, 20),
      ],
      [
        "sliceColumns",
        "slice-ansi",
        (text) => terminal.sliceColumns(text, 5, 20),
        (text) => sliceAnsi(text, 5, 20),
      ],
      [
        "wrap",
        "wrap-ansi, fast-wrap-ansi",
        (text) => terminal.wrap(text, 40),
        (text) => wrapAnsi(text, 40, { hard: true }),
        (text) => fastWrap(text, 40, { hard: true }),
      ],
    ],
    (texts) => texts.slice(0, 20).map(coloured),
    (ours, other) => other / ours,
  );

async function throughput() {
  const paragraphs = workloads.filter(({ name }) => name.endsWith("paragraphs"));
  const text = flat(paragraphs.flatMap(({ texts }) => texts).join("\n"));
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, at) =>
    bytes.subarray(at * 65_536, (at + 1) * 65_536),
  );
  const rows = [];
  for (const [name, segmenter] of Object.entries({ graphemes, words, sentences, lineBreaks })) {
    const uses = [
      () => segmenter.count(text),
      () => segmenter.count(bytes),
      () => chunks.map(segmenter.scanner().push),
      async () => {
        for await (const _ of ReadableStream.from(chunks).pipeThrough(segmenter.stream()));
      },
    ];
    rows.push([name, ...(await race(uses)).map((time) => figure((1000 * bytes.length) / time))]);
  }
  printTable(["MB/s of UTF-8", "Count a string", "Count bytes", "Scanner", "Web stream"], rows);
}

/** Each in a new process, by turns. The loader's own start is not counted. */
function startUp() {
  const timeOf = (name, entry) => {
    const code = `await import("./examples/udhr.mjs");
      const start = performance.now();
      (await import("${entry}")).${name}("日本語 👍🏽");
      console.log(performance.now() - start);`;
    return Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8" }));
  };
  const runs = Array.from({ length: 21 }, () => [
    timeOf("displayWidth", "grapheme-string"),
    timeOf("default", "string-width"),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(runs.map((run) => run[side])));
  const share = (ours / theirs).toFixed(2);
  console.log(
    `\nImport and first call: ${figure(ours)} ms, ${share} of string-width's ${figure(theirs)} ms.`,
  );
}

/** Each in a new process. */
function tableMemory() {
  const uses = [
    'countGraphemes("山")',
    'truncate("山山", { width: 3 })',
    'wrap("山 山", 3)',
    'excerpt("山 山", 2)',
    'highlight("山", "é", { fold: core.looseFold() })',
  ];
  const rows = uses.map((use) => {
    const code = `const core = await import("grapheme-string");
      const inUse = () => (gc(), gc(), process.memoryUsage().arrayBuffers);
      const before = inUse();
      core.${use};
      console.log(inUse() - before);`;
    const bytes = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", code], {
      encoding: "utf8",
    });
    return [use.split("(")[0], figure(bytes / 1e6)];
  });
  printTable(["After a first call of", "MB of tables"], rows);
}

console.log(machine);
for (const part of [overheads, terminalLeads, throughput, startUp, tableMemory]) {
  if (process.argv.length === 2 || process.argv.includes(part.name)) await part();
}
