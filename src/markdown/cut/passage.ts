// Joins parts into a passage, and finds the places where it can come apart.

import { ClusterBoundaries } from "../../cluster/cluster-boundaries.ts";
import { countBelow } from "../../data/sorted.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { findOpen } from "../read/elements.ts";
import { isWrap, type Mark } from "../read/marks.ts";
import { staysWhenBare } from "../write/fragment.ts";
import { contentStart, endOf, type Part, type Place, type Rest } from "../write/part.ts";

/** One piece stops at `end`, and the next starts at `next`. Between them is only white space. */
export interface Seam {
  readonly end: Place;
  readonly next: Place;
}

/** How far past the limit a passage goes at the least, so that a boundary can see what follows a cut. */
const LOOKAHEAD = 128;

/** As `isWithin`, for a search, many of whose tries are too long. Latin-1 needs no walk: only its CR joins a cluster. */
export function isTryWithin(text: string, bounds: Bounds): boolean {
  const isLatin = (start: string) => !/[\u0100-\uffff]/.test(start) && !start.includes("\r");
  for (const { unit, most } of bounds.caps)
    if (unit !== "width" && text.length > most && isLatin(text.slice(0, most + 1))) return false;
  return isWithin(text, bounds);
}

/**
 * An offset in `text` that is well past what fits from `start`, or else its end. Unlike `readEnough` it may stop inside
 * a cluster, or each piece of one that is being split would read all the rest.
 */
export function passageEnd(text: string, start: number, bounds: Bounds): number {
  let size = LOOKAHEAD;
  while (start + size < text.length && isTryWithin(text.slice(start, start + size), bounds)) size *= 2;
  return Math.min(text.length, start + size + LOOKAHEAD);
}

/** White space that means nothing at `offset`. In a block of code inside a paragraph, or in `pre`, that is only a line break. */
function spaceIn({ block, marks, nesting }: Part, offset: number): RegExp | undefined {
  if (block.kind === "code") return undefined;
  const isPreformatted = findOpen(nesting.at(offset), ({ name }) => name === "pre") !== undefined;
  return isPreformatted || marks.around(offset).some(({ kind }) => kind === "codeBlock") ? /\n/ : /\s/;
}

/** The backslash of a hard break would show at the edge of a piece. */
const isBreakAt = ({ text, marks }: Part, offset: number) =>
  text[offset] === "\\" && marks.around(offset + 1).some(({ kind }) => kind === "break");

/** Passes what is dropped at a cut. A space that carries an accent is not. */
export function skipSpace(part: Part, offset: number): number {
  const { text } = part;
  const space = spaceIn(part, offset);
  let next = offset;
  while (next < text.length && (space?.test(text[next]) || isBreakAt(part, next))) next++;
  return next > offset ? Math.max(offset, new ClusterBoundaries(text).floor(next)) : next;
}

function skipSpaceBack(part: Part, offset: number, least: number): number {
  const { text } = part;
  const space = spaceIn(part, offset);
  let end = offset;
  while (end > least && (space?.test(text[end - 1]) || isBreakAt(part, end - 1))) end--;
  return end < offset ? Math.min(offset, new ClusterBoundaries(text).ceil(end)) : end;
}

export class Passage {
  readonly rest: Rest;
  /** Each whole part is followed by a line break, so that an empty one has a place before it and a place after. */
  readonly text: string;
  readonly clusters: ClusterBoundaries;
  /** Where the text of each part starts. The first may start before the passage does. */
  readonly starts: number[] = [];
  /** How many parts fit whole, with no ellipsis. */
  readonly fitting: number;
  /** The furthest that a piece may reach. */
  readonly stop: number;
  #contentStart: number | undefined;

  constructor(rest: Rest, end: Place, fitting: number) {
    const { parts, from } = rest;
    let text = "";
    for (let index = 0; index <= end.index; index++) {
      const start = index === 0 ? from : 0;
      if (index > 0) text += parts[index].breaks > 1 ? "\n\n" : "\n";
      this.starts.push(text.length - start);
      text += parts[index].text.slice(start, index === end.index ? end.offset : undefined);
    }
    const isWhole = end.offset === parts[end.index].text.length;
    this.rest = rest;
    this.text = isWhole ? `${text}\n` : text;
    this.clusters = new ClusterBoundaries(this.text);
    this.fitting = fitting;
    this.stop = isWhole ? this.text.length : this.clusters.floor(text.length - LOOKAHEAD);
  }

  /** The part that a cut at `offset`, which is above 0, ends in or after. */
  indexAt(offset: number): number {
    return countBelow(this.starts, offset) - 1;
  }

  /** The offset of a place. What follows the passage is at its end. */
  offsetOf({ index, offset }: Place): number {
    return index < this.starts.length ? this.starts[index] + offset : this.text.length;
  }

  /** The seam at `offset`, moved out of the markers that open or close a wrap. `undefined` if nothing is before it. */
  seamAt(offset: number, isBare = false): Seam | undefined {
    if (offset <= 0) return undefined;
    const { parts, from } = this.rest;
    const index = this.indexAt(offset);
    const part = parts[index];
    const start = this.starts[index];
    const least = index === 0 ? from : 0;
    const within = Math.min(offset - start, part.text.length);
    const atPartEnd = { end: endOf(parts, index), next: { index: index + 1, offset: 0 } };
    if (within === part.text.length) return atPartEnd;
    const end = skipSpaceBack(part, within, least);
    const next = skipSpace(part, within);
    const isPartEnd = next === part.text.length;
    if (end === least && !isPartEnd) return this.seamAt(start + least, isBare);
    if (index === 0 && !isPartEnd) {
      this.#contentStart ??= contentStart(this.rest);
      if (end <= this.#contentStart) return undefined;
    }

    for (const wrap of part.marks.around(end).filter(isBare ? staysWhenBare : isWrap)) {
      if (end <= wrap.contentStart) return this.seamAt(start + Math.min(wrap.start, within - 1), isBare);
      if (next >= wrap.contentEnd)
        return this.seamAt(start + new ClusterBoundaries(part.text).ceil(wrap.end), isBare);
    }
    return { end: { index, offset: end }, next: isPartEnd ? atPartEnd.next : { index, offset: next } };
  }

  /** The marks that a seam goes through, the outermost first. */
  marksAt({ end }: Seam): Mark[] {
    return this.rest.parts[end.index].marks.around(end.offset);
  }
}
