import { toPosition, toText } from "../arguments.ts";
import { detached } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";
import { walkToIndex } from "./cluster-index.ts";

/**
 * The clusters from `start` up to `end`, as `String`'s `slice` has it. A negative index counts from the end.
 * Reads only as far as it must.
 *
 * @example
 * sliceGraphemes("ok👋🏾!", 0, 3); // => "ok👋🏾"
 * sliceGraphemes("ok👋🏾!", -2); // => "👋🏾!"
 *
 * @group Cut and lay out
 */
export function sliceGraphemes(text: TextLike, start?: number, end?: number): string {
  const source = toText(text, "text");
  const from = walkToIndex(source, toPosition(start, "start", 0));
  return detached(source.slice(from, walkToIndex(source, toPosition(end, "end", Infinity))), source);
}
