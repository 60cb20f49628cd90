// Guesses the width options from a process's environment.

import { refuse } from "../arguments.ts";
import type { WidthOptions } from "../measure/width-rule.ts";

type Environment = Readonly<Record<string, string | undefined>>;

function terminalOf(env: Environment): WidthOptions["terminal"] {
  const isNamed = (name: RegExp) => name.test(env.TERM ?? "") || name.test(env.TERM_PROGRAM ?? "");
  // A multiplexer lays the text out itself, whichever terminal it runs in. Zellij keeps that terminal's name.
  if (isNamed(/^tmux/i)) return "default";
  if (isNamed(/^screen/i) || env.ZELLIJ) return "legacy";
  if (isNamed(/ghostty|wezterm|kitty|contour|^foot/i)) return "clustering";
  if (isNamed(/^(?:linux|vt\d|alacritty|rxvt|apple_terminal)/i)) return "legacy";
  // The rest call themselves xterm. Their variables are inherited by whatever they start, so a name outranks them.
  if (env.TMUX) return "default";
  if (env.STY || env.TERM_PROGRAM === "vscode" || env.VTE_VERSION || env.XTERM_VERSION) return "legacy";
  return env.WT_SESSION ? "clustering" : "default";
}

/**
 * The width options that come nearest to the terminal that the environment names. It is only a guess, so nothing
 * applies it unasked. The first row that matches gives `terminal`.
 *
 * | Found in | Terminal | `terminal` |
 * |---|---|---|
 * | `TERM`, `TERM_PROGRAM` | tmux | `"default"` |
 * | the same, or `ZELLIJ` | screen, Zellij | `"legacy"` |
 * | `TERM`, `TERM_PROGRAM` | Ghostty, WezTerm, kitty, Contour, foot | `"clustering"` |
 * | the same | the Linux console, a VT, Alacritty, rxvt, Apple's Terminal | `"legacy"` |
 * | `TMUX` | tmux | `"default"` |
 * | `STY`, `TERM_PROGRAM=vscode`, `VTE_VERSION`, `XTERM_VERSION` | screen, VS Code, GNOME Terminal and its kin, xterm | `"legacy"` |
 * | `WT_SESSION` | Windows Terminal | `"clustering"` |
 *
 * The rows are for default settings and recent versions: kitty 0.42, Windows Terminal 1.22 and tmux 3.6. No option fits
 * WezTerm or tmux 3.3 wholly: both join emoji, but give `❤️` and its like one column.
 *
 * Terminals draw ambiguous characters narrow in any language, unless they are set up otherwise. So those are wide only
 * where a variable says so: the modifier `@cjkwide` of mintty and Cygwin in `LC_ALL`, `LC_CTYPE` or `LANG`, or
 * `RUNEWIDTH_EASTASIAN=1`, which users set for programs written in Go.
 *
 * @param env - Usually `process.env`.
 *
 * @example
 * detectWidthOptions({ TERM: "xterm-ghostty", LANG: "ja_JP.UTF-8" }); // => { ambiguousWidth: 1, terminal: "clustering" }
 * detectWidthOptions({ LANG: "ja_JP.UTF-8@cjkwide" }); // => { ambiguousWidth: 2, terminal: "default" }
 *
 * @group Measure
 */
export function detectWidthOptions(env: Readonly<Record<string, string | undefined>>): WidthOptions {
  if (typeof env !== "object" || !env || Array.isArray(env)) refuse(TypeError, "env", "an object", env);
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "";
  const isWide = locale.endsWith("@cjkwide") || env.RUNEWIDTH_EASTASIAN === "1";
  return { ambiguousWidth: isWide ? 2 : 1, terminal: terminalOf(env) };
}
