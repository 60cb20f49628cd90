// The differences that docs/terminal.md lists, run on both sides.

import test from "ava";
import cliTruncate from "cli-truncate";
import sliceAnsi from "slice-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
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
