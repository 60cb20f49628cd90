// Every public operation that reads a text. A key starts with the name of what it calls.

import * as core from "grapheme-string";
import * as forms from "grapheme-string/forms";
import * as html from "grapheme-string/html";
import { Segmenter } from "grapheme-string/intl";
import * as markdown from "grapheme-string/markdown";
import * as segment from "grapheme-string/segment";
import * as terminal from "grapheme-string/terminal";
import * as tokens from "grapheme-string/tokens";
import { tokenizeHtml } from "grapheme-string/tokens/html";
import * as unicode from "grapheme-string/unicode";
import * as v from "valibot";
import { z } from "zod";

const { gs } = core;
const ellipsis = "…";
const post = core.lengthRule({ min: 1, max: { graphemes: 30, bytes: 300 } });
const loosely = { fold: core.looseFold() };
const half = (text) => text.length >> 1;

/** Encoding is no part of any operation, so the last text's bytes are kept. */
let encoded = {};
function bytesOf(text) {
  if (encoded.text !== text) encoded = { text, bytes: Buffer.from(text) };
  return encoded.bytes;
}

function drain(iterable) {
  let count = 0;
  for (const _ of iterable) count++;
  return count;
}

/** One operation for each of `variants`. */
const each = (name, variants, run) =>
  Object.fromEntries(
    Object.entries(variants).map(([key, value]) => [`${name} ${key}`, (text) => run(text, value)]),
  );

/** The exports of an entry that have these names, each passed through `use`. */
const pick = (entry, names, use = (value) => value) =>
  Object.fromEntries(names.map((name) => [name, use(entry[name])]));

const named = (...names) => Object.fromEntries(names.map((name) => [name, name]));
const UNITS = named("graphemes", "codePoints", "codeUnits", "bytes", "width");
const POSITIONS = named("end", "start", "middle");

/** Each finds only refused matches in at least one input. */
const PATTERNS = {
  text: ["e"],
  flag: ["🇺🇸"],
  "long text": ["🇺🇸🇪🇦".repeat(20)],
  folded: ["E\u0301👍", { ignoreCase: true, canonical: true }],
  list: [["e", "👍", " "]],
  RegExp: [/e|👍|🇺🇸/gu],
  "RegExp that fails after marks": [/\p{M}+x/gu],
  function: [(cluster) => cluster === " "],
};

/** These read only the end that they need, so what lies further in must cost nothing. */
export const earlyExits = {
  gs,
  "at 0": (text) => gs(text).at(0),
  "at -1": (text) => gs(text).at(-1),
  startsWith: (text) => gs(text).startsWith("a", { ignoreCase: true }),
  endsWith: (text) => gs(text).endsWith("a", { ignoreCase: true }),
  "backward once": (text) => gs(text).backward().next(),
  "sliceGraphemes ends": (text) => core.sliceGraphemes(text, 0, 9) + core.sliceGraphemes(text, -9),
  ...each("fits", UNITS, (text, unit) => core.fits(text, { [unit]: 20 })),
  ...each("truncate", POSITIONS, (text, position) =>
    core.truncate(text, { width: 20 }, { ellipsis, position }),
  ),
  "cut at words": (text) => core.cut(text, 20, { ellipsis, boundary: segment.words }),
  excerpt: (text) => core.excerpt(text, 20),
  "snippet near the start": (text) => core.snippet(text, "WORDS", 20, loosely),
  "wrap a few lines": (text) => core.wrap(text, 20, { maxLines: 3, ellipsis }),
  "truncateHtml near the start": (text) => html.truncateHtml(text, 20, { ellipsis }),
  "lengthRule test": (text) => post.test(text),
  "truncateColumns end": (text) => terminal.truncateColumns(text, 20, { ellipsis }),
  "sliceColumns start": (text) => terminal.sliceColumns(text, 2, 20),
  "words next": (text) => segment.words.next(text, 9),
  "words previous": (text) => segment.words.previous(text, text.length - 9),
  "backspace end": (text) => segment.backspace(text, text.length),
};

const searches = Object.assign(
  {},
  ...["indexOf", "lastIndexOf", "includes", "endsWith", "count", "find", "split"]
    .concat("trim", "trimStart", "trimEnd", "removePrefix", "removeSuffix")
    .map((method) => each(method, PATTERNS, (text, pattern) => gs(text)[method](...pattern))),
  each("findAll", PATTERNS, (text, pattern) => drain(gs(text).findAll(...pattern))),
  each("replace", PATTERNS, (text, [pattern, options]) => gs(text).replace(pattern, "$&$&", options)),
  each("replaceAll", PATTERNS, (text, [pattern, options]) => gs(text).replaceAll(pattern, String, options)),
);

const valueType = {
  ...Object.fromEntries([
    ...["length", "codePointLength", "byteLength", "width"].map((getter) => [
      getter,
      (text) => gs(text)[getter],
    ]),
    ...["toArray", "reverse", "lines", "trim", "isBlank", "toUpperCase", "toLowerCase", "foldCase"]
      .concat("normalize", "isWellFormed", "toWellFormed")
      .map((method) => [method, (text) => gs(text)[method]()]),
    ...["compare", "localeCompare", "concat"].map((method) => [
      method,
      (text) => gs(text)[method](`${text}a`),
    ]),
    ...["padStart", "padEnd"].map((method) => [method, (text) => gs(text)[method](2 * text.length, "ab")]),
  ]),
  "GraphemeString iteration": (text) => drain(gs(text)),
  backward: (text) => drain(gs(text).backward()),
  "at every index": (text) => {
    const value = gs(text);
    for (let index = 0; index < value.length; index++) value.at(index);
  },
  "isBoundary every offset": (text) => {
    const value = gs(text);
    for (let offset = 0; offset < text.length; offset++) value.isBoundary(offset);
  },
  ...each("slice", UNITS, (text, unit) => gs(text).slice(text.length >> 3, -(text.length >> 3), unit)),
  ...each("offsetAt", UNITS, (text, unit) => gs(text).offsetAt(half(text), unit)),
  ...each("indexAt", UNITS, (text, unit) => gs(text).indexAt(half(text), unit)),
  "offsetAt and indexAt every 50th": (text) => {
    const value = gs(text);
    for (let index = 0; index < value.length; index += 50)
      value.indexAt(value.offsetAt(index, "bytes"), "bytes");
  },
  "trimEnd by a short text and a long one": (text) =>
    gs(text + "a".repeat(text.length)).trimEnd(["a", "b".repeat(text.length)]),
  replaceRange: (text) => gs(text).replaceRange(9, -9, "a"),
  repeat: (text) => gs(text).repeat(2).length,
  equals: (text) => gs(text).equals(`${text}a`, { ignoreCase: true, ignoreAccents: true }),
};

const functions = {
  countGraphemes: core.countGraphemes,
  splitGraphemes: core.splitGraphemes,
  sliceGraphemes: (text) => core.sliceGraphemes(text, text.length >> 3, -(text.length >> 3)),
  displayWidth: (text) => core.displayWidth(text, { tabSize: 4 }),
  ...each("measure", UNITS, core.measure),
  ...each("truncate by half at the", POSITIONS, (text, position) =>
    core.truncate(text, { graphemes: half(text), bytes: half(text) }, { ellipsis, position }),
  ),
  ...each("truncate by a function at the", POSITIONS, (text, position) =>
    core.truncate(text, ({ length }) => length <= half(text), { ellipsis, position }),
  ),
  "truncate at words": (text) => core.truncate(text, { codeUnits: half(text) }, { boundary: segment.words }),
  "truncate with bidi": (text) => core.truncate(`\u2067${text}\u2069`, { codeUnits: half(text) }),
  // A name that is one huge cluster has no safe cut, and is refused.
  truncateFileName: (text) => core.truncateFileName(`name ${text}`),
  chunk: (text) => core.chunk(text, 40),
  "chunk at sentences": (text) => core.chunk(text, 40, { boundary: segment.sentences }),
  pad: (text) => core.pad(text, 3 * text.length, { align: "center", fill: "·日" }),
  wrap: (text) => core.wrap(text, 40),
  "wrap with options": (text) =>
    core.wrap(text, 40, { breakLongWords: false, hangingIndent: "  ", tabSize: 4 }),
  "wrap by a function": (text) => core.wrap(text, ({ length }) => length <= 40),
  initials: core.initials,
  "lengthRule check": (text) => post.check(text),
  applyEdit: (text) => forms.applyEdit({ value: "ab", start: 1, end: 1, text }, post),
  zodCheck: (text) => z.string().check(forms.zodCheck(post)).safeParse(text),
  valibotAction: (text) => v.safeParse(v.pipe(v.string(), forms.valibotAction(post)), text),
};

const spanned = (text) => ({
  text,
  spans: Array.from({ length: text.length >> 6 }, (_, at) => ({
    start: at,
    end: at + 1,
    atomic: at % 2 === 0,
  })),
});
const inClusters = { offsets: "graphemes" };
/** Spans count clusters here, so the text needs enough of them. */
const withSpans = (text) => spanned("a".repeat(text.length >> 5) + text);

const labels = {
  ...pick(
    core,
    ["shortenPath", "shortenUrl", "shortenEmail"],
    (shorten) => (text) => shorten(`a.b/${text}@c/d`, 30),
  ),
  ...pick(core, ["mask", "capitalize"]),
  ...pick(
    core,
    ["spaces", "newlines", "paragraphs", "wordEnds"],
    (boundary) => (text) => core.chunk(text, 40, { boundary: [boundary, core.spaces] }),
  ),
  "chunk and split": (text) => core.chunk(text, { bytes: 40 }, { oversize: "split" }),
  "wrap at boundaries": (text) => core.wrap(text, 40, { breakAt: core.spaces, boundary: segment.words }),
  "excerpt by half": (text) => core.excerpt(text, half(text)),
  looseFold: (text) => gs(text).count("e👍", loosely),
  highlight: (text) => core.highlight(text, ["e", "👍"], { ...loosely, partial: true }),
  "highlight whole and joined": (text) =>
    core.highlight(text, "e", { whole: segment.words, keepJoined: true }),
  "snippet with no match": (text) => core.snippet(text, "zzz", 40, loosely),
  truncateSpans: (text) => core.truncateSpans(withSpans(text), half(text), inClusters),
  chunkSpans: (text) => core.chunkSpans(withSpans(text), 40, inClusters),
  visibleText: (text) => html.visibleText(`<p>${text}`),
  "truncateHtml by half": (text) => html.truncateHtml(`<p>${text}`, { codeUnits: half(text) }),
  truncateMarkdown: (text) => markdown.truncateMarkdown(`*${text}*`, { codeUnits: half(text) }),
  chunkMarkdown: (text) => markdown.chunkMarkdown(`*${text}*`, 2000),
  chunkHtml: (text) => html.chunkHtml(`<p><b>${text}`, 2000),
  stripMarkdown: (text) => markdown.stripMarkdown(`*${text}*`),
  markdownChunker(text) {
    const chunker = markdown.markdownChunker(2000);
    for (let start = 0; start < text.length; start += 7) chunker.push(text.slice(start, start + 7));
    return chunker.end();
  },
  countdown: (text) => forms.countdown(post, text),
  applyChange: (text) => forms.applyChange(text, `${text}a${text}`, post),
};

const SEGMENTERS = {
  ...pick(segment, ["graphemes", "legacyGraphemes", "words", "sentences", "lineBreaks"]),
  keepTogether: segment.keepTogether(segment.words, ["C++", "human family"]),
  createSentences: segment.createSentences({ abbreviations: segment.englishAbbreviations }),
};

const SEGMENTER_USES = {
  count: (text, segmenter) => segmenter.count(text, { skipBlanks: true }),
  segment: (text, segmenter) => drain(segmenter.segment(text)),
  split: (text, segmenter) => segmenter.split(text),
  "boundaries of bytes": (text, segmenter) => segmenter.boundaries(bytesOf(text)),
  seek: (text, segmenter) =>
    ["next", "previous", "isBoundary"].map((seek) => segmenter[seek](text, half(text))),
  scanner(text, segmenter) {
    const scanner = segmenter.scanner();
    for (let start = 0; start < text.length; start += 7) scanner.push(text.slice(start, start + 7));
    return scanner.end();
  },
  async "stream of one chunk"(text, segmenter) {
    for await (const _ of ReadableStream.from([text]).pipeThrough(segmenter.stream()));
  },
};

const segmenting = Object.assign(
  { countWords: segment.countWords, backspace: (text) => segment.backspace(text, half(text)) },
  ...Object.entries(SEGMENTERS).map(([name, segmenter]) =>
    each(name, SEGMENTER_USES, (text, use) => use(text, segmenter)),
  ),
  each("Segmenter", named("grapheme", "word", "sentence"), (text, granularity) => {
    const segments = new Segmenter("en", { granularity }).segment(text);
    return [drain(segments), segments.containing(half(text))];
  }),
);

const styled = {
  "displayWidth styled": terminal.displayWidth,
  stripEscapes: terminal.stripEscapes,
  ...each("truncateColumns by a tenth at the", POSITIONS, (text, position) =>
    terminal.truncateColumns(text, Math.floor(text.length / 10), { ellipsis, position }),
  ),
  sliceColumns: (text) => terminal.sliceColumns(text, 9, -9),
  "pad styled": (text) => terminal.pad(text, 3 * text.length),
  "wrap styled": (text) => terminal.wrap(text, 40),
  box: (text) => terminal.box(text, { width: 40 }),
  table: (text) => terminal.table([[text, text]], { maxWidth: 80 }),
};

const FILTERS = {
  synonyms: tokens.synonyms({ "human family": "us" }),
  stopWords: tokens.stopWords(["the"]),
  stem: tokens.stem((word) => word.slice(0, 4)),
  normalize: tokens.normalize("NFD"),
  mapTokens: tokens.mapTokens(String),
  ...pick(tokens, ["techTerms", "contractions", "asciiFold", "lowerCase", "handles", "hashtags"], (make) =>
    make(),
  ),
};

const tools = {
  tokenize: (text) => tokens.tokenize(text).distinct().count(),
  ...Object.fromEntries(
    Object.entries(FILTERS).map(([name, filter]) => [
      name,
      (text) => tokens.tokenize(text).pipe(filter).count(),
    ]),
  ),
  parseSynonyms: (text) => tokens.parseSynonyms(`a${text.replaceAll(",", "")} => b`),
  tokenizeHtml: (text) => tokenizeHtml(`<p>${text}</p>`).count(),
  ...pick(unicode, ["isEmoji", "titleCase", "inspect"]),
  distance: (text) => unicode.distance(text, `a${text}b`, { max: 3 }),
  closest: (text) => unicode.closest(text, [`${text}a`, "b"], { max: 3 }),
  findInvalid: (text) => unicode.findInvalid(bytesOf(text)),
  truncateUtf8: (text) => unicode.truncateUtf8(bytesOf(text), half(text)),
};

export const operations = {
  ...valueType,
  ...searches,
  ...functions,
  ...labels,
  ...segmenting,
  ...styled,
  ...tools,
};

/** These read one code point or no text, or need a browser. */
const NOT_MEASURED =
  `unicodeVersion englishAbbreviations detectWidthOptions limitInput bindCounter toJsonSchema decodeAt decodeBefore
  bidiClass block digitValue generalCategory script eastAsianWidth graphemeBreak wordBreak sentenceBreak lineBreak
  constructor codeUnitLength isEmpty toString valueOf toJSON`.split(/\s+/);

/** The public names that no operation calls. */
export function uncovered() {
  const covered = Object.keys({ ...earlyExits, ...operations }).map((key) => key.split(" ")[0]);
  return [core, forms, html, markdown, segment, terminal, tokens, unicode, core.GraphemeString.prototype]
    .flatMap(Object.getOwnPropertyNames)
    .filter((name) => !covered.includes(name) && !NOT_MEASURED.includes(name));
}
