// The differences that docs/terminal.md lists, run on both sides.

import test from "ava";
import cliTruncate from "cli-truncate";
import sliceAnsi from "slice-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { spaces } from "../../src/index.ts";
import { displayWidth, sliceColumns, truncateColumns, wrap } from "../../src/terminal/index.ts";

test("where results differ on purpose", (t) => {
  t.deepEqual([stringWidth("\u1100\u1100"), displayWidth("\u1100\u1100")], [2, 4]);
  t.deepEqual([cliTruncate("ab cde", 4), truncateColumns("ab cde", 4, { ellipsis: "…" })], ["ab …", "ab…"]);
  t.deepEqual([sliceAnsi("abc", -1), sliceColumns("abc", -1)], ["abc", "c"]);
  t.deepEqual([wrapAnsi("e\u0301", 5), ...wrap("e\u0301", 5)], ["\u00e9", "e\u0301"]);
  t.deepEqual(
    [wrapAnsi("a well-known", 8), wrap("a well-known", 8).join("\n")],
    ["a\nwell-known", "a well-\nknown"],
  );
  t.deepEqual([wrapAnsi(" a", 5), ...wrap(" a", 5)], ["a", " a"]);
});

test("with the guide's options, wrap gives wrap-ansi's lines", (t) => {
  const options = { breakAt: spaces, tabSize: 8 };
  for (const text of ["a well-known --dry-run", "a\tb c\td", "go 日本語 です", "https://example.com/a"]) {
    t.is(wrap(text, 11, options).join("\n"), wrapAnsi(text, 11, { hard: true }));
    t.is(wrap(text, 11, { ...options, breakLongWords: false }).join("\n"), wrapAnsi(text, 11));
  }
  t.deepEqual(
    [wrapAnsi("a bcdefg", 4, { hard: true }), wrap("a bcdefg", 4, options).join("\n")],
    ["a bc\ndefg", "a\nbcde\nfg"],
  );
});

test("a width that they take is refused", (t) => {
  for (const [width, instanceOf] of [
    [-1, RangeError],
    [2.5, RangeError],
    [undefined, TypeError],
  ]) {
    t.notThrows(() => wrapAnsi("a", width));
    for (const call of [wrap, truncateColumns])
      t.throws(() => call("a", width), { instanceOf, message: /^width/ });
  }
});
