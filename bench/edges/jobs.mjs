// Each job of the terminal, HTML and token entries: its name, what it is set beside, how a text becomes its input, our
// call, and the others'.

import { stripVTControlCharacters } from "node:util";
import cliTruncate from "cli-truncate";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrap } from "fast-wrap-ansi";
import sliceAnsi from "slice-ansi";
import { eng, removeStopwords } from "stopword";
import stringWidth from "string-width";
import clipper from "text-clipper";
import wrapAnsi from "wrap-ansi";
// By its path, since a rival brings an older version into this folder.
import { Parser } from "../../node_modules/htmlparser2/dist/index.js";
import { flat } from "../corpus.mjs";

const asItIs = (text) => text;
const coloured = (text) => flat(`\x1b[1m${text.replace(/(\S+ )(\S+)/g, "$1\x1b[31m$2\x1b[39m")}\x1b[22m`);
const inRows = (text) =>
  Array.from({ length: 5 }, (_, row) => [
    `\x1b[32m${row}\x1b[39m`,
    flat(text.slice(5 * row, 5 * row + 30)),
    "ok",
  ]);
const marked = (text) =>
  flat(`<p>${text.replace(/(.{10})(.{10})(.{15})(.{10})/gu, '$1<b>$2</b>$3 &amp; <a href="/x">$4</a>')}</p>`);

const padded = (text, width) => text + " ".repeat(Math.max(0, width - fastStringWidth(text)));

function handBox(text) {
  const lines = fastWrap(text, 40, { hard: true }).split("\n");
  const rule = "─".repeat(42);
  return [`┌${rule}┐`, ...lines.map((line) => `│ ${padded(line, 40)} │`), `└${rule}┘`].join("\n");
}

function handTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => fastStringWidth(row[column]))));
  return rows.map((row) => row.map((cell, column) => padded(cell, widths[column])).join("  ")).join("\n");
}

function parsedText(html) {
  let text = "";
  const ontext = (more) => {
    text += more;
  };
  new Parser({ ontext }).end(html);
  return text;
}

const segmenter = new Intl.Segmenter("en", { granularity: "word" });
const segments = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const mapped = (change) => (text) => segments(text).map(change);
const ENGLISH = new Map([
  ["don't", "do not"],
  ["nodejs", "node.js"],
  ["everyone", "all"],
]);
const lookedUp = mapped((word) => ENGLISH.get(word.toLowerCase()) ?? word);
const stemmer = (word) => (word.endsWith("s") ? word.slice(0, -1) : word);

function terminalJobs({ box, displayWidth, pad, sliceColumns, stripEscapes, table, truncateColumns, wrap }) {
  const middle = { ellipsis: "…", position: "middle" };
  return [
    ["stripEscapes", "Node's stripVTControlCharacters", coloured, stripEscapes, stripVTControlCharacters],
    ["displayWidth", "string-width, fast-string-width", coloured, displayWidth, stringWidth, fastStringWidth],
    ["pad", "fast-string-width and spaces", coloured, (text) => pad(text, 70), (text) => padded(text, 70)],
    [
      "truncateColumns",
      "cli-truncate",
      coloured,
      (text) => truncateColumns(text, 20, { ellipsis: "…" }),
      (text) => cliTruncate(text, 20),
    ],
    [
      "truncateColumns in the middle",
      "cli-truncate",
      coloured,
      (text) => truncateColumns(text, 20, middle),
      (text) => cliTruncate(text, 20, { position: "middle" }),
    ],
    [
      "sliceColumns",
      "slice-ansi",
      coloured,
      (text) => sliceColumns(text, 5, 20),
      (text) => sliceAnsi(text, 5, 20),
    ],
    [
      "wrap",
      "wrap-ansi, fast-wrap-ansi",
      coloured,
      (text) => wrap(text, 40),
      (text) => wrapAnsi(text, 40, { hard: true }),
      (text) => fastWrap(text, 40, { hard: true }),
    ],
    ["box", "fast-wrap-ansi and a frame", coloured, (text) => box(text, { width: 44 }), handBox],
    ["table", "fast-string-width and spaces", inRows, (rows) => table(rows), handTable],
  ];
}

function htmlJobs({ chunkHtml, truncateHtml, visibleText }) {
  return [
    ["visibleText", "htmlparser2's text", marked, visibleText, parsedText],
    [
      "truncateHtml",
      "text-clipper",
      marked,
      (html) => truncateHtml(html, 40, { ellipsis: "…" }),
      (html) => clipper.default(html, 40, { html: true }),
    ],
    ["chunkHtml", "htmlparser2's text alone", marked, (html) => chunkHtml(html, 100), parsedText],
  ];
}

function tokenJobs({ tokenize, tokenizeHtml, ...filters }) {
  const job = (name, filter, other) => [
    name,
    "Intl.Segmenter and a map",
    asItIs,
    (text) => tokenize(text).pipe(filter).toArray(),
    other,
  ];
  return [
    ["tokenize", "Intl.Segmenter", asItIs, (text) => tokenize(text).toArray(), segments],
    ["tokenize, iterated", "Intl.Segmenter", asItIs, (text) => [...tokenize(text)], segments],
    [
      "tokenize's words",
      "a RegExp of letters",
      asItIs,
      (text) => tokenize(text).words().toArray(),
      (text) => [...text.matchAll(/[\p{L}\p{M}\p{N}]+/gu)],
    ],
    job(
      "lowerCase",
      filters.lowerCase(),
      mapped((word) => word.toLowerCase()),
    ),
    job(
      "normalize",
      filters.normalize(),
      mapped((word) => word.normalize()),
    ),
    job(
      "asciiFold",
      filters.asciiFold(),
      mapped((word) => word.normalize("NFD").replace(/\p{M}/gu, "")),
    ),
    job("stem", filters.stem(stemmer), mapped(stemmer)),
    job("stopWords", filters.stopWords(eng), (text) => removeStopwords(segments(text), eng)),
    job("synonyms", filters.synonyms(ENGLISH, { ignoreCase: true }), lookedUp),
    job("techTerms", filters.techTerms(), lookedUp),
    job("contractions", filters.contractions(), lookedUp),
    job("handles", filters.handles(), segments),
    job("hashtags", filters.hashtags(), segments),
    [
      "filters made for each text",
      "Intl.Segmenter and a map",
      asItIs,
      (text) => tokenize(text).pipe(filters.contractions(), filters.techTerms()).toArray(),
      lookedUp,
    ],
    [
      "tokenizeHtml",
      "htmlparser2 and Intl.Segmenter",
      marked,
      (html) => tokenizeHtml(html).toArray(),
      (html) => segments(parsedText(html)),
    ],
  ];
}

/** `entries` has the exports of all four entries. */
export const jobsOf = (entries) => [...terminalJobs(entries), ...htmlJobs(entries), ...tokenJobs(entries)];
