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
});

test("a table removes overrides and embeddings, and ends isolates", (t) => {
  t.is(table([["\u202ephoto.txt", "512"]]), "photo.txt  512");
  t.is(table([["\u202aa\x1b[1m\u202bb\u202c\u202dc"]]), "a\x1b[1mbc\x1b[22m");
  t.is(table([["\u2067ab", "c"]]), "\u2067ab\u2069  c");
});

test("each line of a cell is balanced by itself, with its closers before the ellipsis", (t) => {
  t.is(table([["\u2067abcd\u2069"]], { maxWidth: 3 }), "\u2067ab\u2069…");
  t.is(table([["\u2067ab cd\u2069"]], { maxWidth: 2, overflow: "wrap" }), "\u2067ab\u2069\ncd");
  // Without the closer, these would be a flag.
  t.is(table([["🇳\u2069🇿"]]), "🇳\u200b🇿");
});

test("right-to-left lines are isolated on request, inside their padding", (t) => {
  const rows = [["אב\nx", "٣", "3"], ["abc"]];
  t.deepEqual(linesOf(table(rows, { isolate: true })), [
    "\u2068אב\u2069   \u2068٣\u2069  3",
    "x        ",
    "abc      ",
  ]);
  t.is(linesOf(table(rows))[0], "אב   ٣  3");
  t.is(table([["אבגד"]], { isolate: true, maxWidth: 3 }), "\u2068אב…\u2069");
  t.is(table([["\u2069א\u2066b"]], { isolate: true }), "\u2068א\u2066b\u2069\u2069");
});

test("a header has a rule under all its lines", (t) => {
  const rows = [
    ["Job", "n"],
    ["lint", "4"],
  ];
  t.is(
    table(rows, { header: true, border: "ascii" }),
    "+------+---+\n| Job  | n |\n+------+---+\n| lint | 4 |\n+------+---+",
  );
  t.is(table(rows, { header: true }), "Job   n\n────  ─\nlint  4");
  t.is(linesOf(table(rows, { header: true, ambiguousWidth: 2 }))[1], "----  -");
  t.is(linesOf(table([["a\nb", "c"], []], { header: true, border: "double" }))[3], "╠═══╬═══╣");
  t.is(table([], { header: true }), "");
  t.throws(() => table(rows, { header: rows[0] }), {
    instanceOf: TypeError,
    message: /^header must be true or/,
  });
});

test("the columns named in shrink are cut before any other", (t) => {
  const rows = [["abcdefghij", "abcdef", "abcd"]];
  t.is(table(rows, { maxWidth: 21, shrink: [1] }), "abcdefghij  ab…  abcd");
  t.is(table(rows, { maxWidth: 20, shrink: [2, 1, 7] }), "abcdefghij  ab…  ab…");
  t.is(table(rows, { maxWidth: 16, shrink: [1] }), "abcdef…  …  abcd");
  t.throws(() => table(rows, { shrink: 1 }), { instanceOf: TypeError, message: /^shrink must be an array/ });
  t.throws(() => table(rows, { shrink: [0, -1] }), { instanceOf: RangeError, message: /^shrink\[1\] / });
});

test("a box can have its own padding on each side", (t) => {
  t.deepEqual(linesOf(box("a b", { padding: [1, 2, 2, 0], width: 6, border: "ascii" })), [
    "+----+",
    "|    |",
    "|a   |",
    "|b   |",
    "|    |",
    "|    |",
    "+----+",
  ]);
  t.is(box("a", { padding: [0, 0, 0, 3] }), "┌────┐\n│   a│\n└────┘");
  t.throws(() => box("a", { padding: [0, 1, 0, 3], width: 6 }), { message: /^width .* 7 or more/ });
  t.throws(() => box("a", { padding: [1, 2] }), {
    instanceOf: RangeError,
    message: /padding must be 4, .* got 2$/,
  });
  t.throws(() => box("a", { padding: [0, 0, "1", 0] }), { instanceOf: TypeError, message: /^padding\[2\] / });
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
    [() => box("a", { padding: [huge, 0, 0, 0], width: 9 }), "padding"],
    [() => box("\ta", { tabSize: huge }), "tabSize"],
    [() => table([["\ta"]], { tabSize: huge }), "tabSize"],
    [() => pad("a", 2 ** 24, { fill: `\x1b]8;;${"x".repeat(999)}\x07.` }), "width"],
  ]) {
    t.throws(call, { instanceOf: RangeError, message: new RegExp(`^${name} must be small enough`) });
  }
  t.is(table([["a"]], { maxWidth: huge }), "a");
});
