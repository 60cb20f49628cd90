import assert from "node:assert/strict";
import test from "ava";
import spec from "commonmark-spec";
import fc from "fast-check";
import { visibleText } from "../src/html/index.ts";
import { fits, splitGraphemes, wordEnds } from "../src/index.ts";
import { chunkMarkdown, markdownChunker, stripMarkdown, truncateMarkdown } from "../src/markdown/index.ts";
import { sentences } from "../src/segment/index.ts";
import { documents, messages, soup } from "./markdown/documents.ts";
import {
  firstDifference,
  hasRawHtml,
  isSubsequence,
  linksIn,
  shownByDiscord,
  shownByGitHub,
  shownInPieces,
  textOf,
  toHtml,
} from "./markdown/judges.ts";
import { property } from "./markdown/property.ts";
import { plainReadmes, readmes } from "./markdown/readmes.mjs";
import * as some from "./support/arbitraries.ts";
import { isBalanced } from "./support/model.ts";

const toLimit = (size, unit) => (unit === "function" ? (text) => text.length <= size : { [unit]: size });
const units = fc.constantFrom("graphemes", "codeUnits", "bytes", "function");
const limitsFrom = (min, max) => fc.tuple(fc.integer({ min, max }), units).map((it) => toLimit(...it));
const roomy = limitsFrom(100, 200);
const ellipses = fc.constantFrom("", "…", "...", "*", "`", "(more)", "[a](b)", "<b>", "_x_", ";", " #", "\\");
const dialects = fc.constantFrom("github", "discord");
const anyText = fc.oneof(documents, messages, soup);

/** The rest of a `# heading` is a paragraph. */
const isHeading = (style) => style === "heading";

function assertReadsAsWhole(text, limit, whole = shownByGitHub(text)) {
  const pieces = chunkMarkdown(text, limit);
  for (const piece of pieces) assert(fits(piece, limit) && piece.trim() !== "", piece);
  assert.equal(firstDifference(shownInPieces(pieces, whole), whole, isHeading), undefined);
  return pieces;
}

function assertReadsAsStart(result, ellipsis, whole, judge = shownByGitHub) {
  const found = judge(result);
  // It may fit once its definitions are gone.
  if (firstDifference(found, whole) === undefined) return;
  const end = found.splice(found.length - ellipsis.trim().length);
  assert.equal(textOf(end), ellipsis.trim(), result);
  assert.equal(linksIn(end).size, 0, result);
  assert.equal(firstDifference(found, whole.slice(0, found.length)), undefined, result);
  assert(found.length > 0, result);
}

property("pieces fit, and read as they did in the whole", 0.05, [documents, roomy], (text, limit) => {
  const pieces = assertReadsAsWhole(text, limit);
  const joinedClusters = (it) => splitGraphemes(it).filter((cluster) => cluster.trim().length > 1);
  assert.deepEqual(pieces.flatMap(joinedClusters), joinedClusters(text), "no cut is inside a cluster");

  const htmls = pieces.map(toHtml);
  const codeIn = (html) => (html.match(/(?<=<pre><code[^>]*>)[^<]*/g) ?? []).join("").replace(/[\r\n]/g, "");
  assert.equal(htmls.map(codeIn).join(""), codeIn(toHtml(text)), "code keeps its spaces");
  for (const html of htmls.slice(0, -1)) {
    const endsInHeading = /<\/h\d>(?:\s*<\/\w+>)*\s*$/.test(html);
    assert(
      !endsInHeading || !/<(?:p|pre|table|hr)\b/.test(html),
      `a heading stays with what follows: ${html}`,
    );
  }
});

property(
  "a preview reads as the start of the whole, then the ellipsis",
  0.05,
  [documents, roomy, ellipses],
  (text, limit, ellipsis) => {
    const result = truncateMarkdown(text, limit, { ellipsis });
    assert(fits(result, limit));
    if (fits(text, limit)) assert.equal(result, text);
    else assertReadsAsStart(result, ellipsis, shownByGitHub(text));
  },
);

property(
  "no link is invented, however small the limit",
  0.02,
  [documents, limitsFrom(25, 40), ellipses],
  (text, limit, ellipsis) => {
    const links = linksIn(shownByGitHub(text));
    const results = [
      truncateMarkdown(text, limit, { ellipsis }),
      ...chunkMarkdown(text, limit, { oversize: "split" }),
    ];
    for (const result of results.filter((it) => /[[<@]|http|www/.test(it)))
      for (const link of linksIn(shownByGitHub(result))) assert(links.has(link), `${link} in ${result}`);
  },
);

property(
  "a larger limit never gives a shorter preview",
  0.01,
  [documents, fc.nat(120), fc.constantFrom(undefined, wordEnds)],
  (text, least, boundary) => {
    const lengths = Array.from({ length: 20 }, (_, more) => {
      const result = truncateMarkdown(text, least + more, { ellipsis: "…", boundary });
      // An image counts as the words that stand for it where it has no room.
      const shown = shownByGitHub(result).map(({ character }) => character.replace(/^<img \S+ (.*)>$/, "$1"));
      return shown.join("").replace("…", "").length;
    });
    assert.deepEqual(
      lengths,
      lengths.toSorted((a, b) => a - b),
    );
  },
);

property(
  "Discord's pieces and previews read as they did in the whole",
  0.08,
  [messages, roomy],
  (text, limit) => {
    const whole = shownByDiscord(text);
    const pieces = chunkMarkdown(text, limit, { dialect: "discord" });
    for (const piece of pieces) assert(fits(piece, limit), piece);
    assert.equal(firstDifference(shownInPieces(pieces, whole, shownByDiscord), whole, isHeading), undefined);
    assertReadsAsStart(
      truncateMarkdown(text, limit, { dialect: "discord", ellipsis: "…" }),
      "…",
      whole,
      shownByDiscord,
    );
  },
);

property(
  "a spoiler's text is never outside one",
  0.05,
  [messages, limitsFrom(30, 80), fc.nat()],
  (text, limit, length) => {
    const options = { dialect: "discord", oversize: "split" };
    const chunker = markdownChunker(limit, options);
    const results = [
      ...chunkMarkdown(text, limit, options),
      ...[5, 8, 12, limit].map((it) => truncateMarkdown(text, it, { dialect: "discord", ellipsis: "…" })),
      ...chunker.push(text.slice(0, length % text.length)),
      chunker.preview(),
    ];
    for (const result of results)
      for (const { character, styles } of shownByDiscord(result))
        assert(character !== "S" || styles.includes("spoiler"), result);
    assert(!stripMarkdown(text, { dialect: "discord" }).includes("S"));
  },
);

property(
  "any division of a stream gives the same pieces, and previews that fit",
  0.08,
  [
    anyText,
    limitsFrom(30, 200),
    dialects,
    fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
    fc.constantFrom(undefined, sentences),
  ],
  (body, limit, dialect, sizes, boundary) => {
    // The definitions come first, so that they have arrived.
    const text = `[ref]: /r\n[other]: /o\n[a]: /a\n\n${body}`;
    const options = { dialect, boundary, oversize: "split" };
    const chunker = markdownChunker(limit, options);
    const pieces = [];
    for (let start = 0, turn = 0; start < text.length; turn++) {
      const end = start + sizes[turn % sizes.length];
      pieces.push(...chunker.push(text.slice(start, end)));
      if (turn % 16 === sizes[0]) assert(fits(chunker.preview(), limit));
      start = end;
    }
    assert.deepEqual([...pieces, ...chunker.end()], chunkMarkdown(text, limit, options));
  },
);

property(
  "a piece is final once the block after it has ended and a limit's worth has followed",
  0.05,
  [
    fc.array(
      fc.tuple(
        fc.constantFrom("paragraph", "item", "row", "code"),
        fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, size: "medium", maxLength: 12 }),
      ),
      { minLength: 1, maxLength: 5 },
    ),
    fc.integer({ min: 40, max: 120 }),
  ],
  (blocks, limit) => {
    // Each word is unlike any other, so a piece's last word says where it ends.
    let count = 0;
    const words = (length) => Array.from({ length }, () => `w${count++}x`).join(" ");
    const write = {
      paragraph: (sizes) => sizes.map(words).join("\n\n"),
      item: (sizes) => sizes.map((size) => `1. ${words(size)}`).join("\n"),
      row: (sizes) => `|h|\n|-|\n${sizes.map((size) => `|${words(1 + (size % 4))}|`).join("\n")}`,
      code: (sizes) => `~~~\n${sizes.map(words).join("\n")}\n~~~`,
    };
    const text = blocks.map(([kind, sizes]) => write[kind](sizes)).join("\n\n");
    const chunker = markdownChunker(limit);
    const check = (arrived) => (piece) => {
      const last = piece.match(/w\d+x/g).pop();
      const next = /w\d+x.*\n+/g;
      next.lastIndex = text.indexOf(last) + last.length;
      if (next.test(text)) assert(arrived <= next.lastIndex + limit, `${piece} came at ${arrived}`);
    };
    for (let at = 0; at < text.length; at++) chunker.push(text[at]).forEach(check(at + 1));
    chunker.end().forEach(check(text.length));
  },
);

property(
  "whatever the text, the limit holds and no letter is lost",
  0.3,
  [soup, limitsFrom(24, 60), ellipses, dialects],
  (text, limit, ellipsis, dialect) => {
    assert(fits(truncateMarkdown(text, limit, { ellipsis, dialect }), limit));
    const pieces = chunkMarkdown(text, limit, { dialect, oversize: "split" });
    for (const piece of pieces) assert(fits(piece, limit) && piece.trim() !== "", piece);
    // A fence repeats its language and a table its header; a comment or a definition may be left out.
    if (/```|~~~|-\||<!--|\]:/.test(text)) return;
    const letters = (it) => it.replace(/[^a-z]/g, "").replaceAll("amp", "");
    const [found, meant] = [letters(pieces.join("")), letters(text)];
    // An element is closed and opened again, which adds letters.
    if (/<(?:b|div)>/.test(text)) assert(isSubsequence(meant, found), found);
    else assert.equal(found, meant);
  },
);

property(
  "a limit is too small just where one cluster, with its backslash or fence, does not fit",
  0.2,
  [
    fc.array(
      fc.constantFrom("a", "word", "🇳🇿", "e\u0301", "👩‍👩‍👧", "日本", "#", "**a é**", "`日 b`", "[a](/🇳🇿)"),
      { minLength: 1 },
    ),
    fc.constantFrom("", "> ", "10. ", "## ", "~~~\n", "```py\n"),
    fc.integer({ min: 1, max: 30 }),
  ],
  (words, opening, bytes) => {
    const closing = opening.endsWith("\n") ? `\n${opening.slice(0, 3)}` : "";
    const body = `a ${words.join(" ")} z`;
    const needs = (cluster) => (closing ? opening + cluster + closing : cluster.replace("#", "\\#"));
    const cluster = splitGraphemes(body).find((it) => !fits(needs(it), { bytes }));
    const text = opening + body + closing;
    if (cluster === undefined) return void chunkMarkdown(text, { bytes });
    const what = closing ? "a code fence and one cluster" : `the cluster ${JSON.stringify(cluster)}`;
    const message = `limit is too small for ${what} at offset ${opening.length + body.indexOf(cluster)}`;
    assert.throws(() => chunkMarkdown(text, { bytes }), { name: "RangeError", message });
  },
);

property(
  "text that fits is one piece, less the white space around it",
  0.2,
  [soup, dialects],
  (text, dialect) => {
    const pieces = chunkMarkdown(text, { codeUnits: text.length }, { dialect });
    if (pieces.length > 0)
      assert.deepEqual(
        pieces.map((it) => it.trim()),
        [text.trim()],
      );
    else assert.equal(toHtml(text).replace(/<\/?p>|\s/g, ""), "");
  },
);

property(
  "balanced bidi controls give a balanced preview",
  0.3,
  [
    fc.array(fc.tuple(fc.constantFrom("", "**", "`", "||"), some.balancedText), {
      minLength: 1,
      maxLength: 3,
    }),
    fc.constantFrom("", "> ", "# ", "~~~\n"),
    limitsFrom(0, 40),
    dialects,
  ],
  (spans, opening, limit, dialect) => {
    const text = opening + spans.map(([marker, it]) => `${marker}a${it}z${marker}`).join(" ");
    const result = truncateMarkdown(text, limit, { dialect, ellipsis: "…" });
    assert(isBalanced(result) && fits(result, limit), JSON.stringify(result));
  },
);

/** Every target that the pieces have, as a link or as text that shows it. */
function assertHasEveryUrl(text, limit, size) {
  const chunker = markdownChunker(limit);
  const bites = text.match(new RegExp(`[^]{1,${size}}`, "g"));
  const page = [...bites.flatMap((bite) => chunker.push(bite)), ...chunker.end()].map(toHtml).join("");
  for (const [, url] of chunkMarkdown(text, limit)
    .map(toHtml)
    .join("")
    .matchAll(/ (?:href|src)="([^"]*)"/g))
    assert(page.includes(url), url);
}

property(
  "a stream has every URL, though its definitions come last",
  0.04,
  [documents, roomy, fc.integer({ min: 1, max: 40 })],
  assertHasEveryUrl,
);

test.serial("and so has a stream of each README with definitions", (t) => {
  const defining = readmes.filter(({ text }) => /^\[.+\]: /m.test(text) && text.length < 20_000);
  t.true(defining.length > 3);
  for (const { name, text } of defining) t.notThrows(() => assertHasEveryUrl(text, 2000, 7), name);
});

property("the plain text is what the rendered page shows", 0.05, [documents], (text) => {
  assert.equal(stripMarkdown(text), visibleText(toHtml(text)));
});

test.serial("the examples of the CommonMark spec read the same, written anew and in pieces", (t) => {
  const examples = spec.tests.map((it) => it.markdown.replaceAll("→", "\t")).filter((it) => !hasRawHtml(it));
  t.true(examples.length > 550);
  for (const example of examples) {
    // Without its long definition the text fits, so it is one piece, but not as it was.
    const text = `[long]: /${"x".repeat(500)}\n\n${example}`;
    const whole = shownByGitHub(text);
    t.notThrows(() => {
      for (const limit of [500, 60]) assertReadsAsWhole(text, limit, whole);
      assertReadsAsStart(truncateMarkdown(text, 80, { ellipsis: "…" }), "…", whole);
      const lines = (it) => it.replace(/\n\s*\n/g, "\n");
      assert.equal(lines(stripMarkdown(example)), lines(visibleText(toHtml(example))));
    }, example);
  }
});

test.serial("each README without raw HTML reads the same in pieces, and as a preview", (t) => {
  for (const { name, text } of plainReadmes) {
    const whole = shownByGitHub(text);
    t.notThrows(() => {
      assertReadsAsWhole(text, 1000, whole);
      assertReadsAsStart(truncateMarkdown(text, 1000, { ellipsis: "…" }), "…", whole);
    }, name);
  }
});
