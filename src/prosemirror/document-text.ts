// A document as plain text, and the way from a place in the one to the same place in the other.

import type { Node } from "prosemirror-model";
import { refuse } from "../arguments.ts";
import { countBelow } from "../data/sorted.ts";

/** A part of the text that one node gives: a text node's, an atom's, or the line break before a block. */
export interface NodeText {
  /** Where it starts in the text. */
  readonly offset: number;
  /** Where it starts and ends in the document. A line break runs from the end of one block to the start of the next. */
  readonly from: number;
  readonly to: number;
  /** A line break between blocks has none. */
  readonly node: Node | undefined;
}

/** A document as one text, with the node that each part of it comes from. */
export interface FlatDocument {
  /** All the blocks, an empty last one too. Offsets are into this. */
  readonly whole: string;
  /** What a rule judges. */
  readonly text: string;
  readonly parts: readonly NodeText[];
  /** Each part's `offset`, and its `to`, for searching. */
  readonly offsets: readonly number[];
  readonly ends: readonly number[];
}

/** Not every schema marks its hard break as ProseMirror suggests, but they all read it from a `<br>`. */
const isHardBreak = ({ type: { spec } }: Node) =>
  spec.linebreakReplacement || spec.parseDOM?.some(({ tag }) => tag === "br");

/** `leafText` is ProseMirror's word for an atom's text, and `toText` is what Tiptap makes of `renderText`. */
function atomText(node: Node, pos: number, parent: Node, index: number): string | undefined {
  const { leafText, toText } = node.type.spec;
  if (isHardBreak(node)) return "\n";
  return leafText?.(node) ?? toText?.({ node, pos, parent, index }) ?? (node.textContent || undefined);
}

export function readDocument(doc: Node): FlatDocument {
  const parts: NodeText[] = [];
  let whole = "";
  let lastBlockEnd: number | undefined;
  let endsEmpty = false;

  function add(text: string, from: number, to: number, node?: Node): void {
    parts.push({ offset: whole.length, from, to, node });
    whole += text;
  }
  function startBlock(start: number, end: number): void {
    if (lastBlockEnd !== undefined) add("\n", lastBlockEnd, start);
    lastBlockEnd = end;
    endsEmpty = start === end;
  }
  function readChildren(parent: Node, start: number): void {
    parent.forEach((node, offset, index) => {
      const from = start + offset;
      const to = from + node.nodeSize;
      if (node.isAtom) {
        const text = node.text ?? atomText(node, from, parent, index);
        if (!text) return;
        if (node.isBlock) startBlock(from, to);
        add(text, from, to, node);
      } else {
        if (node.isTextblock) startBlock(from + 1, to - 1);
        readChildren(node, from + 1);
      }
    });
  }

  readChildren(doc, 0);
  const [offsets, ends] = [parts.map(({ offset }) => offset), parts.map(({ to }) => to)];
  return { whole, text: endsEmpty ? whole.slice(0, -1) : whole, parts, offsets, ends };
}

/** How much of the text lies before a position. */
export function offsetAt({ whole, parts, ends }: FlatDocument, position: number): number {
  const part: NodeText | undefined = parts[countBelow(ends, position + 1)];
  if (!part) return whole.length;
  return part.offset + (part.node?.isText ? Math.max(0, position - part.from) : 0);
}

/** The position just before the code unit at `offset`, or before the atom that has it. */
export function positionAt({ parts, offsets }: FlatDocument, offset: number): number {
  const part = parts[countBelow(offsets, offset + 1) - 1];
  return part.from + (part.node?.isText ? offset - part.offset : 0);
}

/**
 * The text that a rule judges, in an editor and on a server. Text blocks are joined by `"\n"`, and no white space collapses.
 * A hard break is `"\n"`. An atom, such as a mention, is its `leafText`, its Tiptap `renderText` or the text inside it, and
 * otherwise nothing. One empty last block is free, since editors add one after a list or a table.
 *
 * @throws `TypeError` for what is no ProseMirror node, such as a document's JSON.
 *
 * @example
 * import { schema } from "prosemirror-schema-basic";
 *
 * const paragraph = (text: string) => schema.node("paragraph", null, text ? schema.text(text) : []);
 * documentText(schema.node("doc", null, ["Kia", "", "ora", ""].map(paragraph))); // => "Kia\n\nora"
 *
 * @group Editors
 */
export function documentText(doc: Node): string {
  const isNode = typeof doc?.nodeSize === "number";
  if (!isNode) refuse(TypeError, "doc", "a ProseMirror node, such as schema.nodeFromJSON(json) gives", doc);
  return doc.text ?? readDocument(doc).text;
}
