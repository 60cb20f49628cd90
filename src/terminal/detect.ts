// Guesses the width options from a process's environment.

import { refuse, toOptions } from "../arguments.ts";
import type { WidthOptions } from "../measure/width-rule.ts";

const TERMINALS: readonly (readonly [RegExp, WidthOptions["terminal"]])[] = [
  // A multiplexer lays the text out itself, whichever terminal it runs in.
  [/^tmux/i, "default"],
  [/^screen/i, "legacy"],
  [/ghostty|wezterm|kitty|contour|^foot/i, "clustering"],
  [/^(?:linux|vt\d|alacritty|rxvt|apple_terminal)/i, "legacy"],
];

/** For a terminal that calls itself xterm. These are inherited by whatever it starts, so a name outranks them. */
function terminalByVariables(env: Readonly<Record<string, string | undefined>>): WidthOptions["terminal"] {
  if (env.TMUX || env.ZELLIJ) return "default";
  if (env.STY || env.TERM_PROGRAM === "vscode" || env.VTE_VERSION || env.XTERM_VERSION) return "legacy";
  return env.WT_SESSION ? "clustering" : "default";
}

/**
 * Width options guessed from `TERM`, `TERM_PROGRAM`, the variables that some terminals set, and the locale: a Chinese,
 * Japanese or Korean one makes ambiguous characters wide. It is only a guess, so nothing applies it unasked.
 *
 * The first row that matches gives `terminal`.
 *
 * | Found in | Terminal | `terminal` |
 * |---|---|---|
 * | `TERM`, `TERM_PROGRAM` | tmux | `"default"` |
 * | the same | screen | `"legacy"` |
 * | the same | Ghostty, WezTerm, kitty, Contour, foot | `"clustering"` |
 * | the same | the Linux console, a VT, Alacritty, rxvt, Apple's Terminal | `"legacy"` |
 * | `TMUX`, `ZELLIJ` | a multiplexer | `"default"` |
 * | `STY`, `TERM_PROGRAM=vscode`, `VTE_VERSION`, `XTERM_VERSION` | screen, VS Code, GNOME Terminal and its kin, xterm | `"legacy"` |
 * | `WT_SESSION` | Windows Terminal | `"clustering"` |
 *
 * @param env - Usually `process.env`.
 *
 * @example
 * detectWidthOptions({ TERM: "xterm-ghostty", LANG: "ja_JP.UTF-8" }); // => { ambiguousWidth: 2, terminal: "clustering" }
 * detectWidthOptions({}); // => { ambiguousWidth: 1, terminal: "default" }
 *
 * @group Measure
 */
export function detectWidthOptions(env: Readonly<Record<string, string | undefined>>): WidthOptions {
  if (env === undefined) refuse(TypeError, "env", "an object", env);
  const { TERM = "", TERM_PROGRAM = "", LC_ALL, LC_CTYPE, LANG } = toOptions(env, "env");
  const locale = LC_ALL || LC_CTYPE || LANG || "";
  const isEastAsian = /^(?:ja|ko|zh)(?:$|[-_.@])/i.test(locale) && !/@cjk_?narrow/i.test(locale);
  const terminal =
    TERMINALS.find(([name]) => name.test(TERM) || name.test(TERM_PROGRAM))?.[1] ?? terminalByVariables(env);
  return { ambiguousWidth: isEastAsian ? 2 : 1, terminal };
}
