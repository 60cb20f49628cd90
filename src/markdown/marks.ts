// Reads the markup that a cut must keep whole, or close and open again.

import type { Mark } from "../marks/marked.ts";
import type { SyntaxNode } from "./parser.ts";

export interface MarkdownMark extends Mark {
  /** A cut may fall only strictly between these two, so that no side of it is empty. */
  readonly contentStart: number;
  readonly contentEnd: number;
  /** For what can be closed and opened again: emphasis, a code span or a fence. */
  readonly wrap?: { readonly kind: "emphasis" | "code" | "fence"; readonly marker: string };
  /** A part of it is of no use, so a cut at the end leaves it out even if it could never fit. */
  readonly isAllOrNothing?: boolean;
  readonly parent: MarkdownMark | undefined;
}

const ALL_OR_NOTHING = /^(Link|Image|Autolink|LinkReference|HTMLTag|Comment.*|ProcessingInstruction.*)$/;
const UNBROKEN = /^(Escape|Entity|TaskMarker|HTMLBlock|HorizontalRule)$/;

const toLabel = (text: string) => text.trim().replace(/\s+/g, " ").toLowerCase();

/** The labels that `text` seems to define. One too many only keeps a pair of brackets whole. */
export function readLabels(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/\[([^[\]]+)\]:/g), ([, label]) => toLabel(label)));
}

/** The marks in the order of their starts. They nest, and never overlap. */
export function readMarks(text: string, nodes: readonly SyntaxNode[], labels: Set<string>): MarkdownMark[] {
  const marks: MarkdownMark[] = [];
  const add = (start: number, nodeEnd: number, rest?: Partial<MarkdownMark>) => {
    // A block's node takes in the white space after it, which its last line leaves out unless it is a fence.
    const end = rest?.wrap ? nodeEnd : start + text.slice(start, nodeEnd).trimEnd().length;
    let parent: MarkdownMark | undefined = marks[marks.length - 1];
    while (parent && parent.end <= start) parent = parent.parent;
    marks.push({ start, end, contentStart: start, contentEnd: end, atomic: true, parent, ...rest });
  };
  /** The end of the link that `[text]` starts, as in `[text][label]`, `[label][]` or `[label]`. */
  const referenceEnd = ({ start, end }: SyntaxNode) => {
    const [brackets = "", label = ""] = /^\[([^[\]]*)\]/.exec(text.slice(end, end + 1000)) ?? [];
    const own = text.slice(text.indexOf("[", start) + 1, Math.min(end - 1, start + 1000));
    return labels.has(toLabel(label || own)) ? end + brackets.length : undefined;
  };

  for (const node of nodes) {
    const { name, start, end, parent, children } = node;
    const [first] = children;
    const last = children[children.length - 1];
    const marker = first ? text.slice(first.start, first.end) : "";
    if (/^(Emphasis|StrongEmphasis|Strikethrough)$/.test(name)) {
      add(start, end, {
        contentStart: first.end,
        contentEnd: last.start,
        wrap: { kind: "emphasis", marker },
      });
    } else if (name === "InlineCode") {
      add(start, end, { contentStart: first.end, contentEnd: last.start, wrap: { kind: "code", marker } });
    } else if (name === "FencedCode") {
      const contentStart = start + text.slice(start, end).search(/[\r\n]|$/);
      const contentEnd = last !== first && last.name === "CodeMark" ? last.start : Infinity;
      add(start, end, { contentStart, contentEnd, atomic: false, wrap: { kind: "fence", marker } });
    } else if (name.startsWith("ATXHeading")) {
      add(start, end, { contentStart: first.end, atomic: false });
    } else if (name === "Table") {
      // The header, the line under it and the first row: without that line there is no table.
      const rows = children.filter((child) => child.name !== "QuoteMark").slice(0, 3);
      add(start, rows[rows.length - 1].end);
    } else if (ALL_OR_NOTHING.test(name) || (name === "URL" && parent?.children[0].name !== "LinkMark")) {
      add(start, end, { isAllOrNothing: true });
    } else if (name === "Brackets" && labels.size > 0) {
      const linkEnd = referenceEnd(node);
      if (linkEnd) add(start, linkEnd, { isAllOrNothing: true });
    } else if (UNBROKEN.test(name)) {
      add(start, end);
      if (name === "HTMLBlock") {
        for (const tag of text.slice(start, end).matchAll(/<[^<>]*>|&#?\w+;/g))
          add(start + tag.index, start + tag.index + tag[0].length, { isAllOrNothing: true });
      }
    }
  }
  return marks;
}
