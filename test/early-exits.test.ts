// Work follows the answer, not the input.

import test from "ava";
import { chunk, countGraphemes, cut, displayWidth, fits, gs, measure, truncate, wrap } from "../src/index.ts";
import { words } from "../src/segment/index.ts";
import { countReads } from "./support/reads.ts";

const UNITS = ["graphemes", "codePoints", "codeUnits", "bytes", "width"];
const TEXTS = ["केके 👋🏽 山川 ", "plain wörds "];
const ellipsis = "…";

const readsAlike = (run, part) => {
  run(part.repeat(3000));
  return countReads(() => run(part.repeat(3000))) === countReads(() => run(part.repeat(20_000)));
};

const EXITS = [
  ...UNITS.flatMap((unit) => [
    [`fits by ${unit}`, (text) => fits(text, { [unit]: 20 })],
    [
      `fits by ${unit}, beside a large limit`,
      (text) => fits(text, { codePoints: 1e5, width: 1e5, [unit]: 20 }),
    ],
    [`a slice by ${unit}`, (text) => [gs(text).slice(0, 20, unit), gs(text).slice(-20, undefined, unit)]],
    [`offsets in ${unit}`, (text) => [gs(text).offsetAt(9, unit), gs(text).indexAt(9, unit)]],
    ...["end", "start", "middle"].map((position) => [
      `a cut by ${unit} at the ${position}`,
      (text) => truncate(text, { [unit]: 20 }, { ellipsis, position }),
    ]),
  ]),
  ["at", (text) => [gs(text).at(0), gs(text).at(-1)]],
  ["startsWith", (text) => gs(text).startsWith("X", { ignoreCase: true })],
  ["endsWith", (text) => gs(text).endsWith("X", { ignoreCase: true })],
  ["a cut at a boundary", (text) => cut(text, 20, { ellipsis, boundary: words })],
  ["wrap with maxLines", (text) => wrap(text, 20, { maxLines: 3, ellipsis })],
  [
    "wrap with maxLines and boundaries",
    (text) => wrap(text, 20, { maxLines: 3, boundary: words, breakAt: words }),
  ],
];

for (const [title, run] of EXITS) {
  test(`${title} reads no more of a long text than of a short one`, (t) => {
    for (const part of TEXTS) t.true(readsAlike(run, part), part);
  });
}

test("the check fails on what reads the whole text", (t) => {
  const slow = [
    (text) => countGraphemes(text) <= 20,
    (text) => displayWidth(text) <= 20,
    (text) => measure(text, "bytes") <= 20,
    (text) => chunk(text, 20)[0],
    (text) => words.count(text),
  ];
  for (const run of slow) t.false(readsAlike(run, TEXTS[0]), String(run));
});

test("a boundary is asked for no segment past the first beyond the cut", (t) => {
  let last = 0;
  const boundary = {
    *segment() {
      for (last = 0; ; last += 4) yield { index: last };
    },
  };
  const text = "abc ".repeat(1000);
  t.is(truncate(text, 10, { boundary }), "abc abc ");
  t.is(last, 12);
  t.deepEqual(wrap(text, 9, { maxLines: 2, breakAt: boundary }), ["abc abc", "abc abc"]);
  t.is(last, 20);
});

test("wrap with maxLines does not look for the end of a long paragraph", (t) => {
  const lengthsSeen = (times) => {
    const lengths = [];
    const boundary = {
      segment(text) {
        lengths.push(text.length);
        return [];
      },
    };
    t.deepEqual(wrap("ab\tcd ".repeat(times), 9, { maxLines: 2, ellipsis, tabSize: 4, boundary }), [
      "ab  cd ab",
      "cd ab…",
    ]);
    return lengths;
  };
  t.not(lengthsSeen(3000).length, 0);
  t.deepEqual(lengthsSeen(300_000), lengthsSeen(3000));
});
