import test from "ava";
import { box, detectWidthOptions } from "../../src/terminal/index.ts";
import { draw } from "../support/emulator.ts";

test("a terminal is known by its name", (t) => {
  const terminalOf = (env) => detectWidthOptions(env).terminal;
  t.is(terminalOf({ TERM: "xterm-256color", TERM_PROGRAM: "WezTerm" }), "clustering");
  t.is(terminalOf({ TERM: "linux" }), "legacy");
  t.is(terminalOf({ TERM: "screen-256color", TERM_PROGRAM: "tmux" }), "default");
  t.deepEqual(detectWidthOptions({}), { ambiguousWidth: 1, terminal: "default" });
  for (const env of [undefined, null, "xterm", []])
    t.throws(() => detectWidthOptions(env), { instanceOf: TypeError, message: /^env/ });
});

test("a terminal that calls itself xterm is known by its variables, unless a multiplexer runs in it", (t) => {
  for (const [env, expected] of [
    [{ TERM_PROGRAM: "vscode" }, "legacy"],
    [{ VTE_VERSION: "7600" }, "legacy"],
    [{ XTERM_VERSION: "XTerm(390)" }, "legacy"],
    [{ WT_SESSION: "1" }, "clustering"],
    [{ WT_SESSION: "" }, "default"],
    [{ WT_SESSION: "1", TERM_PROGRAM: "vscode" }, "legacy"],
    [{ VTE_VERSION: "7600", TERM: "xterm-kitty" }, "clustering"],
    [{ VTE_VERSION: "7600", TERM: "tmux-256color" }, "default"],
    [{ TERM_PROGRAM: "vscode", TMUX: "/tmp/tmux" }, "default"],
    [{ ZELLIJ: "0" }, "legacy"],
    [{ ZELLIJ: "0", TERM: "xterm-kitty" }, "legacy"],
    [{ ZELLIJ: "0", TERM_PROGRAM: "ghostty" }, "legacy"],
    [{ ZELLIJ: "0", TERM: "tmux-256color" }, "default"],
    [{ WT_SESSION: "1", STY: "1.pts" }, "legacy"],
  ]) {
    t.is(detectWidthOptions({ TERM: "xterm-256color", ...env }).terminal, expected, JSON.stringify(env));
  }
});

test("ambiguous characters are wide only where a variable says so", (t) => {
  for (const [env, expected] of [
    [{ TERM: "xterm-256color", TERM_PROGRAM: "vscode", LANG: "ja_JP.UTF-8" }, 1],
    [{ LC_CTYPE: "zh_TW" }, 1],
    [{ LANG: "ko_KR.UTF-8", RUNEWIDTH_EASTASIAN: "0" }, 1],
    [{ LC_ALL: "C", LANG: "ja_JP.UTF-8@cjkwide" }, 1],
    [{ LC_ALL: "", LC_CTYPE: "C.UTF-8@cjkwide", LANG: "en_NZ" }, 2],
    [{ RUNEWIDTH_EASTASIAN: "1" }, 2],
  ]) {
    t.is(detectWidthOptions(env).ambiguousWidth, expected, JSON.stringify(env));
  }
});

test("in a Japanese locale, xterm.js draws a box's frame whole", async (t) => {
  const options = detectWidthOptions({ TERM_PROGRAM: "vscode", LANG: "ja_JP.UTF-8" });
  for (const line of box("Saved → ok ①", options).split("\n")) t.is((await draw(line)).length, 16);
});
