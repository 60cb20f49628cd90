// Parts, and places in a row of them.

import type { Block, Container, Leaf } from "../read/leaf.ts";
import { isWrap, type Marks } from "../read/marks.ts";
import type { Nesting } from "../read/nesting.ts";

export interface Part extends Leaf {
  /** The block that it was read in. `block` is another where that could not fit. */
  readonly source: Block;
  /** The text of its leaf. */
  readonly unedited: string;
  /** Whether it is the first of its block. */
  readonly isFirst: boolean;
  readonly marks: Marks;
  readonly nesting: Nesting;
}

/** All that is left of a text, as far as it has been read. */
export interface Rest {
  readonly parts: readonly Part[];
  /** Where it starts in the text of the first part. */
  readonly from: number;
  /** The containers that began in an earlier piece, and perhaps others. */
  readonly begun: readonly Container[];
}

/** A place in a `Rest`: an offset in the text of the part at `index`. */
export interface Place {
  readonly index: number;
  readonly offset: number;
}

/** What a piece that started at `place` would be written from. */
export function restFrom({ parts, begun }: Rest, { index, offset }: Place): Rest {
  const before = parts[offset > 0 ? index : index - 1];
  return { parts: parts.slice(index), from: offset, begun: before?.block.containers ?? begun };
}

/** Where the first part's text starts, after the markers that open there and any white space inside them. */
export function contentStart({ parts: [{ text, marks }], from }: Rest): number {
  for (let start = from; ; ) {
    const wrap = marks.startingIn(start, start + 1).find(isWrap);
    if (!wrap) return start;
    start = wrap.contentStart;
    while (start < wrap.contentEnd && /\s/.test(text[start])) start++;
  }
}

export const endOf = (parts: readonly Part[], index: number): Place => ({
  index,
  offset: parts[index].text.length,
});
