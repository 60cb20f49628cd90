// A Markdown text as it was read, and the places where it can come apart.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { countBelow } from "../data/sorted.ts";
import { type Line, readLines } from "./blocks.ts";
import { type MarkdownMark, readLabels, readMarks } from "./marks.ts";
import { parse } from "./parser.ts";
import { readRoles, TEXT } from "./roles.ts";

/** One piece stops at `end`, and the next starts at `next`. Between them is only white space and line markup. */
export interface Seam {
  readonly end: number;
  /** The text's length after the last line. */
  readonly next: number;
}

export class Source {
  readonly text: string;
  readonly roles: string;
  readonly lines: readonly Line[];
  readonly clusters: ClusterBoundaries;
  /** The text's own kind, for the lines that are added. */
  readonly lineBreak: string;
  readonly #marks: readonly MarkdownMark[];
  readonly #lineStarts: readonly number[];
  readonly #markStarts: readonly number[];

  /** `whole` is what `text` is the start of. */
  constructor(text: string, whole: string = text) {
    // The parser would give a fence that is never closed an empty line after the final break.
    const nodes = parse(text.replace(/(\r\n?|\n)$/, ""));
    this.text = text;
    this.roles = readRoles(text, nodes);
    this.lines = readLines(text, nodes, this.roles);
    this.clusters = new ClusterBoundaries(text);
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.#marks = readMarks(text, nodes, text.includes("[") ? readLabels(whole) : new Set());
    this.#lineStarts = this.lines.map(({ start }) => start);
    this.#markStarts = this.#marks.map(({ start }) => start);
  }

  /** The index of the last line that starts at or before `offset`, or -1. */
  lineIndex(offset: number): number {
    return countBelow(this.#lineStarts, offset + 1) - 1;
  }

  lineAt(offset: number): Line {
    return this.lines[this.lineIndex(offset)];
  }

  /** The marks that `offset` is strictly inside, the innermost first. */
  marksAround(offset: number): MarkdownMark[] {
    const around: MarkdownMark[] = [];
    let mark: MarkdownMark | undefined = this.#marks[countBelow(this.#markStarts, offset) - 1];
    for (; mark; mark = mark.parent) if (mark.end > offset) around.push(mark);
    return around;
  }

  /** The marks that start at `offset`, or have only opening markers between there and them. The outermost first. */
  marksOpeningAt(offset: number): MarkdownMark[] {
    const opening: MarkdownMark[] = [];
    let content = offset;
    for (let index = countBelow(this.#markStarts, offset); index < this.#marks.length; index++) {
      const mark = this.#marks[index];
      if (mark.start > content && this.text.slice(content, mark.start).trim() !== "") break;
      opening.push(mark);
      content = mark.contentStart;
    }
    return opening;
  }

  /** The outermost mark that `isKept` accepts and that a cut at `offset` would go through. */
  markCutAt(offset: number, isKept: (mark: MarkdownMark) => boolean): MarkdownMark | undefined {
    return this.marksAround(this.seamAt(offset).end).reverse().find(isKept);
  }

  /** The seam at `offset`, whatever marks it is in. */
  plainSeam(offset: number): Seam {
    const { text, lines, clusters } = this;
    const index = this.lineIndex(offset - 1);
    if (index < 0) return { end: 0, next: lines[0].start };
    const line = lines[index];
    const { kind } = line.block;
    let end = Math.min(offset, line.end);
    let next = end;
    if (kind !== "fence" && kind !== "indented") {
      while (end > line.start && /\s/.test(text[end - 1]) && clusters.has(end - 1)) end--;
      while (next < line.end && /\s/.test(text[next]) && clusters.has(next + 1)) next++;
    }
    if (end === line.start && next < line.end) return this.plainSeam(end);

    // The backslash of a hard break would show at the end of a piece.
    const isBreak = text[line.end - 1] === "\\" && this.roles[line.end - 1] === TEXT && kind === "prose";
    if (isBreak && next >= line.end - 1 && line.end < line.block.end && /[\r\n]/.test(text[line.end])) {
      end = line.start + text.slice(line.start, line.end - 1).trimEnd().length;
      next = line.end;
    }
    return { end, next: next < line.end ? next : (lines[index + 1]?.start ?? text.length) };
  }

  /** The seam at `offset`, moved out of the markers that open or close a mark. */
  seamAt(offset: number): Seam {
    const { clusters } = this;
    let seam = this.plainSeam(offset);
    for (const { start, end, contentStart, contentEnd } of this.marksAround(seam.end)) {
      if (seam.end <= contentStart) seam = this.plainSeam(start);
      else if (seam.next >= contentEnd) seam = this.plainSeam(clusters.has(end) ? end : clusters.after(end));
    }
    return seam;
  }
}
