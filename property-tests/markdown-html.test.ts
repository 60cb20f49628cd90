// Markdown with raw HTML, judged by micromark and then parse5.

import assert from "node:assert/strict";
import test from "ava";
import fc from "fast-check";
import { visibleText } from "../src/html/index.ts";
import { fits } from "../src/index.ts";
import { chunkMarkdown, markdownChunker, stripMarkdown, truncateMarkdown } from "../src/markdown/index.ts";
import { carelessDocuments, htmlDocuments } from "./markdown/documents.ts";
import {
  firstDifference,
  isSubsequence,
  leavesNothingOpen,
  shownInPage,
  textOf,
  toHtml,
} from "./markdown/judges.ts";
import { property } from "./markdown/property.ts";
import { htmlReadmes } from "./markdown/readmes.mjs";

const ellipsis = "…";

property(
  "after any piece or preview, a paragraph is at the top level",
  0.06,
  [fc.oneof(htmlDocuments, carelessDocuments), fc.integer({ min: 120, max: 250 }), fc.nat(120), fc.nat()],
  (text, limit, previewLimit, length) => {
    // Text that fits comes back as it is.
    fc.pre(!fits(text.trim(), limit) && !fits(text, previewLimit));
    const chunker = markdownChunker(limit);
    chunker.push(text.slice(0, length % text.length));
    const preview = truncateMarkdown(text, previewLimit, { ellipsis });
    assert(fits(preview, previewLimit));
    for (const result of [...chunkMarkdown(text, limit), preview, chunker.preview()])
      assert(fits(result, limit) && leavesNothingOpen(result), JSON.stringify(result));
  },
);

property(
  "each character is in the elements that it was in, and nothing hidden shows",
  0.06,
  [htmlDocuments, fc.integer({ min: 200, max: 300 })],
  (text, limit) => {
    const whole = shownInPage(text);
    const pieces = chunkMarkdown(text, limit);
    const shown = pieces.flatMap((piece) => shownInPage(piece).map((it) => ({ ...it, piece })));
    assert.equal(firstDifference(shown, whole), undefined);
    const start = shownInPage(truncateMarkdown(text, limit));
    assert.equal(firstDifference(start, whole.slice(0, start.length)), undefined);
  },
);

property(
  "a stream gives the same pieces",
  0.05,
  [carelessDocuments, fc.integer({ min: 120, max: 250 }), fc.integer({ min: 1, max: 40 })],
  (text, limit, size) => {
    const chunker = markdownChunker(limit);
    const pieces = text.match(new RegExp(`[^]{1,${size}}`, "g")).flatMap((bite) => chunker.push(bite));
    assert.deepEqual([...pieces, ...chunker.end()], chunkMarkdown(text, limit));
  },
);

property("the plain text is what the page shows", 0.05, [htmlDocuments], (text) => {
  const page = toHtml(text).replace(/&lt;(?=\/?(?:script|style)>)/g, "<");
  assert.equal(stripMarkdown(text), visibleText(page));
});

test.serial("each README with raw HTML keeps its text, and leaves nothing open", (t) => {
  for (const { name, text } of htmlReadmes) {
    const pieces = chunkMarkdown(text, 2000);
    const previews = [100, 300, 1000].map((limit) => truncateMarkdown(text, limit, { ellipsis }));
    t.deepEqual(
      [...pieces, ...previews].filter((it) => it !== text && !leavesNothingOpen(it)),
      [],
      name,
    );
    // The pieces have more, since they repeat the headers of tables.
    t.true(isSubsequence(textOf(shownInPage(text)), textOf(pieces.flatMap(shownInPage))), name);
  }
});
