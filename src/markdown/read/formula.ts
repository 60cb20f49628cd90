// Finds formulas in TeX. No spec has them, and their markers are also prices and escapes, so each needs some evidence.

import { anyOf, execAt, matchAt } from "./match.ts";

/** In code units. What follows a `$$` for longer is no formula, and a stream need not wait for its end. */
export const MAX_FORMULA = 10_000;

/** `$$ … $$`, `\[ … \]`, and within a line `$…$` and `\(…\)`. A backtick in one would be the start of code. */
const FORMULA = /* @__PURE__ */ anyOf(
  [
    /\$\$(?!\$)[^$\\`]*(?:(?:\\[\s\S]|\$(?!\$))[^$\\`]*)*\$\$/,
    /\\\[[^\\`]*(?:\\[^[\]][^\\`]*)*\\\]/,
    /\$(?![\s$])[^$\\`\n]*(?:\\.[^$\\`\n]*)*\$(?![\w$])/,
    /\\\((?!\\\))[^\\`\n]*(?:\\[^()\n][^\\`\n]*)*\\\)/,
  ],
  "y",
);

/** A comment, a tag or a URL shows that two stray markers have prose between them. */
const PROSE = /<!--|<\/|<[a-z]+ [a-z]+=["']|:\/\//;

/** So do bold text and words in a row, where nothing looks like TeX: "Joe's ($$) is good, and Ann's ($$) is too". */
const isWords = (content: string) =>
  !/[\\^_={+]/.test(content) && /\*\*|\p{L}{2}[*,.]* \*?\p{L}{2}/u.test(content);

/** What tells `\[x^2\]` from `\[1\]`: a space after the marker, an operator, a command, or no word at all in `\(f(x)\)`. */
const TEX = /^..\s|[^\\][=+^{_]|\\[a-z]|\w\*\w|^\\\((?!.*\p{L}{2})/iu;

/** The formula that starts at `start`, with its markers. */
export function matchFormula(text: string, start: number): string | undefined {
  const formula = matchAt(FORMULA, text, start);
  if (!formula || PROSE.test(formula)) return undefined;
  const isSetOff = /^..\n.*\n *..$/s.test(formula);
  if (!isSetOff && isWords(formula.replace(/^\\.|\\.$/g, ""))) return undefined;
  if (formula[0] === "\\") return TEX.test(formula) ? formula : undefined;
  // As in Pandoc, one dollar hugs its formula, so that "$5 or $ 6" is none.
  const isPrice = formula[1] !== "$" && (/\w/.test(text.charAt(start - 1)) || /\s\$$/.test(formula));
  return isPrice ? undefined : formula;
}

/** Code and escapes are matched so as to be passed. */
const MARKERS = /`+[^`]*`*|\$\$|\\./g;

/** The end of `line`, from a `$$` or `\[` that only a later line could close. Empty if there is none. */
export function openFormula(line: string): string {
  if (!line.includes("$$") && !line.includes("\\[")) return "";
  let open = "";
  for (let match = execAt(MARKERS, line, 0); match; match = MARKERS.exec(line)) {
    const { 0: found, index } = match;
    const isInDollars = open[0] === "$";
    if (found === (isInDollars ? "$$" : "\\]")) open = "";
    else if (!isInDollars && (found === "$$" || found === "\\[")) open = line.slice(index);
  }
  return open;
}

/** Whether `line` settles the formula that `marker` opened, by closing it or by opening another. */
export function hasFormulaMarker(line: string, marker: string): boolean {
  // Two backslashes end a row, and may come before a bracket.
  return marker === "$$" ? line.includes(marker) : /\\[[\]]/.test(line.replaceAll("\\\\", ""));
}
