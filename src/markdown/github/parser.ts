// The inline parser of @lezer/markdown, set up through its public interface to read as GitHub does. By itself it takes
// any `[1]` for a link, and knows neither one tilde nor all bare URLs.

import {
  type DelimiterType,
  type Element,
  type InlineContext,
  type MarkdownConfig,
  parser,
} from "@lezer/markdown";
import { matchFormula } from "../read/formula.ts";
import { byPlace, type LookUp, type Mark, toMark } from "../read/marks.ts";
import { endAt, matchAt } from "../read/match.ts";
import { bareUrlEnd, matchLabel, readInlineEnd } from "./links.ts";

/** A `[` or `![` that no `]` has answered. */
interface Bracket {
  /** It is unlike any other, so that the parser finds this very bracket by it. */
  readonly type: DelimiterType;
  readonly start: number;
  readonly isImage: boolean;
  /** How many markers the window had before it. */
  readonly markers: number;
}

/** A run of `*`, `_` or `~`, a bracket that stayed open, or the end of a link whose bracket is not in the window. */
export interface Delimiter {
  readonly start: number;
  readonly end: number;
  readonly sign: string;
  readonly opens: boolean;
  readonly closes: boolean;
}

/** The stretch of a text that the parser is shown at once. */
export interface ParseWindow {
  readonly text: string;
  readonly lookUp: LookUp | undefined;
  readonly start: number;
  /** Where the text's last `-->` is, so that none is searched for in vain. */
  readonly lastCommentEnd: number;
  /** Where its last `]` is. A bracket after that, as in a terminal's colours, is no marker. */
  readonly lastLabelEnd: number;
  /** How many markers it may have. */
  readonly most: number;
  /** Where half of its markers have passed. The text's length until they have. */
  middle: number;
  end: number;
  /** How many it has so far. A link is one, once it has ended. */
  markers: number;
  readonly delimiters: Delimiter[];
  /** The signs that may have opened something. */
  readonly opened: Set<string>;
  readonly brackets: Bracket[];
  /** What the parser's own rules have found. */
  elements: readonly Element[];
  /** Those that the parser finds are added at the end. */
  readonly marks: Mark[];
  /** Where the last link that is no image ends. No link can hold another. */
  linkEnd: number;
}

/** The one that is being parsed. The parser's rules take no argument of ours. */
let current: ParseWindow;

/** Matches, with no length, where markup may start. Underscores inside a word start none. */
export const SYNTAX: RegExp =
  /(?=[\\&`<*~[\]$]|(?<!\w)_|_(?<!__)_*(?!\w)|!\[| {2}\n|(?:https?|ftp):\/\/|www\.)|$/gi;

/** The markup that starts with one character, and so needs no search. */
const SIGNS = "\\&`<*_~[]$";

/** The longest name has 31 letters, which is more than the parser looks at. */
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{1,31});/iy;

/** What may be a tag or an autolink. The parser would search the whole text for the end of anything else. */
const POINTED = /<(?:[^\s<>!?][^\s<>]*>|\/?[a-z][\w-]*\s)/iy;

/** cmark-gfm starts no code with a longer run. */
const MAX_BACKTICKS = 80;

const ESCAPABLE = /[!-/:-@[-`{-~]/;
const LETTER = /[\p{L}\p{N}]/u;

const TILDES: readonly DelimiterType[] = [{ resolve: "OneTilde" }, { resolve: "TwoTildes" }];

/** A run of markers leans on the side that weighs more, or on both if they are as heavy (GFM spec, 6.4). */
const weightOf = (character: string) =>
  /[^\s\p{P}\p{S}]/u.test(character) ? 2 : Number(/\S/.test(character));

/** Emphasis is left to the parser, unless it plainly can neither open nor close. */
function readRun(cx: InlineContext, start: number): number {
  const { text, opened } = current;
  const sign = text[start];
  let end = start + 1;
  while (text[end] === sign) end++;
  const before = text.charAt(start - 1);
  const after = text.charAt(end);
  const tildes = TILDES[end - start - 1];
  if (sign === "~" ? !tildes : sign === "_" && LETTER.test(before) && LETTER.test(after)) return end;
  const [left, right] = [weightOf(before), weightOf(after)];
  if (left + right === 0) return end;
  const [opens, closes] = [right >= left, left >= right];
  current.delimiters.push({ start, end, sign, opens, closes });
  if (opens) opened.add(sign);
  if (!opened.has(sign)) return end;
  // Each pair in a long run is a level of nesting.
  current.markers += Math.ceil((end - start) / 2);
  return sign === "~" ? cx.addDelimiter(tildes, start, end, opens, closes) : -1;
}

function addOwn(mark: Mark): number {
  current.marks.push(mark);
  current.markers++;
  return mark.end;
}

function openBracket(cx: InlineContext, start: number): number {
  const bracket = { type: {}, start, isImage: cx.text[start] === "!", markers: current.markers++ };
  current.brackets.push(bracket);
  return cx.addDelimiter(bracket.type, start, start + (bracket.isImage ? 2 : 1), true, false);
}

/** The link whose label is from `contentStart` to the `]` at `contentEnd`, if it is one. */
function readLink(text: string, start: number, contentStart: number, contentEnd: number): Mark | undefined {
  const toLink = (end: number, target: string, inlineEnd?: string) =>
    toMark("link", start, end, contentStart - start, end - contentEnd, target, inlineEnd);
  const inline = readInlineEnd(text, contentEnd + 1);
  if (inline) return toLink(inline.end, inline.target);

  const second = matchLabel(text, contentEnd + 1) ?? "";
  const name = second.length > "[]".length ? second : matchLabel(text, contentStart - 1);
  const definition = name && /[^\s[\]]/.test(name) ? current.lookUp?.(name.slice(1, -1)) : undefined;
  if (!definition) return undefined;
  return toLink(contentEnd + 1 + second.length, definition.target, definition.inlineEnd);
}

function closeBracket(cx: InlineContext, at: number): number {
  const { text } = cx;
  const bracket = current.brackets.pop();
  if (!bracket) {
    if (text[at + 1] === "(")
      current.delimiters.push({ start: at, end: at + 1, sign: "[", opens: false, closes: true });
    return at + 1;
  }
  const { start, isImage, type, markers } = bracket;
  const link =
    isImage || start >= current.linkEnd ? readLink(text, start, start + (isImage ? 2 : 1), at) : undefined;
  // Brackets that are text and hold no markup, as in `a[1]`, are taken back and count for nothing.
  if (!link && current.markers > markers + 1) return at + 1;
  const content = cx.takeContent(cx.findOpeningDelimiter(type) as number);
  current.markers = markers;
  if (!link) return at + 1;
  if (!isImage) current.linkEnd = link.end;
  const end = addOwn(link);
  return content.length === 0 ? end : cx.addElement(cx.elt("Link", start, end, content));
}

/** The formula, escape, entity, comment or bare URL at `at`. */
function readAtom(text: string, at: number): Mark | undefined {
  const isInLabel = current.brackets.length > 0;
  const toAtom = (kind: Mark["kind"], found: string | undefined) =>
    found === undefined ? undefined : toMark(kind, at, at + found.length);
  if (text[at] === "&") return toAtom("entity", matchAt(ENTITY, text, at));
  if (text[at] === "$" || text[at] === "\\") {
    const formula = matchFormula(text, at);
    if (formula && !(isInLabel && /^[^[]*\]\(/.test(formula))) return toAtom("formula", formula);
    return text[at] === "\\" && ESCAPABLE.test(text.charAt(at + 1))
      ? toMark("escape", at, at + 2)
      : undefined;
  }
  if (text.startsWith("<!--", at) && at + "<!".length <= current.lastCommentEnd)
    return toMark("comment", at, text.indexOf("-->", at + "<!".length) + "-->".length);
  const urlEnd = SIGNS.includes(text[at]) ? undefined : bareUrlEnd(text, at, isInLabel);
  return urlEnd === undefined ? undefined : toMark("url", at, urlEnd);
}

/** Reads what the parser has no rule for, or the wrong one. -1 leaves the character to its own rules. */
function readOwnSyntax(cx: InlineContext, _code: number, at: number): number {
  const { text } = cx;
  // The parser would try each of its rules on each character.
  const from = Math.max(at, current.start);
  const next = SIGNS.includes(text[from]) ? from : endAt(SYNTAX, text, from);
  if (next > at) return next;
  if (current.markers > current.most / 2) current.middle = Math.min(current.middle, at);
  if (current.markers > current.most) {
    current.end = at;
    return text.length;
  }

  const sign = text[at];
  if ("*_~".includes(sign)) return readRun(cx, at);
  if (sign === "[" || sign === "!") return at < current.lastLabelEnd ? openBracket(cx, at) : at + 1;
  if (sign === "]") return closeBracket(cx, at);
  const atom = readAtom(text, at);
  if (atom) return addOwn(atom);
  const run = matchAt(/`+|\$+/y, text, at) ?? sign;
  const isLeft =
    sign === "<" ? matchAt(POINTED, text, at) : "\\` ".includes(sign) && run.length <= MAX_BACKTICKS;
  if (!isLeft) return at + run.length;
  current.markers++;
  return -1;
}

const INLINE_ONLY: MarkdownConfig = {
  defineNodes: ["OneTilde", "TwoTildes"],
  parseInline: [{ name: "Own", before: "Escape", parse: readOwnSyntax }],
  parseBlock: [
    {
      // Only a tree shows what an element holds. The parser is given a document of one letter, and this takes its place.
      name: "Everything",
      before: "LinkReference",
      parse(cx) {
        cx.nextLine();
        cx.addElement(cx.elt("Paragraph", 0, current.text.length, current.elements));
        return true;
      },
    },
  ],
};

/** The kind of mark that each node is, and the length of its markers. */
const MARKS: Readonly<Record<string, readonly [Mark["kind"], number]>> = {
  Emphasis: ["emphasis", 1],
  StrongEmphasis: ["strong", 2],
  OneTilde: ["strike", 1],
  TwoTildes: ["strike", 2],
  Autolink: ["url", 1],
  HardBreak: ["break", 0],
  HTMLTag: ["tag", 0],
};

let inlineParser: typeof parser | undefined;

/** The marks in the window that starts at `start`. The time grows with the square of its markers. */
export function parseWindow(
  given: Pick<ParseWindow, "text" | "lookUp" | "lastCommentEnd" | "lastLabelEnd">,
  start: number,
  most: number,
): ParseWindow {
  inlineParser ??= parser.configure(INLINE_ONLY);
  const { text, lookUp, lastCommentEnd, lastLabelEnd } = given;
  const window: ParseWindow = {
    text,
    lookUp,
    start,
    lastCommentEnd,
    lastLabelEnd,
    most,
    middle: text.length,
    end: text.length,
    markers: 0,
    delimiters: [],
    opened: new Set(),
    brackets: [],
    elements: [],
    marks: [],
    linkEnd: 0,
  };
  // A look-up reads on in the text, and may start another parse.
  const outer = current;
  current = window;
  let tree: ReturnType<typeof parser.parse> | undefined;
  try {
    window.elements = inlineParser.parseInline(text, 0);
    if (window.elements.length > 0) tree = inlineParser.parse("a");
  } finally {
    current = outer;
  }
  for (const { start: at } of window.brackets)
    window.delimiters.push({ start: at, end: at + 1, sign: "[", opens: true, closes: false });

  const { marks } = window;
  tree?.iterate({
    enter({ name, from, to }) {
      if (name === "InlineCode") marks.push(toMark("code", from, to, matchAt(/`+/y, text, from)?.length));
      else if (name in MARKS) marks.push(toMark(MARKS[name][0], from, to, MARKS[name][1]));
    },
  });
  marks.sort(byPlace);
  return window;
}
