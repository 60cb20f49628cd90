// @lezer/markdown with GFM, guarded. By itself it takes quadratic time on many inputs, overflows the stack on 20,000
// stacked `*`, and misreads CR LF. Each guard bounds one cause, far above what people write.

import { type Element, GFM, InlineContext, type MarkdownConfig, parser } from "@lezer/markdown";
import { countBelow } from "../data/sorted.ts";

/** A quote is one level and a list two. What is deeper is read as text. */
const MAX_DEPTH = 40;
/** A longer paragraph or table is read as several. */
const MAX_LINES = 1000;
/** Inline markup is read in windows of this many of `SYNTAX`, and may be missed if it holds over half as many. */
const WINDOW = 1000;
const SYNTAX = /[*_~`[\]()<&]/g;

/** What the parser is not shown, in the groups: long runs that its RegExps go back over, and line ends that it misreads. */
const UNSEEN = /(\r)\n|\|([ \t]+)$|[ \t]{200}([ \t]+)|[a-z\d.-]{200}([a-z\d.-]+)/gim;

function guards(): MarkdownConfig {
  let lines = 0;
  return {
    defineNodes: ["Brackets"],
    parseBlock: [
      {
        name: "Guard",
        before: "LinkReference",
        parse(cx, line) {
          lines = 0;
          if (cx.depth <= MAX_DEPTH || line.next < 0) return false;
          cx.addElement(cx.elt("Paragraph", cx.lineStart + line.pos, cx.lineStart + line.text.length));
          cx.nextLine();
          return true;
        },
        endLeaf: () => ++lines >= MAX_LINES,
      },
    ],
    parseInline: [
      {
        // The parser takes any `[1]` for a link, and so misses the link around it in `[see [1]](url)`.
        name: "Brackets",
        before: "Link",
        parse(cx, next, at) {
          if (next !== 0x5d || cx.char(at + 1) === 0x28) return -1;
          const { linkStart, imageStart } = InlineContext;
          const index = Math.max(
            ...[linkStart, imageStart].map((type) => cx.findOpeningDelimiter(type) ?? -1),
          );
          const opener = cx.getDelimiterAt(index);
          return opener ? cx.addElement(cx.elt("Brackets", opener.from, at + 1, cx.takeContent(index))) : -1;
        },
      },
    ],
  };
}

function createParser(): typeof parser {
  const guarded = parser.configure([GFM, guards()]);
  const parseWindow = guarded.parseInline.bind(guarded);
  guarded.parseInline = (text, offset) => {
    if (text.length <= WINDOW) return parseWindow(text, offset);
    const places = Array.from(text.matchAll(SYNTAX), ({ index }) => index);
    const elements: Element[] = [];
    for (let start = 0; start < text.length; ) {
      const passed = countBelow(places, start);
      const end = places[passed + WINDOW] ?? text.length;
      // What starts in the second half may be cut short, and is left to the next window.
      let next = end < text.length ? places[passed + WINDOW / 2] : end;
      for (const element of parseWindow(text.slice(start, end), offset + start)) {
        if (element.from - offset >= next) break;
        elements.push(element);
        next = Math.max(next, element.to - offset);
      }
      start = next;
    }
    return elements;
  };
  return guarded;
}

let guarded: typeof parser | undefined;

export interface SyntaxNode {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly parent: SyntaxNode | undefined;
  readonly children: SyntaxNode[];
}

/** Every node of the syntax tree, each before its children. */
export function parse(text: string): SyntaxNode[] {
  // Where something was left out of what the parser sees, and how much up to and including there.
  const gaps: number[] = [];
  const shifts = [0];
  const seen = text.replace(UNSEEN, (match: string, cr, padding, blanks, word, index: number) => {
    const { length } = cr ?? padding ?? blanks ?? word;
    const kept = cr ? "" : match.slice(0, -length);
    const shift = shifts[gaps.length];
    // The rest of a run goes with the character before it, and a CR with the LF after it.
    gaps.push(index + kept.length - shift - (cr ? 0 : 1));
    shifts.push(shift + length);
    return cr ? "\n" : kept;
  });
  const toSource = (offset: number) => offset + shifts[countBelow(gaps, offset)];

  const nodes: SyntaxNode[] = [];
  let parent: SyntaxNode | undefined;
  guarded ??= createParser();
  guarded.parse(seen.replace(/\r/g, "\n")).iterate({
    enter({ name, from, to }) {
      const node = { name, start: toSource(from), end: toSource(to), parent, children: [] };
      parent?.children.push(node);
      nodes.push(node);
      parent = node;
    },
    leave() {
      parent = parent?.parent;
    },
  });
  return nodes;
}
