// Reads Discord's inline Markdown. It is not CommonMark: from left to right, a marker takes all up to the first that
// can close it, whatever lies between, and that text is then read by itself.

import { checkDepth, checkMarks } from "../read/limits.ts";
import { isCode, isWrap, type Mark, toMark, type WrapKind } from "../read/marks.ts";
import { endAt, execAt, matchAt } from "../read/match.ts";

export const SPOILER = "||";
export const FENCE = "```";

const SYNTAX = /[\\<[*_`]|\|\||~~|https?:\/\//g;

/** What is whole or absent, with the length of its markers. */
const ATOMS: readonly (readonly [Mark["kind"], RegExp, number])[] = [
  ["escape", /\\[^\da-z\s]/iy, 0],
  ["url", /<[^:<> ]+:\/[^<> ]+>/y, 1],
  ["url", /https?:\/\/[^\s<]+[^\s<.,:;"')\]]/y, 0],
];

const LINK =
  /\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*(<[^\s<>]*>|(?:[^\s()]|\([^\s()]*\))*)(?:\s+(?:"[^"]*"|'[^']*'))?\s*\)/y;

interface Wrap {
  readonly kind: WrapKind;
  readonly marker: string;
  /** Matches the content and the closing marker. */
  readonly rest: RegExp;
  /** Whether, once nothing closes it, nothing can close a later one. */
  readonly failsForGood: boolean;
}

/** Of two that start at one place the longer wins, and of two as long the first. */
const WRAPS: readonly Wrap[] = [
  { kind: "spoiler", marker: SPOILER, rest: /[\s\S]+?\|\|/y, failsForGood: true },
  { kind: "codeBlock", marker: FENCE, rest: /[\s\S]+?```/y, failsForGood: true },
  {
    kind: "emphasis",
    marker: "*",
    rest: /(?=\S)(?:\s*(?:\*\*|\\[\s\S]|[^\s*\\]))+?\*(?!\*)/y,
    failsForGood: false,
  },
  { kind: "emphasis", marker: "_", rest: /(?:__|\\[\s\S]|[^\\_])+?_\b/y, failsForGood: false },
  { kind: "strong", marker: "**", rest: /(?:\\[\s\S]|[^\\])+?\*\*(?!\*)/y, failsForGood: true },
  { kind: "underline", marker: "__", rest: /(?:\\[\s\S]|[^\\])+?__(?!_)/y, failsForGood: true },
  { kind: "strike", marker: "~~", rest: /[\s\S]+?~~(?!_)/y, failsForGood: true },
  { kind: "code", marker: "``", rest: /[\s\S]*?[^`]``(?!`)/y, failsForGood: true },
  { kind: "code", marker: "`", rest: /[\s\S]*?[^`]`(?!`)/y, failsForGood: true },
];

/** Discord draws a masked link for these schemes alone, so `handlers[name](event)` is text. */
const LINK_SCHEME = /^<?(?:https?|discord|mailto|sms|tel):/i;

function readAtom(text: string, start: number): Mark | undefined {
  if (!"\\<h[".includes(text[start])) return undefined;
  for (const [kind, pattern, marker] of ATOMS) {
    const end = endAt(pattern, text, start);
    if (end >= 0) return toMark(kind, start, end, marker);
  }
  const link = execAt(LINK, text, start);
  if (!link || !LINK_SCHEME.test(link[2])) return undefined;
  const [{ length }, label, target] = link;
  return toMark("link", start, start + length, 1, length - label.length - 1, target);
}

/** A block of code opens with its language, if it has one. */
function toCodeBlock(text: string, start: number, end: number): Mark {
  const firstLine = matchAt(/[\w+.#-]{0,40}\n(?!```)/y, text, start + FENCE.length) ?? "";
  const close =
    text[end - FENCE.length - 1] === "\n" && end - start > 2 * FENCE.length + 1 ? `\n${FENCE}` : FENCE;
  return toMark("codeBlock", start, end, FENCE.length + firstLine.length, close.length);
}

/** Reads one level of markup. */
class Scanner {
  /** The spoilers and blocks of code that nothing closes. */
  readonly unclosed: { readonly marker: string; readonly start: number }[] = [];
  readonly marks: Mark[] = [];
  readonly #text: string;
  /** The wraps that nothing further on can close. */
  readonly #failed = new Set<Wrap>();

  constructor(text: string, until: number = Infinity) {
    this.#text = text;
    for (let found = execAt(SYNTAX, text, 0); found && found.index < until; ) {
      const mark = readAtom(text, found.index) ?? this.#readWrap(found.index);
      if (mark) checkMarks(this.marks.push(mark));
      found = execAt(SYNTAX, text, mark?.end ?? found.index + 1);
    }
  }

  #readWrap(start: number): Mark | undefined {
    const text = this.#text;
    let best: Mark | undefined;
    for (const wrap of WRAPS) {
      const end = this.#endOf(wrap, start);
      if (end && wrap.kind === "codeBlock") return toCodeBlock(text, start, end);
      if (end && end > (best?.end ?? 0)) best = toMark(wrap.kind, start, end, wrap.marker.length);
      // A longer run of backticks takes its own length to close.
      if (best?.kind === "code") break;
    }
    return best;
  }

  #endOf(wrap: Wrap, start: number): number | undefined {
    const text = this.#text;
    const { marker } = wrap;
    if (!text.startsWith(marker, start) || this.#failed.has(wrap)) return undefined;
    const cannotOpen =
      marker === "_" ? /\w/.test(text.charAt(start - 1)) : marker === "*" && text[start + 1] === " ";
    if (cannotOpen) return undefined;
    const end = endAt(wrap.rest, text, start + marker.length);
    if (end >= 0) return end;
    if (wrap.failsForGood) this.#failed.add(wrap);
    if (marker === SPOILER || marker === FENCE) this.unclosed.push({ marker, start });
    return undefined;
  }
}

export function parseInline(text: string, until: number = Infinity): Mark[] {
  const marks: Mark[] = [];
  const read = (from: number, to: number, depth: number) => {
    checkDepth(depth);
    const scanner = new Scanner(text.slice(from, to), until - from);
    for (const found of scanner.marks) {
      const { kind, start, end, contentStart, contentEnd, target } = found;
      const mark =
        from === 0
          ? found
          : toMark(kind, from + start, from + end, contentStart - start, end - contentEnd, target);
      checkMarks(marks.push(mark));
      if (kind !== "link" && (!isWrap(mark) || isCode(mark))) continue;
      const content = text.slice(mark.contentStart, mark.contentEnd);
      // A line of nothing but asterisks or underscores is a rule to its writer, however deep it would nest.
      if (content.search(SYNTAX) >= 0 && /[^*_]/.test(content))
        read(mark.contentStart, mark.contentEnd, depth + 1);
    }
  };
  read(0, text.length, 0);
  return marks;
}

/** The first spoiler or block of code in `text` that a later line may yet close. */
export function findUnclosed(text: string): { readonly marker: string; readonly start: number } | undefined {
  return text.includes(SPOILER) || text.includes(FENCE) ? new Scanner(text).unclosed[0] : undefined;
}
