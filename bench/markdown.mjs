// `npm run bench -- markdown`: what Markdown costs. Name `speed` or `memory` to run only that.

import { execFileSync } from "node:child_process";
import { MarkdownTextSplitter } from "@langchain/textsplitters";
import { GFM, parser } from "@lezer/markdown";
import { chunkdown } from "chunkdown";
import { chunkMarkdown, markdownChunker, stripMarkdown, truncateMarkdown } from "grapheme-string/markdown";
import { readmes as named } from "../property-tests/markdown/readmes.mjs";
import { figure, machine, median, printTable } from "./harness.mjs";

const readmes = named.map(({ text }) => text);
const codeUnits = 2000;
const ROUNDS = 15;

/** Milliseconds of processor time. */
async function time(call) {
  const before = process.cpuUsage();
  await call();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function speed() {
  const lezer = parser.configure(GFM);
  const splitter = chunkdown({ chunkSize: codeUnits, maxRawSize: codeUnits });
  const langChain = new MarkdownTextSplitter({ chunkSize: codeUnits, chunkOverlap: 0 });
  const bites = new Map(readmes.map((text) => [text, text.match(/[\s\S]{1,4}/g)]));
  const stream = (text) => {
    const chunker = markdownChunker({ codeUnits });
    for (const bite of bites.get(text)) chunker.push(bite);
    chunker.end();
  };
  const jobs = [
    ["a bare Lezer parse", (text) => lezer.parse(text), "splits nothing"],
    ["`chunkMarkdown`", (text) => chunkMarkdown(text, { codeUnits }), "footnotes"],
    ["the same, by graphemes", (text) => chunkMarkdown(text, codeUnits), ""],
    [
      "`markdownChunker`, four characters at a time",
      stream,
      "a link whose definition comes later is brackets",
    ],
    [
      "LangChain",
      (text) => langChain.splitText(text),
      "fences, emphasis, links, references, headers, list numbers",
    ],
    ["`stripMarkdown`", (text) => stripMarkdown(text), ""],
    ["`truncateMarkdown` to 300", (text) => truncateMarkdown(text, 300, { ellipsis: "…" }), ""],
  ];
  const pass = (job) =>
    time(async () => {
      for (const text of readmes) await job(text);
    });

  // The machine's speed drifts, so each job is compared with the parse within a round.
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const times = [];
    for (const [, job] of jobs) times.push(await pass(job));
    rounds.push(times);
  }
  const parse = median(rounds.map(([first]) => first));
  const ratios = jobs.map((_, index) => median(rounds.map((times) => times[index] / times[0])));
  const rows = jobs.map(([name, , loses], index) => [
    name,
    figure(parse * ratios[index]),
    figure(ratios[index]),
    loses,
  ]);

  // It takes seconds, so it has a pass to warm up, and one to be timed.
  await pass((text) => splitter.split(text));
  const slow = await pass((text) => splitter.split(text));
  rows.push([
    "chunkdown",
    figure(slow),
    figure(slow / parse),
    "the source's own markers; fences, emphasis, links and rows, where `maxRawSize` holds it to the limit",
  ]);
  console.log(
    `\n${readmes.length} READMEs, ${Math.round(readmes.join("").length / 1000)} kB, in pieces of ${codeUnits}`,
  );
  printTable(["Job", "ms", "Over the parse", "Does not keep"], rows);
}

/** Each runs in a process whose heap is this small, and gives the most that it held after a collection. */
const HEAP_MB = 64;
const stream = (unit) => `
  const chunker = markdownChunker(2000);
  const bite = ${JSON.stringify(unit)}.repeat(100);
  for (let sent = 0, next = 0; sent < 100e6; sent += bite.length) {
    chunker.push(bite);
    if (sent > next) (next += 10e6), note();
  }`;
const MEMORY_JOBS = {
  "`truncateMarkdown`, 2 MB of items": `truncateMarkdown("- item a\\n".repeat(222222), 300); note();`,
  "`chunkMarkdown`, 2 MB of items": `const pieces = chunkMarkdown("- item a\\n".repeat(222222), 300); note();`,
  "a stream, 100 MB of paragraphs": stream(
    "Some **bold** words and [a link](https://example.com) in a paragraph.\n\n",
  ),
  "a stream, 100 MB of items": stream("- words and more words\n"),
};

function memory() {
  const rows = Object.entries(MEMORY_JOBS).map(([name, job]) => {
    const program = `
      import { chunkMarkdown, markdownChunker, truncateMarkdown } from "grapheme-string/markdown";
      const held = () => (gc(), process.memoryUsage().heapUsed / 1e6);
      const before = held();
      let most = 0;
      const note = () => (most = Math.max(most, held() - before));
      ${job}
      console.log(most);`;
    const flags = [
      "--expose-gc",
      `--max-old-space-size=${HEAP_MB}`,
      "--input-type=module",
      "--eval",
      program,
    ];
    return [name, figure(Number(execFileSync(process.execPath, flags)))];
  });
  printTable([`In a heap of ${HEAP_MB} MB`, "MB held"], rows);
}

console.log(machine);
const parts = { speed, memory };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
