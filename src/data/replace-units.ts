// Replaces single code units, in a text of any size.

/** Hears that the code unit at `offset` became `length` of them. */
export type OnReplace = (offset: number, length: number) => void;

/** `replace` holds all its matches at once, so a huge text goes to it in blocks. */
const BLOCK_SIZE = 0x10000;

/** `pattern` is global and matches one code unit at a time. `replacer` is called in order, with each offset. */
export function replaceUnits(
  text: string,
  pattern: RegExp,
  replacer: (offset: number) => string,
  onReplace?: OnReplace,
): string {
  let replaced = "";
  for (let block = 0; block < text.length; block += BLOCK_SIZE) {
    replaced += text.slice(block, block + BLOCK_SIZE).replace(pattern, (_, index: number) => {
      const replacement = replacer(block + index);
      onReplace?.(block + index, replacement.length);
      return replacement;
    });
  }
  return replaced;
}
