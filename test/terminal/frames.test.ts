import { execFileSync } from "node:child_process";
import test from "ava";
import { box, displayWidth, pad, table } from "../../src/terminal/index.ts";
import { countLinks } from "../support/emulator.ts";

const linesOf = (text) => text.split("\n");

test("nothing in a cell moves the cursor", (t) => {
  t.deepEqual(linesOf(box("a\tb\x08\x1b[2A\x07\r\x1b[31mc\nd", { border: "ascii", tabSize: 4 })), [
    "+-------+",
    "| a   b |",
    "| \x1b[31mc\x1b[39m     |",
    "| \x1b[31md\x1b[39m     |",
    "+-------+",
  ]);
  t.is(table([["\u202eab", "c"]]), "\u202eab\u202c  c");
});

test("a box is as wide as asked", (t) => {
  t.deepEqual(linesOf(box("one two", { width: 9, align: "center", border: "heavy" })), [
    "┏━━━━━━━┓",
    "┃  one  ┃",
    "┃  two  ┃",
    "┗━━━━━━━┛",
  ]);
  t.is(box(""), "┌──┐\n│  │\n└──┘");
  t.is(box("α", { ambiguousWidth: 2 }), "+----+\n| α |\n+----+");
  t.throws(() => box("a", { width: 4 }), { instanceOf: RangeError, message: /^width .* 5 or more; got 4$/ });
  t.throws(() => box("a", { border: "bold" }), { instanceOf: RangeError, message: /^border/ });
});

test("a cell's lines become rows, and short rows are filled", (t) => {
  t.deepEqual(linesOf(table([["a\nb", "山"], ["c"]], { border: "single" })), [
    "┌───┬────┐",
    "│ a │ 山 │",
    "│ b │    │",
    "│ c │    │",
    "└───┴────┘",
  ]);
  t.is(table([]), "");
});

test("the widest columns are cut first", (t) => {
  const rows = [["abc", "abcdefghij", "abcdefg"]];
  t.is(table(rows, { maxWidth: 22 }), "abc  abcdefg…  abcdefg");
  t.is(table(rows, { maxWidth: 16 }), "abc  abcd…  abc…");
  t.throws(() => table(rows, { maxWidth: 6 }), { instanceOf: RangeError, message: /^maxWidth .* 7 or more/ });
  t.throws(() => table([["a", 1]]), { instanceOf: TypeError, message: /^rows\[0\]\[1\]/ });
  t.throws(() => table(["a"]), { instanceOf: TypeError, message: /^rows\[0\] must be an array/ });
});

test("the example prints a coloured table whose lines are equally wide", (t) => {
  const output = execFileSync(process.execPath, ["examples/table.mjs"], { encoding: "utf8" });
  t.true(output.includes("\x1b[32m"));
  t.is(new Set(linesOf(output.trimEnd()).map((line) => displayWidth(line))).size, 1);
});

test("each column can have its own alignment", (t) => {
  t.is(
    table(
      [
        ["a", "b", "c"],
        ["日本", "日本", "日本"],
      ],
      { align: ["right", "center"] },
    ).split("\n")[0],
    "   a   b    c   ",
  );
});

test("with no padding, text does not join the frame", (t) => {
  for (const terminal of ["default", "clustering"]) {
    const lines = linesOf(box("🏽\ufe0f\n日本\u0600\u0600", { padding: 0, terminal }));
    t.is(new Set(lines.map((line) => displayWidth(line, { terminal }))).size, 1);
  }
});

test("the other's name for the width is refused, not ignored", (t) => {
  t.throws(() => box("a", { maxWidth: 6 }), { instanceOf: TypeError, message: /"maxWidth"$/ });
  t.throws(() => table([["a"]], { width: 6 }), { instanceOf: TypeError, message: /"width"$/ });
});

test("a cluster that is too wide for a box shows as an ellipsis", (t) => {
  t.is(box("日", { width: 5 }), "┌───┐\n│ … │\n└───┘");
  t.deepEqual(linesOf(box("a\x1b[31m日\x1b[39mb", { width: 5 })).slice(1, -1), [
    "│ a │",
    "│ \x1b[31m…\x1b[39m │",
    "│ b │",
  ]);
  t.is(box("日", { width: 5, ambiguousWidth: 2 }), "+---+\n| . |\n+---+");
});

test("a table can wrap its cells", (t) => {
  t.deepEqual(linesOf(table([["id", "a long message here"]], { maxWidth: 14, overflow: "wrap" })), [
    "id  a long    ",
    "    message   ",
    "    here      ",
  ]);
  t.throws(() => table([], { overflow: "hide" }), { instanceOf: RangeError, message: /^overflow/ });
});

test("a link that is wrapped in a cell stays one link", async (t) => {
  const drawn = box("\x1b]8;;https://example.com\x07one two\nsix\x1b]8;;\x07", { width: 8 });
  t.is(await countLinks(linesOf(drawn).join("")), 1);
});

test("a reset in a cell ends its style, and nothing else", (t) => {
  t.is(table([["\x1b[31ma\x1bcb"]]), "\x1b[31ma\x1b[39mb");
});

test("a size too large for a string is named", (t) => {
  const huge = 2 ** 40;
  for (const [call, name] of [
    [() => box("a", { width: huge }), "width"],
    [() => box("a", { padding: huge }), "padding"],
    [() => box("\ta", { tabSize: huge }), "tabSize"],
    [() => table([["\ta"]], { tabSize: huge }), "tabSize"],
    [() => pad("a", 2 ** 24, { fill: `\x1b]8;;${"x".repeat(999)}\x07.` }), "width"],
  ]) {
    t.throws(call, { instanceOf: RangeError, message: new RegExp(`^${name} must be small enough`) });
  }
  t.is(table([["a"]], { maxWidth: huge }), "a");
});
