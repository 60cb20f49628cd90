// Reads the blocks of a Markdown text as lines, each with the quotes and list items around it.

import type { SyntaxNode } from "./parser.ts";
import { QUOTE_MARK } from "./roles.ts";

/** A quote or a list item. */
export interface Container {
  readonly isQuote: boolean;
  /** As in `"> "` or `"1. "`. */
  readonly marker: string;
  readonly start: number;
  readonly end: number;
  /** The index of its first line. */
  readonly firstLine: number;
  /** A numbered item with numbered items in it. */
  nestsNumbers: boolean;
}

export type BlockKind = "prose" | "heading" | "fence" | "indented" | "other";

/** A block that holds no other. */
export interface Block {
  readonly kind: BlockKind;
  readonly start: number;
  readonly end: number;
  /** The outermost first. */
  readonly containers: readonly Container[];
  readonly firstLine: number;
  /** The end of the outermost list or quote around it, or its own. */
  readonly outerEnd: number;
}

/** What a line holds inside its containers. Only a fence has empty ones. */
export interface Line {
  readonly start: number;
  readonly end: number;
  /** The spaces that belong to code but lie before `start`. */
  readonly indent: string;
  readonly block: Block;
}

function kindOf(name: string): BlockKind | undefined {
  if (name === "Paragraph" || name === "Task") return "prose";
  if (name === "FencedCode") return "fence";
  if (name === "CodeBlock") return "indented";
  if (name.includes("Heading")) return "heading";
  return /Block$|^(Table|HorizontalRule|LinkReference)$/.test(name) ? "other" : undefined;
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

function columnAt(text: string, offset: number): number {
  let column = 0;
  for (let at = lineStart(text, offset); at < offset; at++) column = nextColumn(column, text[at]);
  return column;
}

const nextColumn = (column: number, character: string) =>
  column + (character === "\t" ? 4 - (column % 4) : 1);

function* linesOf(text: string, roles: string, block: Block): Generator<Line> {
  const { kind } = block;
  const isCode = kind === "fence" || kind === "indented";
  // Code keeps the indentation that it has beyond that of its block.
  const margin = isCode ? columnAt(text, block.start) : Infinity;
  let offset = block.start;
  for (const [index, row] of text
    .slice(block.start, block.end)
    .split(/(\r\n?|\n)/)
    .entries()) {
    let start = offset;
    offset += row.length;
    if (index % 2 === 1) continue;
    const quoted = start + roles.slice(start, offset).lastIndexOf(QUOTE_MARK) + 1;
    let column = index === 0 && isCode ? margin : 0;
    const isMargin = () => (column < margin || roles[start - 1] === QUOTE_MARK) && /[ \t]/.test(text[start]);
    while (start < offset && (start < quoted || isMargin())) column = nextColumn(column, text[start++]);
    const end = kind === "fence" ? offset : start + text.slice(start, offset).trimEnd().length;
    const tabbed = text[start - 1] === "\t" ? Math.max(0, column - margin) : 0;
    const indent = " ".repeat(tabbed + (kind === "indented" ? 4 : 0));
    if (end > start || kind === "fence") yield { start, end, indent, block };
  }
}

export function readLines(text: string, nodes: readonly SyntaxNode[], roles: string): Line[] {
  const lines: Line[] = [];
  const around = new Map<SyntaxNode | undefined, readonly Container[]>();
  let outerEnd = 0;
  for (const node of nodes) {
    const { name, start, end, parent, children } = node;
    const containers = around.get(parent) ?? [];
    const firstLine = lines.length;
    const addBlock = (kind: BlockKind, extent: SyntaxNode) => {
      const block = { kind, start: extent.start, end: extent.end, containers, firstLine, outerEnd };
      // The marker of an empty quote is all that its line holds.
      if (extent !== node) lines.push({ start: extent.start, end: extent.end, indent: "", block });
      else for (const line of linesOf(text, roles, block)) lines.push(line);
    };
    if (parent?.name === "Document") outerEnd = end;

    const kind = kindOf(name);
    if (kind) {
      addBlock(kind, node);
    } else if (name.endsWith("List")) {
      around.set(node, containers);
    } else if (name === "Blockquote" || name === "ListItem") {
      const [mark] = children;
      if (children.every((child) => child.name.endsWith("Mark"))) addBlock("other", mark);
      if (parent?.name === "OrderedList")
        for (const outer of containers) outer.nestsNumbers ||= /\d/.test(outer.marker);
      const marker = `${text.slice(mark.start, mark.end)} `;
      const isQuote = name === "Blockquote";
      around.set(node, [...containers, { isQuote, marker, start, end, firstLine, nestsNumbers: false }]);
    }
  }
  return lines;
}
