// Styled text is cut, padded and wrapped exactly as plain text is, and a real terminal draws each piece as it was.

import assert from "node:assert/strict";
import fc from "fast-check";
import { truncateStyled } from "../src/cli/styled-limits.ts";
import { toCutStyle } from "../src/cut/style.ts";
import * as plain from "../src/index.ts";
import { toBounds } from "../src/limit/limit.ts";
import {
  box,
  displayWidth,
  pad,
  sliceColumns,
  stripEscapes,
  table,
  truncateColumns,
  wrap,
} from "../src/terminal/index.ts";
import { draw, drawAlone, PLAIN } from "../test/support/emulator.ts";
import * as some from "./support/arbitraries.ts";
import { clustersOf, isBalanced, withoutBidi } from "./support/model.ts";
import { property } from "./support/property.ts";

const parameter = fc.constantFrom(
  ...[
    "",
    "0",
    "1",
    "01",
    "2",
    "3",
    "4",
    "5",
    "7",
    "8",
    "9",
    "21",
    "22",
    "23",
    "24",
    "25",
    "27",
    "28",
    "29",
    "53",
    "55",
  ],
  ...["31", "92", "39", "44", "105", "49", "4:3", "4:0", "59", "99"],
  ...["38;5;1", "48;5;0", "38;2;1;0;4", "48;2;9;22;39", "38:5:208", "48:2::1:2:3", "58;5;9", "58:2::4:5:6"],
  ...[
    "38;5:9",
    "38;2::1:2:3",
    "48;2;1:2:3",
    "48;2;1;2:3",
    "38:7:1",
    "38;7",
    "38",
    "38;5",
    "48;2;1",
    "4:0:1",
    "4:3:0",
  ],
);
const sgr = fc
  .tuple(fc.constantFrom("\x1b[", "\x1b[", "\x9b"), fc.array(parameter, { minLength: 1, maxLength: 3 }))
  .map(([opener, parameters]) => `${opener}${parameters.join(";")}m`);
const link = fc
  .tuple(
    fc.constantFrom(";", ";https://example.com/a;b", "id=1;https://example.com/"),
    fc.constantFrom("\x07", "\x1b\\"),
  )
  .map(([target, terminator]) => `\x1b]8;${target}${terminator}`);
const other = fc.constantFrom(
  "\x1b]0;title\x07",
  "\x1b[?25h",
  "\x1b_app\x1b\\",
  "\x1b=",
  "\x1b]0;broken\x1b=",
);
/** A terminal goes on with a sequence after these. */
const interrupted = fc
  .tuple(fc.oneof(sgr, fc.constant("\x1b[!p")), fc.nat(), fc.constantFrom(..."\0\x01\x1f\x7f"))
  .map(([whole, seed, control]) => {
    const at = 1 + (seed % (whole.length - 1));
    return whole.slice(0, at) + control + whole.slice(at);
  });
const sequence = fc.oneof({ arbitrary: sgr, weight: 5 }, { arbitrary: link, weight: 2 }, other, interrupted);

/** `[styled, shown]`: text with escapes between any two of its code points, and the same without them. */
const styled = (text) =>
  fc
    .tuple(text, fc.array(fc.tuple(fc.nat(30), sequence), { maxLength: 8, size: "max" }))
    .map(([raw, insertions]) => {
      const shown = raw.replace(/[\p{Cc}]/gu, (control) => ("\t\n\r\0\x85".includes(control) ? control : ""));
      const parts = [...shown];
      for (const [at, inserted] of insertions) parts.splice(at % (parts.length + 1), 0, inserted);
      return [parts.join(""), shown];
    });

const awkward = styled(some.prose);
const width = fc.nat(16);
const visibleClusters = (text) =>
  clustersOf(text).filter((cluster) => withoutBidi(cluster) && cluster !== "\u200b");

property("escapes take no room", [awkward, some.widthOptions], ([text, shown], options) => {
  assert.equal(stripEscapes(text), shown);
  assert.equal(displayWidth(text, options), plain.displayWidth(shown, options));
});

property(
  "stripping any text leaves no escape",
  [some.textOf(fc.constantFrom(..."\x1b\x1b[]P\\\x07\x18\x9b\x9c\x9d8;1m a山"), 16)],
  (text) => {
    const stripped = stripEscapes(text);
    assert(![..."\x1b\x9b\x9c\x9d"].some((control) => stripped.includes(control)));
    for (const columns of [1, 3]) {
      assert.equal(
        stripEscapes(truncateColumns(text, columns)),
        plain.truncate(stripped, { width: columns }),
      );
      assert.equal(stripEscapes(pad(text, 4 * columns)), plain.pad(stripped, 4 * columns));
    }
  },
);

const cutOptions = fc.record({
  ellipsis: fc.constantFrom("", "…", "山."),
  position: some.position,
  boundary: some.optional(some.boundary),
  balanceBidi: fc.boolean(),
});

property(
  "stripped, a truncation is the plain one",
  [awkward, width, cutOptions, some.widthOptions],
  ([text, shown], columns, cut, options) => {
    assert.equal(
      stripEscapes(truncateColumns(text, columns, { ...cut, ...options })),
      plain.truncate(shown, { width: columns, ...options }, cut),
    );
  },
);

property(
  "stripped, a slice is the plain one, but for its bidi controls",
  [awkward, some.index, some.optional(some.index), some.widthOptions],
  ([text, shown], start, end, options) => {
    const slice = stripEscapes(sliceColumns(text, start, end, options));
    const expected = plain.gs(shown).slice(start, end, "width", options).text;
    if (isBalanced(expected) || slice === shown) return assert.equal(slice, expected);
    assert(isBalanced(slice));
    assert.deepEqual(visibleClusters(slice), visibleClusters(expected));
  },
);

property(
  "stripped, a slice among tabs and marks is the plain one",
  [
    styled(some.textOf(fc.constantFrom(..."\t\t a山🏽\u0301\u0600"), 6)),
    some.index,
    some.index,
    fc.integer({ min: 1, max: 4 }),
  ],
  ([text, shown], start, end, tabSize) => {
    assert.equal(
      stripEscapes(sliceColumns(text, start, end, { tabSize })),
      plain.gs(shown).slice(start, end, "width", { tabSize }).text,
    );
  },
);

const align = fc.constantFrom("left", "right", "center");

property(
  "stripped, padding is the plain one",
  [awkward, fc.nat(40), align, styled(fc.constantFrom(" ", "山", "-=")), some.widthOptions],
  ([text, shown], columns, align, fill, options) => {
    assert.equal(
      stripEscapes(pad(text, columns, { ...options, align, fill: fill[0] })),
      plain.pad(shown, columns, { ...options, align, fill: fill[1] }),
    );
  },
);

const wrapOptions = fc.record({
  indent: fc.constantFrom("", "> "),
  maxLines: some.optional(fc.nat(3)),
  ellipsis: fc.constantFrom("", "…"),
  breakLongWords: fc.boolean(),
  breakAt: some.optional(fc.constant(plain.spaces)),
});

property(
  "stripped, wrapped lines are the plain ones",
  [awkward, width, wrapOptions, some.widthOptions],
  ([text, shown], columns, layout, options) => {
    assert.deepEqual(
      wrap(text, columns, { ...layout, ...options }).map(stripEscapes),
      plain.wrap(shown, columns, { ...layout, ...options }),
    );
  },
);

const hostile = fc.oneof(
  awkward.map(([text]) => text),
  fc.constantFrom("\x1b[5Aa\b\x1bc", "\x1b]0;open", "\x8da\x7f"),
);
const border = fc.constantFrom("single", "double", "heavy", "round", "ascii");

function assertEquallyWide(drawing, options) {
  const lines = drawing.split("\n");
  assert(!/\p{Cc}/u.test(stripEscapes(lines.join(""))));
  const widths = new Set(lines.map((line) => displayWidth(line, options)));
  assert.equal(widths.size, 1);
  return [...widths][0];
}

property(
  "every line of a box is equally wide",
  [hostile, some.optional(fc.nat(12)), border, align, some.widthOptions],
  (text, extra, border, align, options) => {
    const total = extra === undefined ? undefined : 40 + extra;
    const drawn = assertEquallyWide(box(text, { ...options, border, align, width: total }), options);
    assert.equal(drawn, total ?? drawn);
    for (const padding of [0, 1]) {
      const narrow = 3 + 2 * padding + (extra ?? 0);
      assert.equal(
        assertEquallyWide(box(text, { ...options, border, align, padding, width: narrow }), options),
        narrow,
      );
    }
    const padding = [1, 2, 0, extra ?? 0];
    assertEquallyWide(box(text, { ...options, border, align, padding }), options);
  },
);

property(
  "every line of a table is equally wide, and within maxWidth",
  [
    fc.array(fc.array(hostile, { maxLength: 3 }), { maxLength: 3 }),
    fc.integer({ min: 13, max: 50 }),
    some.optional(border),
    align,
    fc.constantFrom("truncate", "wrap"),
    fc.record({ header: fc.boolean(), isolate: fc.boolean(), shrink: fc.subarray([0, 1, 2]) }),
    some.widthOptions,
  ],
  (rows, maxWidth, border, align, overflow, more, options) => {
    const drawn = table(rows, { ...options, ...more, maxWidth, border, align, overflow });
    assert(assertEquallyWide(drawn, options) <= maxWidth);
    assert.doesNotMatch(stripEscapes(drawn), /[\u202a-\u202e]/);
  },
);

const nested = styled(some.balancedText);
const dimmed = (ellipsis) => ellipsis && `\x1b[2m${ellipsis}\x1b[22m`;

property(
  "balanced text is cut and wrapped as it is plainly, with a styled ellipsis too",
  [nested, width, cutOptions, fc.integer({ min: 1, max: 3 })],
  ([text, shown], columns, cut, maxLines) => {
    const { ellipsis, balanceBidi } = cut;
    const result = stripEscapes(truncateColumns(text, columns, { ...cut, ellipsis: dimmed(ellipsis) }));
    assert.equal(result, plain.truncate(shown, { width: columns }, cut));
    assert(isBalanced(result) || !balanceBidi);
    assert.deepEqual(
      wrap(text, columns, { maxLines, balanceBidi, ellipsis: dimmed(ellipsis) }).map(stripEscapes),
      plain.wrap(shown, columns, { maxLines, balanceBidi, ellipsis }),
    );
  },
);

property(
  "no bidi control reaches out of a slice, or out of a line of a cell",
  [fc.oneof(nested, styled(some.bidiText)), width, width, fc.constantFrom("truncate", "wrap"), fc.boolean()],
  ([text], start, size, overflow, isolate) => {
    const slice = sliceColumns(text, start, start + size);
    assert(slice === text || isBalanced(stripEscapes(slice)));
    for (const drawn of [
      box(text, { width: 3 + size, padding: 0 }),
      table([[text, text]], { maxWidth: 9 + size, border: "single", overflow, isolate }),
    ]) {
      assertEquallyWide(drawn);
      for (const cell of stripEscapes(drawn).split("│")) assert(isBalanced(cell));
    }
  },
);

property(
  "the command cuts balanced text to balanced text, in every unit and position",
  [nested, fc.constantFrom("graphemes", "codePoints", "codeUnits", "bytes", "width"), fc.nat(40), cutOptions],
  ([text], unit, most, cut) => {
    const result = truncateStyled(
      text,
      toBounds({ [unit]: most }),
      toCutStyle({ ...cut, balanceBidi: true }),
    );
    assert(isBalanced(stripEscapes(result)));
    assert(plain.fits(unit === "width" ? stripEscapes(result) : result, { [unit]: most }));
  },
);

// Each of these is one cell to the emulator too, and no two are alike, so a drawn cell tells where it came from.
const distinct = fc
  .shuffledSubarray([..."abcdefghijk山川海", "e\u0301"], { minLength: 2 })
  .map((clusters) => clusters.join("").replace(/[cgk]/g, "$& "));
const drawable = styled(distinct.map((text) => text.normalize("NFC")));

async function assertDrawnAsInOriginal(piece, text) {
  if (piece === text) return [];
  const original = await draw(text);
  const cells = await drawAlone(piece);
  assert.equal(cells.map((cell) => cell.text).join(""), stripEscapes(piece));
  for (const cell of cells.filter((kept) => !" …".includes(kept.text))) {
    assert.deepEqual(
      cell,
      original.find((candidate) => candidate.text === cell.text),
    );
  }
  return cells;
}

property(
  "drawn, a slice keeps each cell's style and link, and leaks nothing",
  [drawable, width, width],
  async ([text], start, size) => {
    await assertDrawnAsInOriginal(sliceColumns(text, start, start + size), text);
  },
);

property(
  "drawn, the ellipsis has the style of the text beside it",
  [drawable, width, some.position],
  async ([text], columns, position) => {
    const cells = await assertDrawnAsInOriginal(
      truncateColumns(text, columns, { ellipsis: "…", position }),
      text,
    );
    const at = cells.findIndex((cell) => cell.text === "…");
    if (at >= 0 && cells.length > 1) assert.equal(cells[at].style, (cells[at - 1] ?? cells[at + 1]).style);
  },
);

property(
  "drawn, each wrapped line stands alone",
  [drawable, fc.integer({ min: 6, max: 12 })],
  async ([text], columns) => {
    for (const line of wrap(text, columns)) await assertDrawnAsInOriginal(line, text);
  },
);

property("drawn, padding is plain", [drawable], async ([text, shown]) => {
  const cells = await assertDrawnAsInOriginal(
    pad(text, plain.displayWidth(shown) + 2, { align: "center" }),
    text,
  );
  assert.deepEqual([cells[0].style, cells.at(-1).style], [PLAIN, PLAIN]);
});

property(
  "drawn, a wrapped cell keeps its styles, and the frame has none",
  [drawable, width],
  async ([text], extra) => {
    for (const line of table([[text]], { maxWidth: 6 + extra, overflow: "wrap", border: "ascii" })
      .split("\n")
      .slice(1, -1)) {
      const cells = await drawAlone(line);
      assert.deepEqual([cells[0].style, cells.at(-1).style], [PLAIN, PLAIN]);
      await assertDrawnAsInOriginal(line.slice(1, -1), text);
    }
  },
);
