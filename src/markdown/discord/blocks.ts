// Reads the blocks of Discord's Markdown. Quotes do not nest, an item is only its line, and there are no tables, HTML
// or indented code. But a spoiler or a block of code may start anywhere in a line, and takes in the lines that follow.

import { BlockReader } from "../read/blocks.ts";
import { type Container, toItem } from "../read/leaf.ts";
import { type Line, SPAN } from "../read/lines.ts";
import { FENCE, findUnclosed, LANGUAGE } from "./inline.ts";

const QUOTE = /^ *> /;
const QUOTE_OF_THE_REST = /^ *>>> /;
const HEADING = /^#{1,3} +(?=\S)/;
const SUBTEXT = /^-# +(?=\S)/;
const ITEM = /^( *)(?:[-*]|\d{1,9}\.) +(?=\S)/;

export function findBlockMarkers(text: string): number[] {
  const startsBlock = [QUOTE, QUOTE_OF_THE_REST, HEADING, SUBTEXT, ITEM].some((start) => start.test(text));
  return startsBlock ? [text.search(/[^ \d]/)] : [];
}

/** The lines after a marker that nothing has closed yet, the last first. They are text if one comes, and blocks if not. */
interface Held {
  readonly line: Line;
  readonly earlier: Held | undefined;
}

function* inOrder(held: Held | undefined): Generator<Line> {
  const lines: Line[] = [];
  for (let last = held; last; last = last.earlier) lines.push(last.line);
  yield* lines.reverse();
}

export class DiscordBlocks extends BlockReader {
  private quote: Container | undefined;
  /** The last item at each indentation, the outermost first. */
  private items: readonly Container[] = [];
  /** The marker that the open paragraph waits for, and where in the whole text it began to. */
  private awaited: { readonly marker: string; readonly since: number } | undefined;
  private held: Held | undefined;
  /** Nothing is unclosed in the open paragraph before here. */
  private settled = 0;

  override read(line: Line): void {
    if (!this.awaited && !this.line.goesOn && this.endsParagraph(line.text)) this.findAwaited(line);
    const { awaited } = this;
    if (!awaited) {
      super.read(line);
    } else if (this.leavesQuote(line.text) || line.goesOn || line.offset - awaited.since > SPAN) {
      this.release();
      this.read(line);
    } else {
      this.held = { line, earlier: this.held };
      if (line.text.includes(awaited.marker)) this.takeIn();
    }
  }

  override foresee(text: string): void {
    if (!this.awaited && !findUnclosed(this.text.slice(this.settled))) super.foresee(text);
  }

  override end(isCutShort: boolean): void {
    if (isCutShort && this.awaited) this.takeIn();
    while (this.awaited) this.release();
    const unclosed = isCutShort && this.block?.kind !== "code" ? findUnclosed(this.text) : undefined;
    if (unclosed) {
      const isEmpty = this.text.slice(unclosed.start + unclosed.marker.length).trim() === "";
      this.text = isEmpty
        ? this.text.slice(0, unclosed.start)
        : this.text.replace(/\|?\s*$/, unclosed.marker);
    }
    super.end(isCutShort);
  }

  private leavesQuote(text: string): boolean {
    return this.quote?.margin === "marker" && !QUOTE.test(text);
  }

  private withoutMargin(text: string): string {
    return this.quote?.margin === "marker" ? text.replace(QUOTE, "") : text;
  }

  private endsParagraph(line: string): boolean {
    if (this.block?.kind !== "paragraph" || !this.leaf) return false;
    const text = this.withoutMargin(line);
    return text.trim() === "" || text.includes(FENCE) || findBlockMarkers(text).length > 0;
  }

  private findAwaited(line: Line): void {
    const unclosed = findUnclosed(this.text.slice(this.settled));
    this.settled = unclosed ? this.settled + unclosed.start : this.text.length;
    this.awaited = unclosed && { marker: unclosed.marker, since: line.offset };
  }

  /** Makes the held lines a part of the paragraph. */
  private takeIn(): void {
    for (const line of inOrder(this.held)) this.addLine(this.withoutMargin(line.text));
    this.breaks = 1;
    this.held = undefined;
    this.awaited = undefined;
    if (this.text.length > 2 * SPAN) this.shed();
  }

  /** Takes the awaited marker for text, and reads the held lines again. */
  private release(): void {
    const { held } = this;
    this.settled += this.awaited?.marker.length ?? 0;
    this.held = undefined;
    this.awaited = undefined;
    for (const line of inOrder(held)) this.read(line);
  }

  protected override shed(): void {
    const { length } = this.text;
    super.shed();
    this.settled = Math.max(0, this.settled - (length - this.text.length));
  }

  protected readLine(line: string): void {
    const text = this.enterQuote(line);
    if (this.block?.kind === "code") this.readCode(text);
    else if (text.trim() === "") this.endBlock();
    else this.readText(text);
  }

  protected override readMore(text: string): void {
    if (this.block?.kind === "code") this.readCode(text);
    else super.readMore(text);
  }

  /** The line without the marker of its quote. */
  private enterQuote(line: string): string {
    if (this.leavesQuote(line)) this.setQuote(undefined);
    if (this.quote || this.block?.kind === "code") return this.withoutMargin(line);
    if (QUOTE.test(line)) this.setQuote({ kind: "quote", marker: "> ", margin: "marker" });
    else if (QUOTE_OF_THE_REST.test(line))
      this.setQuote({ kind: "quote", marker: ">>> ", margin: "nothing" });
    return this.quote ? line.replace(/^ *>+ /, "") : line;
  }

  private setQuote(quote: Container | undefined): void {
    this.endBlock();
    this.quote = quote;
    this.items = [];
  }

  /** A fence closes wherever it stands in a line. */
  private readCode(text: string): void {
    const end = text.indexOf(FENCE);
    const code = end < 0 ? text : text.slice(0, end);
    if (this.leaf) this.text += code;
    else if (this.block && (end < 0 || code.trim() !== "")) this.startLeaf(this.block, code);
    if (end < 0) return;
    this.closeBlock();
    const rest = text.slice(end + FENCE.length).trimStart();
    // What follows gets a line of its own, where it must not start a block.
    const [marker = rest.length] = findBlockMarkers(rest);
    if (rest !== "")
      this.startText("paragraph", rest.slice(0, marker) + rest.slice(marker).replace(/^./, "\\$&"));
  }

  private readText(text: string): void {
    const [item, indent = ""] = ITEM.exec(text) ?? [];
    const marker = (HEADING.exec(text) ?? SUBTEXT.exec(text))?.[0];
    const [, fence, info] = /^( *```)((?:(?!```).)*)$/.exec(text) ?? [];
    if (!item && !marker && !fence && this.leaf) {
      this.addLine(text);
      return;
    }
    this.endBlock();
    this.containers = this.quote ? [this.quote] : [];
    if (!item && text[0] !== " ") this.items = [];

    if (item) {
      this.startItem(item, indent.length);
      this.startText("paragraph", text.slice(item.length));
    } else if (fence) {
      const isLanguage = LANGUAGE.test(info) || this.line.goesOn;
      this.startFence(fence, isLanguage ? info : "");
      if (!isLanguage) this.readCode(info);
    } else if (marker) {
      const isSubtext = marker[0] === "-";
      this.startText(
        isSubtext ? "paragraph" : "heading",
        text.slice(marker.length),
        marker,
        isSubtext ? marker : "",
      );
    } else {
      this.startText("paragraph", text);
    }
  }

  private startItem(marker: string, indent: number): void {
    const indentOf = (item: Container) => item.marker.search(/\S/);
    const item = toItem(
      marker,
      "nothing",
      this.items.find((it) => indentOf(it) === indent),
    );
    this.items = [...this.items.filter((it) => indentOf(it) < indent), item];
    this.containers = [...this.containers, item];
  }

  private startText(kind: "paragraph" | "heading", text: string, open = "", reopen = ""): void {
    this.startLeaf(this.startBlock(kind, { open, reopen }), text);
    this.settled = 0;
  }
}
