// Unicode's conformance cases, samples with known answers, and every code point.
// Like all that the engines run, it uses nothing but the language and the package: QuickJS has no Intl and no TextEncoder.

import "grapheme-string/intl/polyfill";
import {
  chunk,
  displayWidth,
  excerpt,
  GraphemeString,
  gs,
  initials,
  lengthRule,
  pad,
  shortenUrl,
  truncate,
  wrap,
} from "grapheme-string";
import { applyEdit } from "grapheme-string/forms";
import { Segmenter } from "grapheme-string/intl";
import { backspace, countWords, graphemes, lineBreaks, sentences, words } from "grapheme-string/segment";
import { box, truncateColumns } from "grapheme-string/terminal";
import { asciiFold, techTerms, tokenize } from "grapheme-string/tokens";
import { tokenizeHtml } from "grapheme-string/tokens/html";
import {
  distance,
  foldCase,
  generalCategory,
  script,
  titleCase,
  truncateUtf8,
} from "grapheme-string/unicode";
import { encode } from "./answers.mjs";

const SEGMENTERS = { Grapheme: graphemes, Word: words, Sentence: sentences, Line: lineBreaks };

const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** As a string, backward, through a scanner a code unit at a time, and as bytes. */
function passes(segmenter, segments) {
  const text = segments.join("");
  const backward = [];
  for (let end = text.length; end > 0; end -= backward[0].length)
    backward.unshift(text.slice(segmenter.previous(text, end), end));
  const scanner = segmenter.scanner();
  const scanned = [...text.split("").flatMap((unit) => scanner.push(unit)), ...scanner.end()];
  return (
    [segmenter.split(text), backward, scanned].every((found) => isSame(found, segments)) &&
    (!gs(text).isWellFormed() || isSame(segmenter.split(encode(text)), segments.map(encode))) &&
    (segmenter !== graphemes || isSame([gs(text).length, gs(text).toArray()], [segments.length, segments]))
  );
}

/** One number for what `read` says of every code point. */
function fingerprint(read) {
  let hash = 0;
  for (let codePoint = 0; codePoint < 0x110000; codePoint++) {
    const answer = String(read(String.fromCodePoint(codePoint), codePoint));
    for (let index = 0; index < answer.length; index++)
      hash = (Math.imul(hash, 31) + answer.charCodeAt(index)) | 0;
  }
  return hash;
}

function errorOf(call) {
  try {
    return call();
  } catch ({ name, message }) {
    return `${name}: ${message}`;
  }
}

const segmentsOf = (segmenter, text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

async function* chunks() {
  yield "Łó";
  yield "dź ok";
}

async function textsOf(tokens) {
  const texts = [];
  for await (const { text } of tokens) texts.push(text);
  return texts;
}

/** Each is an answer, and what it should be. */
const samples = async () => [
  [gs("👨‍👩‍👧 café").length, 6],
  [new Proxy(gs("a👍🏽"), {}).length, 2],
  [Object.assign(Object.create(GraphemeString.prototype), gs("a👍🏽")).slice(1).text, "👍🏽"],
  [
    [GraphemeString.name, Segmenter.name],
    ["GraphemeString", "Segmenter"],
  ],
  [[...gs("a👍🏽")], ["a", "👍🏽"]],
  [await textsOf(tokenize(chunks()).pipe(asciiFold())), ["Lodz", " ", "ok"]],
  [truncate("\u202ba\u202c\u2067bcd", 6, { balanceBidi: true }), "\u202ba\u202c\u2067b\u2069"],
  [gs("🇦🇺🇸🇪").includes("🇺🇸"), false],
  [gs("Straße é").replaceAll(["SS", "e"], "_", { ignoreCase: true, ignoreAccents: true }).text, "Stra__ _"],
  [gs("a👍🏽b").split(/👍🏽/u).join(), "a,b"],
  [truncate("さしすせそ", { width: 7 }, { ellipsis: "…", position: "middle" }), "さし…そ"],
  [chunk("añb🇳🇿", { bytes: 8 }), ["añb", "🇳🇿"]],
  [pad("日本", 6, { fill: "." }), "日本.."],
  [wrap("今日は晴れ。明日は雨。", 10), ["今日は晴", "れ。明日は", "雨。"]],
  [initials("Dr. élan Holt 👩🏽‍💻"), "ÉH"],
  [excerpt("New post,\nhttps://example.com/a", 20), "New post…"],
  [shortenUrl("https://a.org/%E6%97%A5%E6%9C%AC", 17), "a.org/日本"],
  [lengthRule({ max: { bytes: 4 } }).check("👋🏽").remaining, { bytes: -4 }],
  [errorOf(() => truncate("a", -1)), "RangeError: limit must be a whole number, 0 or more; got -1"],
  [
    [countWords("It's 3.5 km."), backspace("a🇳🇿", 5)],
    [3, 1],
  ],
  [segmentsOf(new Segmenter("en", { granularity: "word" }), "can't go"), ["can't", " ", "go"]],
  [segmentsOf(new Intl.Segmenter(), "🇳🇿é"), ["🇳🇿", "é"]],
  [truncateColumns("\x1b[31m日本語\x1b[39m", 5, { ellipsis: "…" }), "\x1b[31m日本…\x1b[39m"],
  [box("日", { border: "ascii" }), "+----+\n| 日 |\n+----+"],
  [applyEdit({ value: "abcd", start: 2, end: 2, text: "XY" }, 5), { value: "abXcd", caret: 3 }],
  [
    [titleCase("ǆungla"), distance("👍🏽ok", "👍ok"), truncateUtf8(encode("añ"), 2).length],
    ["ǅungla", 1, 1],
  ],
  [tokenize("Łódź likes NodeJS").pipe(techTerms(), asciiFold()).join(), "Lodz likes node.js"],
  [tokenizeHtml("<b title=é>café</b> &amp;").pipe(asciiFold()).join(), "<b title=é>cafe</b> &amp;"],
];

/** `cases` has the segments of each conformance case, by kind. */
export async function runSuite(cases) {
  const passed = Object.entries(cases).map(([kind, list]) => [
    kind,
    list.filter((segments) => passes(SEGMENTERS[kind], segments)).length,
  ]);
  return {
    passed: Object.fromEntries(passed),
    samples: await samples(),
    fingerprints: {
      width: fingerprint((character) => displayWidth(character)),
      caseFolding: fingerprint(foldCase),
      properties: fingerprint((_, codePoint) => generalCategory(codePoint) + script(codePoint)),
    },
  };
}
