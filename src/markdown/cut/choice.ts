// Chooses where a piece should end, of all the places where it could.

import { type Boundary, PreferredCuts } from "../../cut/boundary.ts";
import { spaces } from "../../cut/white-space.ts";
import { countBelow } from "../../data/sorted.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { listOpen, type OpenElement } from "../read/elements.ts";
import { isWrap, type Mark } from "../read/marks.ts";
import { endOf, type Part, type Place, restFrom } from "../write/part.ts";
import { Writer } from "../write/writer.ts";
import type { Passage, Seam } from "./passage.ts";

/** Text that would need a backslash at the start of a piece. A cut before it is avoided, as some chats show the backslash. */
const BLOCK_MARKER = /^(?:(?:#{1,6}|-#|[-+*]|\d{1,9}[.)])(?!\S)|>|([-*_`~])\1\1|\[[^\]]+\]:)/;

/** How many code units after a cut are searched for a `BLOCK_MARKER`. */
const MARKER_LENGTH = 100;

/** More headings in a row than this are an outline. It may end a piece, or each heading would get a piece of its own. */
const OUTLINE_LENGTH = 12;

/** What is of no use at the end of a piece: a heading, a table's header, or a marker whose item starts on the next line. */
function leadsIn({ block, isFirst }: Part, next: Part | undefined): boolean {
  if (block.kind === "empty")
    return next?.block.containers.includes(block.containers[block.containers.length - 1]) === true;
  return block.kind === "heading" || (block.kind === "table" && isFirst && next?.block === block);
}

/** Whether an element has begun at `offset` with nothing in it but a summary. The next piece would have to repeat that. */
function opensElement({ text, nesting }: Part, offset: number): boolean {
  const summary = nesting.at(offset)?.summary;
  return nesting.isAfterStartTag(offset) || (summary !== undefined && text.endsWith("</summary>", offset));
}

/** One kind of cut: the last up to `offset`, or 0. */
type Cuts = (offset: number) => number;

function cutsOf(text: string, boundary: Boundary): Cuts {
  const cuts = new PreferredCuts(text, boundary);
  return (offset) => cuts.atOrBefore(offset);
}

/** The last cut from `least` to `reach` that `allows` accepts, or 0. */
function lastAllowed(cuts: Cuts, least: number, reach: number, allows: (offset: number) => boolean): number {
  for (let cut = cuts(reach); cut > 0 && cut >= least; cut = cuts(cut - 1)) if (allows(cut)) return cut;
  return 0;
}

export class Choice {
  readonly #passage: Passage;
  readonly #writer: Writer;
  readonly #bounds: Bounds;
  readonly #ranked: readonly Cuts[];
  readonly #fitsAlone = new Map<Mark | OpenElement | Part, boolean>();

  constructor(passage: Passage, writer: Writer, bounds: Bounds, boundaries: readonly Boundary[]) {
    this.#passage = passage;
    this.#writer = writer;
    this.#bounds = bounds;
    const { text } = passage;
    const blockStarts = [0, ...this.#blockStarts()];
    this.#ranked = [
      (offset) => blockStarts[countBelow(blockStarts, offset + 1) - 1],
      // No line starts at the end of the passage.
      (offset) => text.slice(0, Math.min(offset, text.length - 1)).lastIndexOf("\n") + 1,
      ...[...boundaries, spaces].map((boundary) => cutsOf(text, boundary)),
    ];
  }

  readonly choose = (reach: number, stop: number): number => {
    const passage = this.#passage;
    if (reach === stop && this.#isAllowed(reach) && this.#isPartEnd(reach)) return reach;
    const index = passage.indexAt(reach + 1);
    const isOutline = (parts: readonly Part[]) => parts.every(({ block }) => block.kind === "heading");
    if (index > OUTLINE_LENGTH && isOutline(passage.rest.parts.slice(0, index))) return passage.starts[index];

    for (const allows of [this.#needsNoEscape, this.#isAllowed]) {
      // As `bestEnd` chooses. That reads every boundary first, which doubles the time for a README.
      for (const cuts of this.#ranked) {
        const cut = lastAllowed(cuts, reach / 2, reach, allows);
        if (cut > 0) return cut;
      }
      const early = Math.max(...this.#ranked.map((cuts) => lastAllowed(cuts, 0, reach >> 1, allows)));
      if (early > 0) return early;
    }
    const before = this.#beforeKept(reach);
    // Without markup there is no other way left, so what should have been kept whole is cut as text.
    return this.#writer.isBare && !this.#seamAt(before) ? reach : before;
  };

  /**
   * Where blocks start, which are the best cuts. A cut before the last block is meant to keep that block together. If
   * it is a fence or a table that would overflow the next piece too, there is no gain, and no start is preferred.
   */
  #blockStarts(): number[] {
    const { starts, rest } = this.#passage;
    const { parts } = rest;
    const indexes: number[] = [];
    for (let index = 1; index < starts.length; index++)
      if (parts[index].block !== parts[index - 1].block) indexes.push(index);
    const last = starts.length - 1;
    const first = indexes[indexes.length - 1] ?? last;
    const fitsInNext = () =>
      isWithin(parts[last].text, this.#bounds) &&
      isWithin(this.#sketch({ index: first, offset: 0 }, endOf(parts, last)), this.#bounds);
    return first === last || fitsInNext() ? indexes.map((index) => starts[index]) : [];
  }

  #isPartEnd(offset: number): boolean {
    return this.#seamAt(offset)?.next.offset === 0;
  }

  #seamAt(offset: number): Seam | undefined {
    return this.#passage.seamAt(offset, this.#writer.isBare);
  }

  /** `offset`, or the start of what a cut there would have to go through, and should not. */
  #beforeKept(offset: number): number {
    const seam = this.#seamAt(offset);
    const kept = seam && this.#keptAt(seam);
    return kept ? this.#beforeKept(Math.min(offset - 1, this.#passage.offsetOf(kept))) : offset;
  }

  readonly #isAllowed = (offset: number): boolean => {
    const seam = this.#seamAt(offset);
    if (!seam || this.#keptAt(seam)) return false;
    const { parts, from } = this.#passage.rest;
    const { index } = seam.end;
    const isLast = index + 1 === this.#passage.starts.length && this.#isPartEnd(offset);
    if (index > 0 && !isLast && leadsIn(parts[index], parts[index + 1])) return false;
    if (!isLast && opensElement(parts[index], seam.end.offset)) return false;
    // The indentation of a line of code is no piece by itself.
    return index > 0 || seam.next.index > 0 || parts[0].text.slice(from, seam.end.offset).trim() !== "";
  };

  readonly #needsNoEscape = (offset: number): boolean => {
    const seam = this.#seamAt(offset);
    if (!seam) return false;
    const { block, marks, text } = this.#passage.rest.parts[seam.end.index];
    const { offset: next } = seam.next;
    const start = text.slice(next, next + MARKER_LENGTH);
    // A tag that is alone on its line starts a block too, which does harm only if more follows.
    const startsHtml = start[0] === "<" && this.#writer.dialect.findBlockMarkers(`${start}.`)[0] === 0;
    const startsBlock =
      next > 0 &&
      block.kind !== "html" &&
      (startsHtml || BLOCK_MARKER.test(start)) &&
      !marks.startingIn(next, next + 1).some(isWrap);
    return !startsBlock && this.#isAllowed(offset);
  };

  /** The start of what the seam goes through, if that can never be cut, or fits in a piece by itself. */
  #keptAt(seam: Seam): Place | undefined {
    const { end, next } = seam;
    const { index } = end;
    const { parts, from } = this.#passage.rest;
    const { isBare } = this.#writer;
    const part = parts[index];
    const { kind } = part.block;
    if (next.offset === 0) return undefined;

    const partStart = { index, offset: 0 };
    if (kind === "table" || (kind === "rule" && !isBare)) return partStart;
    const mayMove = index > 0 && (kind === "code" || kind === "html");
    if (mayMove && this.#fits(part, part.text, () => this.#sketch(partStart, endOf(parts, index))))
      return partStart;

    const mark = this.#passage.marksAt(seam).find((it) => {
      if (index === 0 && it.start < from) return false;
      // A wrap that starts the piece has nowhere to move to. An atom would rather lose what is around it than be cut.
      if (isWrap(it) && (isBare || (index === 0 && !this.#passage.seamAt(it.start - from)))) return false;
      const write = () => this.#sketch({ index, offset: it.start }, { index, offset: it.end }, !isWrap(it));
      return this.#fits(it, part.text.slice(it.start, it.end), write);
    });
    const start = mark?.start ?? this.#keptElementAt(next)?.start;
    return start === undefined ? undefined : { index, offset: start };
  }

  /** The outermost element around `place` that could move to the next piece, and would fit there. */
  #keptElementAt({ index, offset }: Place): OpenElement | undefined {
    const { parts, from } = this.#passage.rest;
    const { text, nesting, offset: leafOffset } = parts[index];
    if (this.#writer.isBare) return undefined;
    return listOpen(nesting.goingOnAt(offset)).find((element) => {
      const { leaf, start } = element;
      if (leaf.offset !== leafOffset || (index === 0 && !this.#passage.seamAt(start - from))) return false;
      const end = nesting.endOf(element, offset, this.#passage.text.length);
      const write = () => this.#sketch({ index, offset: start }, { index, offset: end as number });
      return end !== undefined && this.#fits(element, text.slice(start, end), write);
    });
  }

  /** Whether what `write` gives fits. That holds `text`, which is measured first since it need not be written. */
  #fits(key: Mark | OpenElement | Part, text: string, write: () => string): boolean {
    const fits =
      this.#fitsAlone.get(key) ?? (isWithin(text, this.#bounds) && isWithin(write(), this.#bounds));
    this.#fitsAlone.set(key, fits);
    return fits;
  }

  /** A piece of nothing but this range. */
  #sketch(start: Place, end: Place, isBare = false): string {
    const rest = restFrom(this.#passage.rest, start);
    return new Writer(rest, this.#writer.dialect, isBare).sketch({ ...end, index: end.index - start.index });
  }
}
