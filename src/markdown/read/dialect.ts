// All that differs between one kind of Markdown and another.

import type { BlockReader, Definition } from "./blocks.ts";
import type { Mark } from "./marks.ts";

/** Gives the definition of a link's label, if the text has one. */
export type LookUp = (label: string) => Definition | undefined;

export interface Dialect {
  newBlockReader(): BlockReader;
  /** The marks in the text of a paragraph, in the order of `Marks`. */
  readInline(text: string, lookUp?: LookUp): readonly Mark[];
  /** The offsets of the characters that would keep `text` from being read as one paragraph. */
  findBlockMarkers(text: string): number[];
  /** Whether it is drawn as it was typed: a line break is no space, and the space after a `>` cannot be left out. */
  readonly isLiteral: boolean;
}
