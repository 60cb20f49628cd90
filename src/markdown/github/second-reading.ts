// Reads the lines whose meaning depends on whether a marker before them is ever closed: those after the start of a
// formula, and those after a script or the like.

import { hasFormulaMarker, MAX_FORMULA, matchFormula, openFormula } from "../read/formula.ts";
import { type Hold, linesOf, withLine } from "../read/hold.ts";
import type { Leaf } from "../read/leaf.ts";
import type { Line } from "../read/lines.ts";
import { SpecBlocks } from "./blocks.ts";
import { Cursor } from "./cursor.ts";
import { BLANK, COMMENT_END, FENCE, HEADING } from "./lines.ts";
import { withoutUnfinishedHtml } from "./unfinished.ts";

export class GitHubBlocks extends SpecBlocks {
  /** The start of a formula that the open paragraph has not closed, and how many containers its line was inside. */
  private formula: { readonly text: string; readonly depth: number; readonly hold: Hold } | undefined;

  /** The lines after the start of a formula wait for its end, since a `+` or a `=` in one starts no block. */
  override read(line: Line): void {
    if (!this.formula) {
      super.read(line);
      return;
    }
    const { depth, hold } = this.formula;
    const cursor = new Cursor(line.text);
    // A marker that is not alone on its line, or has nothing under it, is too likely a stray one.
    const mayHoldBlank = hold.line !== undefined && this.lastLine.trim() === hold.marker;
    const isInside =
      this.enterContainers(cursor) >= depth &&
      (!cursor.isBlank || mayHoldBlank) &&
      !HEADING.test(cursor.content) &&
      !FENCE.test(cursor.content);
    const text = `${this.formula.text}\n${cursor.rest}`;
    this.formula = { text, depth, hold: withLine(hold, line) };
    if (!isInside || line.offset - hold.since > MAX_FORMULA) this.endFormula(undefined);
    else if (hasFormulaMarker(cursor.rest, hold.marker)) this.endFormula(matchFormula(text, 0));
  }

  override foresee(text: string): void {
    if (!this.formula) super.foresee(text);
  }

  override end(isCutShort: boolean): void {
    while (this.formula || (!isCutShort && this.isInEndlessHtml)) {
      if (this.formula) this.endFormula(undefined);
      else this.readHtmlAgain();
    }
    if (isCutShort && this.block?.kind !== "code") this.text = withoutUnfinishedHtml(this.text);
    super.end(isCutShort);
  }

  /** Whether a script, a style or the like has taken in all the rest of the text. A comment may: GitHub hides that too. */
  private get isInEndlessHtml(): boolean {
    const end = this.unseenEnd ?? this.htmlEnd;
    const isAtTop = this.block?.kind === "html" && this.containers.length === 0;
    return isAtTop && end !== BLANK && end !== COMMENT_END && !/^<pre/i.test(this.text);
  }

  private readHtmlAgain(): void {
    const { breaks, offset, lineBreak } = this.leaf as Omit<Leaf, "text">;
    const lines = this.text.split("\n");
    this.missingEnds = [...this.missingEnds, this.unseenEnd ?? this.htmlEnd];
    this.leaf = undefined;
    this.block = undefined;
    this.breaks = breaks;
    let start = offset;
    for (const text of lines) {
      this.read({ text, offset: start, lineBreak });
      start += text.length + lineBreak.length;
    }
  }

  protected watchFormula(line: string, depth: number): void {
    const text = openFormula(line);
    if (text !== "")
      this.formula = {
        text,
        depth,
        hold: { marker: text.slice(0, 2), since: this.line.offset + this.line.text.length },
      };
  }

  /** The lines that waited join the paragraph if they were `found` to end a formula, and are otherwise read as usual. */
  private endFormula(found: string | undefined): void {
    const { formula } = this;
    if (!formula) return;
    const { text, depth, hold } = formula;
    this.formula = undefined;
    if (found === undefined) {
      for (const line of linesOf(hold)) this.read(line);
      return;
    }
    this.line = hold.line as Line;
    this.lastLine = text.slice(text.lastIndexOf("\n") + 1);
    this.addLine(text.slice(text.indexOf("\n") + 1));
    this.breaks = 1;
    this.watchFormula(text.slice(found.length), depth);
  }
}
