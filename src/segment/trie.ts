// A set of texts, to be looked for all at once.

/** Each level reads one code point. */
export interface Trie {
  readonly next: Map<number, Trie>;
  /** Whether a text ends here. */
  isWhole: boolean;
}

export const emptyTrie = (): Trie => ({ next: new Map(), isWhole: false });

export function addToTrie(root: Trie, characters: Iterable<string>): void {
  let node = root;
  for (const character of characters) {
    const codePoint = character.codePointAt(0) as number;
    const child = node.next.get(codePoint) ?? emptyTrie();
    node.next.set(codePoint, child);
    node = child;
  }
  node.isWhole = true;
}
