// Wrapped lines fit, lose nothing visible, end where they may, and are as full as they can be.

import assert from "node:assert/strict";
import fc from "fast-check";
import { wrap } from "../src/index.ts";
import { lineBreaks } from "../src/segment/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const asLimit = (width) => (typeof width === "number" ? { width } : width);
const isDroppable = (cluster) =>
  /^(\r\n|[\t-\r \x85\u00ad\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000-])$/.test(cluster);
const visible = (text) => model.clustersOf(text).filter((cluster) => !isDroppable(cluster));
const paragraph = some.prose.map((text) => text.replace(/[\n\v\f\r\x85\u2028\u2029\u00ad]/g, ""));

property(
  "a line fits, unless it is one cluster",
  [some.prose, some.limit, some.ellipsis, some.optional(fc.nat(3)), fc.constantFrom("", "> ", "#")],
  (text, width, ellipsis, maxLines, indent) => {
    const lines = wrap(text, width, { indent, hangingIndent: indent, maxLines, ellipsis });
    assert(!(lines.length > maxLines));
    for (const [index, line] of lines.entries()) {
      const [, ...rest] = model.clustersOf(line.slice(indent.length));
      const closers = index + 1 === maxLines ? "\u202c\u2069" : "";
      const isOneCluster = line !== indent && rest.every((cluster) => closers.includes(cluster));
      assert(model.fits(line, asLimit(width)) || isOneCluster);
    }
  },
);

property(
  "no visible cluster is lost, split or changed",
  [some.prose, some.limit, fc.boolean(), some.optional(some.boundary)],
  (text, width, breakLongWords, boundary) => {
    // Spaces for a tab, and a hyphen, may rightly join a neighbour.
    fc.pre(
      !(width.tabSize && text.includes("\t")) &&
        !model.clustersOf(text.replaceAll("\u00ad", "-")).some((cluster) => /.-/su.test(cluster)),
    );
    assert.deepEqual(wrap(text, width, { breakLongWords, boundary }).flatMap(visible), visible(text));
  },
);

property(
  "lines are filled greedily, up to the last break that fits",
  [paragraph, fc.nat(16)],
  (text, width) => {
    const clusters = model.clustersOf(text);
    const offsets = model.boundariesOf(text);
    const isSpace = (at) => isDroppable(clusters[at] ?? "") && clusters[at] !== "-";
    const breaks = [...offsets.keys()].filter((at) => lineBreaks.isBoundary(text, offsets[at]));
    const lineOf = (start, end) =>
      end > start && isSpace(end - 1) ? lineOf(start, end - 1) : clusters.slice(start, end).join("");

    const expected = [];
    for (let start = 0; start < clusters.length; ) {
      const ahead = breaks.filter((end) => end > start);
      const end = ahead.findLast((at) => model.fits(lineOf(start, at), { width })) ?? ahead[0];
      if (lineOf(start, end) !== "") expected.push(lineOf(start, end));
      for (start = end; isSpace(start); ) start++;
    }
    assert.deepEqual(
      wrap(text, width, { breakLongWords: false }),
      expected.length === 0 && text !== "" ? [""] : expected,
    );
  },
);

property("a function gives the lines that the same budget does", [some.prose, fc.nat(20)], (text, most) => {
  assert.deepEqual(
    wrap(text, (line) => line.length <= most),
    wrap(text, { codeUnits: most }),
  );
});

property(
  "maxLines keeps the first lines, and marks that there was more than blank lines",
  [some.prose, fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 4 })],
  (text, width, maxLines) => {
    const all = wrap(text, width);
    const kept = wrap(text, width, { maxLines, ellipsis: "~", balanceBidi: false });
    assert.deepEqual(wrap(text, width, { maxLines, balanceBidi: false }), all.slice(0, maxLines));
    if (all.slice(maxLines).every((line) => line.trim() === ""))
      assert.deepEqual(kept, all.slice(0, maxLines));
    else assert(kept.at(-1).endsWith("~") && all[maxLines - 1].startsWith(kept.at(-1).slice(0, -1)));
  },
);

property(
  "the first lines of a long paragraph are those of the whole",
  [
    some.prose,
    fc.integer({ min: 1, max: 600 }),
    fc.integer({ min: 1, max: 12 }),
    fc.boolean(),
    fc.constantFrom(undefined, 4),
  ],
  (prose, width, maxLines, breakLongWords, tabSize) => {
    const part = `${prose.replace(/[\n-\r\x85\u2028\u2029]/g, "")} a`;
    const text = part.repeat(Math.ceil(4500 / part.length));
    const options = { breakLongWords, tabSize, balanceBidi: false };
    assert.deepEqual(
      wrap(text, width, { ...options, maxLines }),
      wrap(text, width, options).slice(0, maxLines),
    );
  },
);
