// Reads the blocks of Discord's Markdown. Quotes do not nest, an item is only its line, and there are no tables, HTML
// or indented code. But a spoiler or a block of code may start anywhere in a line, and takes in the lines that follow.

import { BlockReader, trimEnd } from "../read/blocks.ts";
import { MAX_FORMULA } from "../read/formula.ts";
import { type Hold, linesOf, withLine } from "../read/hold.ts";
import { type Container, toItem } from "../read/leaf.ts";
import { checkDepth, exceed, MAX_HELD } from "../read/limits.ts";
import type { Line } from "../read/lines.ts";
import { anyOf } from "../read/match.ts";
import { FENCE, findUnclosed, SPOILER } from "./inline.ts";

const QUOTE = /^ *> /;
const QUOTE_OF_THE_REST = /^ *>>> /;
const HEADING = /^#{1,3} +(?=\S)/;
const SUBTEXT = /^-# +(?=\S)/;
/** Only a language may follow. With more on its line, a fence is read as a part of a paragraph. */
const OPENING_FENCE = /^( *```)([\w+.#-]{0,40})$/;
const ITEM = /^( *)(?:[-*]|\d{1,9}\.) +(?=\S)/;

const BLOCK_START = /* @__PURE__ */ anyOf([QUOTE, QUOTE_OF_THE_REST, HEADING, SUBTEXT, ITEM], "");

export const findBlockMarkers = (text: string): number[] =>
  BLOCK_START.test(text) ? [text.search(/[^ \d]/)] : [];

/** What would be a spoiler if its fence were never closed, and is seldom code. */
const LIKE_A_SPOILER = /(?:^|[^\w)\]|])\|\|[^\s|]|^\|\|/;

const FORMULA_ENDS = /* @__PURE__ */ new Map([
  ["$$", "$$"],
  ["\\[", "\\]"],
]);

export class DiscordBlocks extends BlockReader {
  private quote: Container | undefined;
  /** The last item at each indentation, the outermost first. */
  private items: readonly Container[] = [];
  private hold: Hold | undefined;
  /** The end of the open paragraph, before which nothing is unclosed. */
  private unsettled = "";
  /** What would close the formula that the paragraph has left open. */
  private formulaEnd: string | undefined;

  override read(line: Line): void {
    this.hold ??= this.startHold(line);
    const { hold } = this;
    if (!hold) {
      super.read(line);
    } else if (this.leavesQuote(line.text) || this.leavesFormula(hold, line)) {
      this.release(hold);
      this.read(line);
    } else {
      if (line.offset - hold.since > MAX_HELD)
        exceed(MAX_HELD, `code units after a ${hold.marker} that is still open`);
      this.hold = withLine(hold, line);
      if (line.text.includes(hold.marker)) this.takeIn(this.hold);
    }
  }

  override foresee(text: string): void {
    if (!this.hold && !this.formulaEnd && !findUnclosed(this.unsettled)) super.foresee(text);
  }

  override end(isCutShort: boolean): void {
    if (isCutShort && this.hold) this.takeIn(this.hold);
    while (this.hold) this.release(this.hold);
    const unclosed = isCutShort && this.block?.kind !== "code" ? findUnclosed(this.text) : undefined;
    if (unclosed) {
      const { marker, start } = unclosed;
      // Half of the closing marker may have come.
      const content = trimEnd(this.text.slice(start + marker.length)).replace(/\|$|``?$/, "");
      this.text = this.text.slice(0, start) + (content === "" ? "" : marker + content + marker);
    }
    super.end(isCutShort);
  }

  private leavesQuote(text: string): boolean {
    return this.quote?.margin === "marker" && !QUOTE.test(text);
  }

  private leavesFormula({ marker, since }: Hold, { text, offset }: Line): boolean {
    const isProse = this.withoutMargin(text).trim() === "" || text.includes(FENCE) || text.includes(SPOILER);
    return marker !== FENCE && marker !== SPOILER && (isProse || offset - since > MAX_FORMULA);
  }

  private withoutMargin(text: string): string {
    return this.quote?.margin === "marker" ? text.replace(QUOTE, "") : text;
  }

  /** A hold, if the line would end a paragraph that has left a marker open, or is code that could turn out a spoiler. */
  private startHold(line: Line): Hold | undefined {
    const text = this.withoutMargin(line.text);
    const since = line.offset;
    if (this.block?.kind === "code") return LIKE_A_SPOILER.test(text) ? { marker: FENCE, since } : undefined;
    const endsParagraph = text.trim() === "" || text.includes(FENCE) || BLOCK_START.test(text);
    if (!this.leaf || !endsParagraph) return undefined;
    const unclosed = findUnclosed(this.unsettled);
    this.unsettled = unclosed ? this.unsettled.slice(unclosed.start) : "";
    if (unclosed) return { marker: unclosed.marker, since };
    const formula = this.formulaEnd;
    this.formulaEnd = undefined;
    return formula ? { marker: formula, since } : undefined;
  }

  /** The marker was closed, so the held lines belong to the open block. */
  private takeIn(hold: Hold): void {
    this.hold = undefined;
    if (this.block?.kind === "code") {
      for (const line of linesOf(hold)) super.read(line);
      return;
    }
    for (const line of linesOf(hold)) this.addLine(this.withoutMargin(line.text));
    this.breaks = 1;
    this.formulaEnd = undefined;
  }

  /** The marker was text, so the held lines are blocks of their own. */
  private release(hold: Hold): void {
    this.hold = undefined;
    if (this.block?.kind === "code") this.endBlock();
    this.unsettled = this.unsettled.slice(hold.marker.length);
    for (const line of linesOf(hold)) this.read(line);
  }

  protected override addLine(text: string): void {
    super.addLine(text);
    this.unsettled += `\n${text}`;
    this.watchFormula(text);
  }

  protected readLine(line: string): void {
    const text = this.enterQuote(line);
    if (this.block?.kind === "code") this.readCode(text);
    else if (text.trim() === "") this.endBlock();
    else this.readText(text);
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
    if (this.block && (end < 0 || code.trim() !== "")) this.startLeaf(this.block, code);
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
    const [, fence, info] = OPENING_FENCE.exec(text) ?? [];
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
      this.startFence(fence, info);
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
    checkDepth(this.items.length);
    this.containers = [...this.containers, item];
  }

  private startText(kind: "paragraph" | "heading", text: string, open = "", reopen = ""): void {
    this.startLeaf(this.startBlock(kind, { open, reopen }), text);
    this.unsettled = text;
    this.formulaEnd = undefined;
    this.watchFormula(text);
  }

  /** Discord draws no formula, so only one whose marker has a line to itself is kept from becoming a list. */
  private watchFormula(line: string): void {
    if (this.formulaEnd && line.includes(this.formulaEnd)) this.formulaEnd = undefined;
    else this.formulaEnd ??= FORMULA_ENDS.get(line.trim());
  }
}
