// Reads the blocks of GitHub's Markdown, by the strategy in the appendix of its spec: each line first goes on with the
// containers that are open, then may open new ones, and what is left of it belongs to a leaf.

import { BlockReader, trimEnd } from "../read/blocks.ts";
import { type Container, closesFence, isFence, toItem } from "../read/leaf.ts";
import { checkDepth } from "../read/limits.ts";
import { Cursor } from "./cursor.ts";
import {
  BLANK,
  CODE_INDENT,
  FENCE,
  FOOTNOTE,
  HEADING,
  isProse,
  isRule,
  isUnderHeader,
  matchHtml,
  matchItem,
  UNDERLINE,
} from "./lines.ts";
import { readDefinition } from "./links.ts";

/** No block starts with another character. */
const MAY_START_BLOCK = /^[-#*+:<=>[_`|~\d]/;

export abstract class SpecBlocks extends BlockReader {
  /** How far the open fence is indented. Its code loses as much. */
  private fenceIndent = 0;
  /** What the last line of the open block of HTML holds. */
  protected htmlEnd: RegExp = BLANK;
  /** The same of a comment, script or style that starts a line inside it. A blank line does not end that in a browser. */
  protected unseenEnd: RegExp | undefined;
  /** Such ends that the rest of the text is known not to have. */
  protected missingEnds: readonly RegExp[] = [];
  /** The last line of the open paragraph, which may turn out to be the header of a table. */
  protected lastLine = "";
  /** An item with nothing on its first line, which a blank line would end. */
  private emptyItem: Container | undefined;
  /** The item that the last line ended, and how deep it was. The next may be its sibling. */
  private endedItem: { readonly item: Container; readonly depth: number } | undefined;

  /** Is told of each line of a paragraph, and how many containers that line was inside. */
  protected abstract watchFormula(line: string, depth: number): void;

  protected readLine(text: string): void {
    const cursor = new Cursor(text);
    const depth = this.enterContainers(cursor);
    const isInside = depth === this.containers.length;
    if (isInside && this.continueBlock(cursor)) return;

    const isNew = this.openContainers(cursor, depth, isInside && this.block?.kind === "paragraph");
    if (cursor.isBlank) this.readBlank(isNew, depth);
    else this.readLeaf(cursor, isNew ? this.containers.length : depth);
  }

  /** Passes the margins of the open containers, and says how many of them the line is inside. */
  protected enterContainers(cursor: Cursor): number {
    let depth = 0;
    for (const container of this.containers) {
      const { length } = container.marker;
      if (container.kind === "quote") {
        if (!cursor.skipQuoteMarker()) break;
      } else if (cursor.isBlank ? container === this.emptyItem : cursor.indent < length) {
        break;
      } else {
        cursor.skipColumns(length);
      }
      depth++;
    }
    return depth;
  }

  /** Gives the line to the open block of code or HTML, in which nothing else can start. */
  private continueBlock(cursor: Cursor): boolean {
    const { block } = this;
    if (block?.kind === "html") {
      if (this.htmlEnd === BLANK && cursor.isBlank && !this.unseenEnd) return false;
      this.unseenEnd ??= /^<(?:!--|script|style)/i.test(cursor.content)
        ? this.matchHtml(cursor.content, true)
        : undefined;
      if (this.unseenEnd === BLANK || this.unseenEnd?.test(cursor.rest)) this.unseenEnd = undefined;
      this.addLine(cursor.rest);
      this.endHtmlAt(cursor.rest);
    } else if (block && isFence(block)) {
      if (cursor.indent < CODE_INDENT && closesFence(cursor.content, block)) this.closeBlock();
      else this.startLeaf(block, cursor.skipColumns(this.fenceIndent).rest);
    } else if (block?.kind === "code" && (cursor.isBlank || cursor.indent >= CODE_INDENT)) {
      if (!cursor.isBlank) this.startLeaf(block, cursor.skipColumns(CODE_INDENT).rest);
    } else {
      return false;
    }
    return true;
  }

  /** Opens the quotes and items that start on the line, inside the first `depth`. `false` if none does. */
  private openContainers(cursor: Cursor, depth: number, isInParagraph: boolean): boolean {
    const opened: Container[] = [];
    while (cursor.indent < CODE_INDENT) {
      const isFirst = opened.length === 0;
      const container = cursor.skipQuoteMarker()
        ? ({ kind: "quote", marker: "> ", margin: "marker" } as const)
        : this.readItem(cursor, isFirst && isInParagraph, isFirst ? this.itemBefore(depth) : undefined);
      if (!container) break;
      checkDepth(depth + opened.push(container));
    }
    if (opened.length === 0) return false;
    this.leaveContainers(depth);
    this.containers = [...this.containers, ...opened];
    return true;
  }

  private itemBefore(depth: number): Container | undefined {
    return this.containers[depth] ?? (this.endedItem?.depth === depth ? this.endedItem.item : undefined);
  }

  private readItem(
    cursor: Cursor,
    isInParagraph: boolean,
    previous: Container | undefined,
  ): Container | undefined {
    const { indent, content } = cursor;
    const sign = matchItem(content, isInParagraph);
    if (!sign || isRule(content)) return undefined;
    cursor.skipMarker(sign.length);
    // More spaces than these are the indentation of code.
    const padding = cursor.isBlank || cursor.indent > CODE_INDENT ? 1 : cursor.indent;
    cursor.skipColumns(padding);
    return toItem(" ".repeat(indent) + sign + " ".repeat(padding), "spaces", previous);
  }

  private leaveContainers(depth: number): void {
    this.endBlock();
    if (depth < this.containers.length) this.containers = this.containers.slice(0, depth);
    this.emptyItem = undefined;
    this.endedItem = undefined;
  }

  private readBlank(isNew: boolean, depth: number): void {
    const { containers, endedItem } = this;
    if (isNew) {
      this.startLeaf(this.startBlock("empty"), "");
      this.emptyItem = containers[containers.length - 1];
    } else {
      this.leaveContainers(depth);
      if (depth < containers.length) this.endedItem = { item: containers[depth], depth };
      else this.endedItem = endedItem;
    }
  }

  /** Reads what is left of a line that is inside `depth` containers. */
  private readLeaf(cursor: Cursor, depth: number): void {
    const { block } = this;
    const { content, indent } = cursor;
    const isInside = depth === this.containers.length;
    const isInParagraph = block?.kind === "paragraph";
    const mayStartBlock = indent < CODE_INDENT && MAY_START_BLOCK.test(content);
    if (mayStartBlock && isInParagraph && isInside && this.readUnderline(content)) return;
    if (mayStartBlock && this.startLeafBlock(content, indent, depth)) return;

    if (this.block?.kind === "paragraph") {
      // A line may leave out its margins. Once it has them, it must not become an underline.
      const mayUnderline = !isInside && mayStartBlock && /^[-=:| \t]+$/.test(content);
      // A tab would span other columns after another margin.
      this.lastLine = " ".repeat(mayUnderline ? CODE_INDENT : indent) + content;
      // Nothing is left of a paragraph of definitions that an underline followed.
      if (this.text === "") this.startParagraph(content, this.containers.length);
      else this.addLine(this.lastLine);
      this.watchFormula(content, depth);
    } else if (block?.kind === "table" && isInside && indent < CODE_INDENT) {
      this.startLeaf(block, content);
    } else if (indent >= CODE_INDENT) {
      this.leaveContainers(depth);
      const code = this.startBlock("code", { indent: " ".repeat(CODE_INDENT) });
      this.startLeaf(code, cursor.skipColumns(CODE_INDENT).rest);
    } else {
      this.startParagraph(content, depth);
      this.watchFormula(content, depth);
    }
  }

  private startParagraph(text: string, depth: number): void {
    this.leaveContainers(depth);
    this.startLeaf(this.startBlock("paragraph"), text);
    this.lastLine = text;
  }

  /** `false` if `text` starts no block that can interrupt a paragraph. */
  private startLeafBlock(text: string, indent: number, depth: number): boolean {
    const heading = HEADING.exec(text)?.[0];
    const fence = FENCE.exec(text)?.[0];
    const htmlEnd = this.matchHtml(text, this.block?.kind === "paragraph");
    if (!heading && !fence && !htmlEnd && !isRule(text) && !FOOTNOTE.test(text)) return false;

    this.leaveContainers(depth);
    if (heading) {
      this.startHeading(heading, text.slice(heading.length));
    } else if (fence) {
      this.startFence(fence, text.slice(fence.length));
      this.fenceIndent = indent;
    } else if (htmlEnd && !isProse(text, htmlEnd)) {
      this.startLeaf(this.startBlock("html"), text);
      this.htmlEnd = htmlEnd;
      this.unseenEnd = undefined;
      this.endHtmlAt(text);
    } else if (isRule(text)) {
      this.startLeaf(this.startBlock("rule"), text);
    } else {
      // These are kept as text: a footnote would not show apart from its reference, nor a sentence after its tag.
      this.startParagraph(`\\${text}`, depth);
    }
    return true;
  }

  private startHeading(open: string, rest: string): void {
    const line = trimEnd(rest);
    let end = line.length;
    while (line[end - 1] === "#") end--;
    const isClosed = end === 0 || /[ \t]/.test(line[end - 1]);
    const text = isClosed ? trimEnd(line.slice(0, end)) : rest;
    const close = isClosed ? line.slice(text.length) : "";
    this.startLeaf(this.startBlock(text === "" ? "rule" : "heading", { open, close }), rest);
    this.text = text;
  }

  /** What ends the block of HTML that `text` starts. If that never comes, a blank line does. */
  private matchHtml(text: string, isInParagraph: boolean): RegExp | undefined {
    const end = matchHtml(text, isInParagraph);
    return end && this.missingEnds.includes(end) ? BLANK : end;
  }

  private endHtmlAt(text: string): void {
    if (this.htmlEnd !== BLANK && this.htmlEnd.test(text)) this.closeBlock();
  }

  /** Makes a heading of the open paragraph, or a table's header of its last line, if `text` underlines it. */
  private readUnderline(text: string): boolean {
    const { lastLine } = this;
    if (UNDERLINE.test(text)) {
      this.takeDefinitions();
      if (!this.leaf || this.text === "") return false;
      this.block = { ...this.leaf.block, kind: "heading", close: `\n${trimEnd(text)}` };
      this.leaf = { ...this.leaf, block: this.block };
      this.closeBlock();
      return true;
    }
    if (!isUnderHeader(text, lastLine) || new Cursor(lastLine).indent >= CODE_INDENT) return false;
    if (this.text.length === lastLine.length && this.leaf) {
      this.breaks = this.leaf.breaks;
      this.leaf = undefined;
    }
    this.text = this.text.slice(0, -lastLine.length);
    this.startLeaf(this.startBlock("table"), `${lastLine.trimStart()}\n${text}`);
    return true;
  }

  /** Takes the definitions from the start of the open paragraph. */
  private takeDefinitions(): void {
    const { leaf, text } = this;
    if (leaf?.block.kind !== "paragraph") return;
    let end = 0;
    for (let found = readDefinition(text, 0); found; found = readDefinition(text, end)) {
      this.definitions.push([found.definition, leaf]);
      end = found.end;
    }
    if (end === 0) return;
    this.text = text.slice(end);
    this.leaf = { ...leaf, offset: leaf.offset + end };
  }

  protected override endLeaf(): void {
    this.takeDefinitions();
    super.endLeaf();
  }
}
