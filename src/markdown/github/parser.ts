// The inline parser of @lezer/markdown, set up through its public interface to read as GitHub does. By itself it takes
// any `[1]` for a link, and knows neither one tilde nor all bare URLs.

import { type DelimiterType, type InlineContext, type MarkdownConfig, parser } from "@lezer/markdown";
import { type LookUp, type Mark, toMark } from "../read/marks.ts";
import { execAt, matchAt } from "../read/match.ts";
import { bareUrlEnd, matchLabel, readInlineEnd, writeInlineEnd } from "./links.ts";

/** A `[` or `![` that no `]` has answered. */
interface Bracket {
  /** It is unlike any other, so that the parser finds this very bracket by it. */
  readonly type: DelimiterType;
  readonly start: number;
  readonly isImage: boolean;
}

/** The state of one parse. */
interface ParseState {
  readonly text: string;
  readonly lookUp: LookUp | undefined;
  readonly brackets: Bracket[];
  /** The links, by their starts. */
  readonly links: Map<number, Mark>;
  /** Where the last link that is no image ends. No link can hold another. */
  linkEnd: number;
  /** `false` once a search has found none, so that no other is made. */
  hasCommentEnd: boolean;
}

let state: ParseState;

/** Where markup may start. */
export const SYNTAX: RegExp = /[\\&`<*_~[\]]|!\[| {2}\n|https?:\/\/|www\./gi;

/** The parser would try each of its rules on each character. */
function skipText({ text }: InlineContext, at: number): number {
  const next = execAt(SYNTAX, text, at)?.index ?? text.length;
  return next > at ? next : -1;
}

/** The longest name has 31 letters, which is more than the parser looks at. */
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{1,31});/iy;

/** Version 1.8.0 takes these for tags, as in `a < b > c`, and reads comments otherwise than later ones. */
const NO_TAG = /<\/?\s|<[\w-]+\/\s/y;

const ONE_TILDE: DelimiterType = { resolve: "OneTilde" };
const TWO_TILDES: DelimiterType = { resolve: "TwoTildes" };

/** Whether a run of markers leans on the character `inner` rather than on `outer` (GFM spec, 6.4). */
function flanks(inner: string, outer: string): boolean {
  return /\S/.test(inner) && (!/[\p{P}\p{S}]/u.test(inner) || !/[^\s\p{P}\p{S}]/u.test(outer));
}

function readTildes(cx: InlineContext, at: number): number {
  const end = at + (matchAt(/~+/y, cx.text, at) as string).length;
  const type = [ONE_TILDE, TWO_TILDES][end - at - 1];
  const [before, after] = [cx.text.charAt(at - 1), cx.text.charAt(end)];
  return type ? cx.addDelimiter(type, at, end, flanks(after, before), flanks(before, after)) : end;
}

function openBracket(cx: InlineContext, start: number): number {
  const bracket = { type: {}, start, isImage: cx.text[start] === "!" };
  state.brackets.push(bracket);
  return cx.addDelimiter(bracket.type, start, start + (bracket.isImage ? 2 : 1), true, false);
}

/** The link whose label is from `contentStart` to the `]` at `contentEnd`, if it is one. */
function readLink(text: string, start: number, contentStart: number, contentEnd: number): Mark | undefined {
  const toLink = (end: number, target: string, inlineEnd?: string): Mark => ({
    kind: "link",
    start,
    end,
    contentStart,
    contentEnd,
    target,
    inlineEnd,
  });
  const inline = readInlineEnd(text, contentEnd + 1);
  if (inline) return toLink(inline.end, inline.target);

  const second = matchLabel(text, contentEnd + 1) ?? "";
  const name = second.length > "[]".length ? second : matchLabel(text, contentStart - 1);
  const definition = name && /[^\s[\]]/.test(name) ? state.lookUp?.(name.slice(1, -1)) : undefined;
  if (!definition) return undefined;
  return toLink(contentEnd + 1 + second.length, definition.target, writeInlineEnd(definition));
}

function closeBracket(cx: InlineContext, at: number): number {
  const bracket = state.brackets.pop();
  if (!bracket || (!bracket.isImage && bracket.start < state.linkEnd)) return at + 1;
  const link = readLink(cx.text, bracket.start, bracket.start + (bracket.isImage ? 2 : 1), at);
  if (!link) return at + 1;
  state.links.set(link.start, link);
  if (!bracket.isImage) state.linkEnd = link.end;
  const content = cx.takeContent(cx.findOpeningDelimiter(bracket.type) as number);
  return cx.addElement(cx.elt("Link", link.start, link.end, content));
}

/** Reads what the parser has no rule for, or the wrong one. -1 leaves the character to its own rules. */
function readOwnSyntax(cx: InlineContext, _code: number, at: number): number {
  const { text } = cx;
  const skipped = skipText(cx, at);
  if (skipped >= 0) return skipped;
  if (text[at] === "~") return readTildes(cx, at);
  if (text[at] === "[" || text[at] === "!") return openBracket(cx, at);
  if (text[at] === "]") return closeBracket(cx, at);
  if (text[at] === "&") {
    const entity = matchAt(ENTITY, text, at);
    return entity ? cx.addElement(cx.elt("Entity", at, at + entity.length)) : at + 1;
  }
  if (matchAt(NO_TAG, text, at)) return at + 1;
  if (text.startsWith("<!--", at)) {
    const end = state.hasCommentEnd ? text.indexOf("-->", at + "<!".length) : -1;
    state.hasCommentEnd = end >= 0;
    return end < 0 ? at + 1 : cx.addElement(cx.elt("Comment", at, end + "-->".length));
  }
  const urlEnd = /[hw]/i.test(text[at]) ? bareUrlEnd(text, at, state.brackets.length > 0) : undefined;
  return urlEnd === undefined ? -1 : cx.addElement(cx.elt("BareUrl", at, urlEnd));
}

const INLINE_ONLY: MarkdownConfig = {
  defineNodes: ["OneTilde", "TwoTildes", "BareUrl"],
  parseInline: [{ name: "Own", before: "Escape", parse: readOwnSyntax }],
  parseBlock: [
    {
      name: "Everything",
      before: "LinkReference",
      parse(cx) {
        while (cx.nextLine());
        cx.addElement(cx.elt("Paragraph", 0, state.text.length, cx.parser.parseInline(state.text, 0)));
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
  BareUrl: ["url", 0],
  Escape: ["escape", 0],
  Entity: ["entity", 0],
  HardBreak: ["break", 0],
  HTMLTag: ["tag", 0],
  ProcessingInstruction: ["tag", 0],
  Comment: ["comment", 0],
};

let inlineParser: typeof parser | undefined;

/** The marks of `text`. The time grows with the square of the markup in it. */
export function parseInline(text: string, lookUp: LookUp | undefined): Mark[] {
  inlineParser ??= parser.configure(INLINE_ONLY);
  // A look-up reads on in the text, and may start another parse.
  const outer = state;
  const links = new Map<number, Mark>();
  state = { text, lookUp, brackets: [], links, linkEnd: 0, hasCommentEnd: true };
  const tree = inlineParser.parse(text);
  state = outer;

  const marks: Mark[] = [];
  tree.iterate({
    enter({ name, from, to }) {
      if (name === "Link") marks.push(links.get(from) as Mark);
      else if (name === "InlineCode")
        marks.push(toMark("code", from, to, matchAt(/`+/y, text, from)?.length));
      else if (name in MARKS) marks.push(toMark(MARKS[name][0], from, to, MARKS[name][1]));
    },
  });
  return marks;
}
