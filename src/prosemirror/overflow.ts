// Marks the part of a document that does not fit.

import type { Node } from "prosemirror-model";
import { Decoration, DecorationSet } from "prosemirror-view";
import { type NodeText, positionAt } from "./document-text.ts";
import type { Judge } from "./judge.ts";

export function overflowOf(doc: Node, judge: Judge): DecorationSet {
  if (judge.fits(doc)) return DecorationSet.empty;
  const flat = judge.read(doc);
  const { text, parts } = flat;
  const { overflowAt } = judge.countdown(doc);
  if (overflowAt === text.length) return DecorationSet.empty;

  const attributes = { class: "overflow" };
  const start = positionAt(flat, overflowAt);
  const decorations = [Decoration.inline(start, doc.content.size, attributes)];
  // An empty line and a block that is an atom count too, and have no inline content to mark.
  for (const [index, { offset, from, to, node }] of parts.entries()) {
    if (from < start || offset >= text.length) continue;
    const next: NodeText | undefined = parts[index + 1];
    const startsEmptyLine = !node && next && !next.node;
    if (node?.isBlock) decorations.push(Decoration.node(from, to, attributes));
    else if (startsEmptyLine) decorations.push(Decoration.node(to - 1, next.from + 1, attributes));
  }
  return DecorationSet.create(doc, decorations);
}
