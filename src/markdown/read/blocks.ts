// What the dialects' readers of blocks share. They take one line at a time, and can stop after any: a parser that
// builds the tree of a whole text cannot, and would hold it all.

import { type Block, type BlockKind, type Container, type Leaf, toBlock } from "./leaf.ts";
import { checkLength } from "./limits.ts";
import type { Line } from "./lines.ts";
import type { Definition } from "./marks.ts";

/** A longer run of line breaks is shortened to this many. */
const MAX_BREAKS = 100;

/** A longer word after a fence is not the name of a language. */
export const MAX_LANGUAGE = 40;

/** Its fields are not `#private`, so that `fork` can copy them; and what they hold is replaced, never changed. */
export abstract class BlockReader {
  /** The leaves that no later line can change. Their taker empties it. */
  leaves: Leaf[] = [];
  /** The definitions that were met, each with the leaf that it stood in. Their taker empties it. */
  definitions: [Definition, Omit<Leaf, "text">][] = [];
  /** The fence, table or other block that the next line may belong to. */
  block: Block | undefined;
  /** The text so far of the leaf that is being read. */
  text = "";

  protected line: Line = { text: "", offset: 0, lineBreak: "" };
  protected containers: readonly Container[] = [];
  /** The leaf that is being read, but for its text. */
  protected leaf: Omit<Leaf, "text"> | undefined;
  protected breaks = 1;
  /** Set from the first line of a fence until its first line of code. */
  protected breaksBeforeFence: number | undefined;
  protected lineBreak = "\n";

  protected abstract readLine(text: string): void;

  read(line: Line): void {
    this.line = line;
    this.lineBreak = line.lineBreak || this.lineBreak;
    this.readLine(line.text);
    if (line.lineBreak === "") return;

    const { block } = this;
    const hasMoreLines = block?.kind === "html" || (block?.kind === "paragraph" && block.open === "");
    if (!hasMoreLines) this.endLeaf();
    this.breaks = Math.min(this.breaks + 1, MAX_BREAKS);
  }

  /** Ends the paragraph now if the line that starts with `text` is sure to, however long that line turns out. */
  foresee(text: string): void {
    if (this.block?.kind !== "paragraph") return;
    if (!/^[ \t>]*(?:[-+*]|\d+[.)]|#+)[ \t].*[^-*_\s]/.test(text)) return;
    const fork = this.fork();
    fork.read({ ...this.line, text });
    if (fork.leaves.length > 0) this.endBlock();
  }

  /** `isCutShort` says that the text has not really ended, so what it leaves open was meant to be closed. */
  end(_isCutShort: boolean): void {
    this.endBlock();
  }

  /** A copy that can read on without disturbing this one. */
  fork(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { leaves: [], definitions: [] });
  }

  protected startBlock(kind: BlockKind, markup?: Partial<Block>): Block {
    this.endBlock();
    this.block = toBlock(kind, this.containers, markup);
    return this.block;
  }

  /** `info` is the rest of the first line. */
  protected startFence(marker: string, info: string): void {
    const [language] = /^\s*\S*/.exec(info) as RegExpExecArray;
    const reopen = `${marker}${language.length > MAX_LANGUAGE ? "" : language}\n`;
    this.startBlock("code", { open: `${marker}${info}\n`, reopen, close: `\n${marker.trim()}` });
    this.breaksBeforeFence = this.breaks;
  }

  /** `text` is the end of the line. */
  protected startLeaf(block: Block, text: string): void {
    const { line } = this;
    const offset = line.offset + Math.max(0, line.text.length - text.length);
    // A second block on a line gets a line of its own.
    this.leaf = {
      block,
      breaks: this.breaksBeforeFence ?? Math.max(1, this.breaks),
      offset,
      lineBreak: this.lineBreak,
    };
    this.text = text;
    this.breaks = 0;
    this.breaksBeforeFence = undefined;
  }

  /** Adds a line to the leaf that is being read. */
  protected addLine(text: string): void {
    this.text += `\n${text}`;
    checkLength(this.text.length);
    this.breaks = 0;
  }

  /** Ends a block at a line of its own markup, which is no blank line. */
  protected closeBlock(): void {
    this.endBlock();
    this.breaks = 0;
  }

  protected endBlock(): void {
    const { block } = this;
    if (block && this.breaksBeforeFence !== undefined) {
      // A fence with no code gives no leaf but this.
      this.startLeaf({ ...block, kind: "rule", close: block.close.trim() }, "");
      this.breaks = 1;
    }
    this.endLeaf();
    this.block = undefined;
  }

  protected endLeaf(): void {
    const { leaf, text } = this;
    if (!leaf) return;
    const { block, breaks, offset, lineBreak } = leaf;
    const keepsSpace = block.kind === "code" || block.kind === "table";
    this.leaves.push({ block, text: keepsSpace ? text : trimEnd(text), breaks, offset, lineBreak });
    this.leaf = undefined;
    this.text = "";
  }
}

const isSpace = (it: string) => it === "\n" || it === " " || it === "\t" || it === "\r";

/** Drops only the white space that Markdown does, so not a no-break space. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}
