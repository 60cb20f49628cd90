import test from "ava";
import {
  detectWidthOptions,
  displayWidth,
  pad,
  sliceColumns,
  stripEscapes,
  truncateColumns,
  wrap,
} from "../../src/terminal/index.ts";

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

test("width options are guessed from the environment", (t) => {
  const terminalOf = (env) => detectWidthOptions(env).terminal;
  t.is(terminalOf({ TERM: "xterm-256color", TERM_PROGRAM: "WezTerm" }), "clustering");
  t.is(terminalOf({ TERM: "linux" }), "legacy");
  t.is(terminalOf({ TERM: "screen-256color", TERM_PROGRAM: "tmux" }), "default");
  t.is(detectWidthOptions({ LC_ALL: "", LC_CTYPE: "zh_TW", LANG: "en_NZ" }).ambiguousWidth, 2);
  t.is(detectWidthOptions({ LANG: "kok_IN" }).ambiguousWidth, 1);
  t.throws(() => detectWidthOptions(), { instanceOf: TypeError, message: /^env/ });
});

test("only columns are a width", (t) => {
  t.throws(() => truncateColumns("a", { bytes: 1 }), { instanceOf: TypeError, message: /^width/ });
  t.throws(() => wrap("a", () => true), { instanceOf: TypeError, message: /^width/ });
});

test("rare styles are carried too, and a colour of an unknown kind is not", (t) => {
  t.is(sliceColumns("\x1b[6;60;38;9mab", 1), "\x1b[6m\x1b[60mb\x1b[65m\x1b[25m");
  t.is(truncateColumns("abc", 2, { ellipsis: "…\x1b]0;cut" }), "a…");
});
