// All that differs between one kind of Markdown and another.

import type { BlockReader } from "./blocks.ts";
import type { ReadInline } from "./marks.ts";

export interface Dialect {
  newBlockReader(): BlockReader;
  readonly readInline: ReadInline;
  /** The offsets of the characters that would keep `text` from being read as one paragraph. */
  findBlockMarkers(text: string): number[];
  /** Whether it is drawn as it was typed: a line break is no space, and the space after a `>` cannot be left out. */
  readonly isLiteral: boolean;
}
