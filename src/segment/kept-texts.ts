// Finds the texts that a tailored segmenter keeps together.

import { toIterable, toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { type Input, readCodePoint, sizeAt } from "./input.ts";
import { addToTrie, emptyTrie, type Trie } from "./trie.ts";

export class KeptTexts {
  /** The length of the longest, in code units. It has no more code points than that. */
  readonly longest: number = 0;
  readonly #trie: Trie = emptyTrie();

  constructor(texts: Iterable<TextLike>) {
    for (const item of toIterable(texts, "texts")) {
      const text = toText(item, "each of texts");
      addToTrie(this.#trie, text);
      this.longest = Math.max(this.longest, text.length);
    }
  }

  /**
   * Where the longest text that starts at `start` and ends at a boundary ends, or else `start`. If the input `mayGoOn`,
   * and what follows could complete a longer one, it is `Infinity`.
   */
  endFrom(input: Input, start: number, isBoundary: (offset: number) => boolean, mayGoOn = false): number {
    let end = start;
    let node = this.#trie;
    for (let offset = start; offset < input.length; ) {
      const codePoint = readCodePoint(input, offset);
      const child = node.next.get(codePoint);
      if (!child) return end;
      node = child;
      offset += sizeAt(input, offset, codePoint);
      if (node.isWhole && isBoundary(offset)) end = offset;
    }
    return mayGoOn && node.next.size > 0 ? Infinity : end;
  }
}
