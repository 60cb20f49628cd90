import test from "ava";
import { spaces } from "../../src/index.ts";
import { words } from "../../src/segment/index.ts";
import {
  box,
  displayWidth,
  pad,
  sliceColumns,
  stripEscapes,
  table,
  truncateColumns,
  wrap,
} from "../../src/terminal/index.ts";
import { countLinks, draw, drawAlone } from "../support/emulator.ts";

test("every form of escape takes no room", (t) => {
  const sequences = [
    ["\x1b[m", "\x1b[?25l", "\x1b[1 q", "\x9b38:2::1:2:3m"],
    ["\x1b]0;títle\x07", "\x1b]0;a\nb\x1b\\", "\x9d0;title\x9c"],
    [
      "\x1bPq\x07#0\x1b\\",
      "\x1bXa\x1b\\",
      "\x1b^a\x9c",
      "\x1b_Ga=T\x1b\\",
      "\x90a\x9c",
      "\x98a\x9c",
      "\x9ea\x9c",
      "\x9fa\x9c",
    ],
    ["\x1b7", "\x1bc", "\x1bM", "\x1b(B", "\x1b#8", "\x8d"],
  ];
  for (const sequence of sequences.flat())
    t.is(stripEscapes(`a${sequence}b`), "ab", JSON.stringify(sequence));
});

test("a broken sequence takes what a terminal would take, and is left out of pieces", (t) => {
  t.is(stripEscapes("a\x1b]8;;never ends"), "a");
  t.is(stripEscapes("a\x1b]0;cut\x1b[1mb"), "ab");
  t.is(stripEscapes("a\x1b]0;cut\x18b"), "a\x18b");
  t.is(stripEscapes("a\x1b[31山\x1b\nb\x1b"), "a山\nb");
  t.is(stripEscapes("\x1b\x1b[0m[31m"), "[31m");
  t.is(pad("a\x1b]0;title", 3), "a  ");
});

test("a cluster with an escape inside stays one cluster", (t) => {
  t.is(displayWidth("👍\x1b[1m🏽"), 2);
  t.is(truncateColumns("e\x1b[1m\u0301b", 1), "e\x1b[1m\u0301\x1b[22m");
});

test("text that fits comes back unchanged, even if it is left open", (t) => {
  const text = "\x1b[0;31mab\x1b[K";
  t.deepEqual(
    [truncateColumns(text, 2), sliceColumns(text), pad(text, 2), ...wrap(text, 2)],
    [text, text, text, text],
  );
});

test("the ellipsis, the fill and the indents may have styles", (t) => {
  const dim = (text) => `\x1b[2m${text}\x1b[22m`;
  t.is(truncateColumns("abcd", 3, { ellipsis: "\x1b[2m…" }), `ab${dim("…")}`);
  t.is(pad("a", 4, { fill: dim("-=") }), `a${dim("-=")}${dim("-")}`);
  t.deepEqual(wrap("a b c", 4, { indent: dim("> "), hangingIndent: "> ", maxLines: 2, ellipsis: dim("…") }), [
    `${dim("> ")}a`,
    `> b${dim("…")}`,
  ]);
});

test("wrapping keeps the escapes that are no style", (t) => {
  t.deepEqual(wrap("a\x1b[K\n\x1b7b \x1b8 c\x1b[K", 1), ["a\x1b[K", "\x1b7b\x1b8", "c\x1b[K"]);
});

test("a style is a state, however many escapes led to it", (t) => {
  const stacked = Array.from({ length: 100_000 }, (_, n) => `\x1b[1;38;5;${n % 256}mx`).join("");
  t.is(sliceColumns(stacked, -1), "\x1b[1m\x1b[38;5;159mx\x1b[39m\x1b[22m");
  t.is(sliceColumns("\x1b[>4;1m\x1b[4:3;4:0;73;74;11mab", 1), "\x1b[74m\x1b[11mb\x1b[10m\x1b[75m");
});

test("a megabyte of unterminated openers", (t) => {
  for (const opener of ["\x1b]", "\x9d", "\x1b[1;", "\x1b]8;;"])
    t.is(displayWidth(`a${opener.repeat(500_000)}`), 1);
});

test("a long text is cut as a short one is", (t) => {
  const text = `${"\x1b[31m".repeat(100)}a👨‍👩‍👧${"b\x1b[32m".repeat(10_000)}`;
  t.is(stripEscapes(truncateColumns(text, 5, { ellipsis: "…" })), "a👨‍👩‍👧b…");
  for (let lead = 240; lead < 290; lead++) {
    const padded = `\x1b]0;${"x".repeat(lead)}\x07👍🏽‍🚀${"y".repeat(500)}`;
    t.is(stripEscapes(sliceColumns(padded, 0, 2)), "👍🏽‍🚀");
  }
});

test("only columns are a width", (t) => {
  t.throws(() => truncateColumns("a", { bytes: 1 }), { instanceOf: TypeError, message: /^width/ });
  t.throws(() => wrap("a", () => true), { instanceOf: TypeError, message: /^width/ });
});

test("rare styles are carried too, and a colour of an unknown kind is not", (t) => {
  t.is(sliceColumns("\x1b[6;60;38;9mab", 1), "\x1b[6m\x1b[60mb\x1b[65m\x1b[25m");
  t.is(truncateColumns("abc", 2, { ellipsis: "…\x1b]0;cut" }), "a…");
});

test.serial("a control inside an escape is part of it, and is left out of pieces", async (t) => {
  t.is(displayWidth("\x1b[3\x7f1mabc"), 3);
  for (const sequence of ["\x1b[3\x001m", "\x1b[3\r1m", "\x1b[\n31\x7fm", "\x1b\0[31m"]) {
    const text = `${sequence}abc`;
    t.is(stripEscapes(text), "abc");
    t.is(truncateColumns(text, 1), "\x1b[31ma\x1b[39m");
    // A line feed would scroll the emulator's one row away.
    t.deepEqual(await drawAlone(sliceColumns(text, 1)), (await draw(text.replace("\n", ""))).slice(1));
  }
  t.is(stripEscapes("a\x1b(\0Bb\x1b\x7f7c"), "abc");
  t.is(truncateColumns("\x1b]8\0;;a\nb\x07cd", 1), "\x1b]8;;ab\x07c\x1b]8;;\x07");
  t.is(truncateColumns("\x1bPa\nb\x1b\\cd", 1), "\x1bPa\nb\x1b\\c");
  t.is(stripEscapes("a\x1b[3\x18b\x1b[3\0;\n"), "a\x18b\n");
  for (let count = 240; count < 290; count++) {
    const text = `a\x1b[${"\t".repeat(count)}mb`;
    t.is(truncateColumns(text, 2, { tabSize: 8 }), text);
  }
});

test.serial("a slice has the colour that the terminal gave its text", async (t) => {
  const colours = ["38;5:9", "38;2::1:2:3", "48;2;1:2:3", "38;5:9;1", "31;38:7", `${"0".repeat(60)}31`];
  for (const parameters of colours) {
    const text = `\x1b[${parameters}mab`;
    t.deepEqual(await drawAlone(sliceColumns(text, 1)), (await draw(text)).slice(1), parameters);
  }
});

test("a reset of the terminal ends the style and the link", (t) => {
  for (const reset of ["\x1bc", "\x1b[!p", "\x9b!p"]) {
    const text = `\x1b[31m\x1b]8;;x\x07a${reset}bc`;
    t.is(sliceColumns(text, 2), "c");
    t.is(sliceColumns(text, 1, 2), `${reset}b`);
  }
});

test("wrapping keeps the escapes after the final line break, unless it left text out", (t) => {
  t.deepEqual(wrap("\x1b[?25lok\n\x1b[?25h", 80), ["\x1b[?25lok\x1b[?25h"]);
  t.deepEqual(wrap("a\r\n\r\n\x1b[0m\x1b[?25h", 80), ["a", "\x1b[0m\x1b[?25h"]);
  t.deepEqual(wrap("a\r\x1b[K\n", 80), ["a\x1b[K"]);
  t.deepEqual(wrap("a\n\x1b[31m", 80), ["a\x1b[31m\x1b[39m"]);
  t.deepEqual(wrap("a\n\n\x1b[?25h", 80, { maxLines: 1 }), ["a\x1b[?25h"]);
  t.deepEqual(wrap("a\nb\x1b[K\n", 80, { maxLines: 1 }), ["a"]);
});

test.serial("the pieces of a wrapped link are one link to the terminal", async (t) => {
  const link = (text, parameters = "") => `\x1b]8;${parameters};https://example.com\x07${text}\x1b]8;;\x07`;
  const linksIn = (text) => countLinks(wrap(text, 4).join(""));
  t.is(await linksIn(link("one two six")), 1);
  t.is(await linksIn(`a ${link("b\nc", "x=1")}`), 1);
  t.is(await linksIn(`four${link(" one two", "id=")}`), 1);
  t.is(await linksIn(`${link("one two")} ${link("one two")}`), 2);
  t.deepEqual(wrap(link("one two", "id=7"), 4), [link("one", "id=7"), link("two", "id=7")]);
  t.deepEqual(wrap(`${link("one")} two`, 4), [link("one"), "two"]);
});

test("a style does not change a slice that ends at a tab", (t) => {
  t.is(sliceColumns("\t🏽", 3, 4, { tabSize: 4 }), " ");
  t.is(sliceColumns("\x1b[1m\t🏽", 3, 4, { tabSize: 4 }), "\x1b[1m \x1b[22m");
});

test("breakAt keeps a coloured flag whole", (t) => {
  t.deepEqual(wrap("use \x1b[1m--dry-run\x1b[22m", 10, { breakAt: spaces }), [
    "use",
    "\x1b[1m--dry-run\x1b[22m",
  ]);
});

test("a boundary is not given the whole of a huge text", (t) => {
  const text = "\x1b[31mone three\x1b[39m ".repeat(100_000);
  let longest = 0;
  const boundary = {
    segment(shown) {
      longest = Math.max(longest, shown.length);
      return words.segment(shown);
    },
  };
  t.is(truncateColumns(text, 8, { boundary, ellipsis: "…" }), "\x1b[31mone…\x1b[39m");
  t.true(longest < 20_000);
  // The cut after "a" depends on the end of the text.
  const farSighted = { segment: (shown) => shown.matchAll(/ (?=.*!)/g) };
  t.is(truncateColumns(`a ${"b".repeat(100_000)}!`, 8, { boundary: farSighted }), "a");
});

test("what needs only a text can be passed to map", (t) => {
  const texts = ["\x1b[1ma", "山"];
  t.deepEqual(texts.map(displayWidth), [1, 2]);
  t.deepEqual(texts.map(stripEscapes), ["a", "山"]);
  t.deepEqual(texts.map(box), [box(texts[0]), "┌────┐\n│ 山 │\n└────┘"]);
});

test("an unknown option is refused, whether or not the text has escapes", (t) => {
  const options = { tabsize: 4 };
  for (const text of ["ab", "\x1b[1mab"]) {
    for (const call of [
      () => displayWidth(text, options),
      () => truncateColumns(text, 1, options),
      () => sliceColumns(text, 0, 1, options),
      () => pad(text, 4, options),
      () => wrap(text, 1, options),
      () => box(text, options),
      () => table([[text]], options),
    ]) {
      t.throws(call, { instanceOf: TypeError, message: /^a key of options .* "tabsize"$/ }, String(call));
    }
  }
});

test("a link that is opened again on each line never makes the output over 50 times the input", (t) => {
  const linked = (words) => `\x1b]8;;${"x".repeat(200_000)}\x07${"word ".repeat(words)}\x1b]8;;\x07`;
  t.is(wrap(linked(49), 4).length, 49);
  for (const call of [
    () => wrap(linked(51), 4),
    () => box(linked(51), { width: 8 }),
    () => table([[linked(51)]], { maxWidth: 4, overflow: "wrap" }),
  ]) {
    t.throws(call, { instanceOf: RangeError, message: /over 50 times/ });
  }
  // A style is short, so it needs no limit.
  t.is(wrap(`\x1b[1;38;2;255;255;255;48;2;100;100;100m${"a".repeat(9000)}`, 1).length, 9000);
});

test("no bidi control reaches out of a cut, a slice or a last line", (t) => {
  const text = "\x1b[1m\u2068Margaret\u2069\x1b[22m sent";
  const ellipsis = "\x1b[2m…\x1b[22m";
  t.is(truncateColumns(text, 4, { ellipsis: "…" }), "\x1b[1m\u2068Mar\u2069…\x1b[22m");
  t.is(
    truncateColumns(text, 8, { ellipsis: "…", position: "start" }),
    "\x1b[1m…\x1b[22m\x1b[1met\x1b[22m sent",
  );
  t.is(sliceColumns(text, 0, 3), "\x1b[1m\u2068Mar\x1b[22m\u2069");
  t.is(sliceColumns("\u2068Margaret\u2069 sent", 6), "et sent");
  t.deepEqual(wrap("\u202eone two\u202c", 4, { maxLines: 1, ellipsis }), [`\u202eone\u202c${ellipsis}`]);
});

test("a cut leaves the cursor and the character set as the whole text would", (t) => {
  for (const [on, off] of [
    ["\x1b[?25l", "\x1b[?25h"],
    ["\x1b(0", "\x1b(B"],
  ]) {
    const text = `${on}qq qq ${"q".repeat(5000)}${off}`;
    t.is(truncateColumns(text, 2), `${on}qq${off}`);
    t.is(sliceColumns(text, 0, 2), `${on}qq${off}`);
    t.deepEqual(wrap(text, 2, { maxLines: 2 }), [`${on}qq`, `qq${off}`]);
    t.is(truncateColumns(`${on}qq qq`, 2), `${on}qq`);
  }
});
