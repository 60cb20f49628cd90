// The text that HTML shows.

import { toChoice, toMapOptions, toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { readAll } from "./reader.ts";

/**
 * How the white space of HTML is read.
 *
 * @example
 * const telegram: VisibleTextOptions = { whiteSpace: "preserve" };
 * visibleText("<b>a</b>\n\nb", telegram); // => "a\n\nb"
 *
 * @group Types
 */
export interface VisibleTextOptions {
  /**
   * `"collapse"` (default) reads it as a page does. `"preserve"` keeps every space and line break, as Telegram does;
   * the edge of a block then adds a line break only where none is written.
   */
  readonly whiteSpace?: "collapse" | "preserve" | undefined;
}

export function toPreservesSpace(options: VisibleTextOptions | undefined): boolean {
  return toChoice(options?.whiteSpace, "whiteSpace", ["collapse", "preserve"]) === "preserve";
}

/**
 * What a reader sees of some HTML, trimmed. Entities are decoded, and white space is collapsed outside `pre` and
 * `textarea`. There is one line break between blocks, list items, table cells or options, and one for each `br`.
 * CSS is not read.
 *
 * These give nothing: images, comments, what is `hidden`, a closed `dialog`, `head`, `title`, `script`, `style`,
 * `template`, `noscript`, `iframe`, `datalist`, `video`, `audio`, `canvas`, `progress`, `meter`, `rp`, SVG's `desc` and
 * `metadata`, and MathML's annotations.
 *
 * Ill-formed markup is read as `innerHTML` of a `div` reads it, in linear time, but for two things. Text is taken in the
 * order of the source, and as hidden or shown where it stands, though a browser moves text that is astray in a table,
 * and may move a block out of a misnested element. And at most 32 unclosed formatting elements are carried into the next
 * block. As in a browser, rows and cells with no `table` around them are no elements, so nothing parts their text.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * visibleText("<h1>Fish &amp; chips</h1>\n<p>two  <b>portions</b></p>"); // => "Fish & chips\ntwo portions"
 * visibleText("<p><br></p>"); // => ""
 *
 * @group Count and measure
 */
export function visibleText(html: TextLike, options?: VisibleTextOptions | number): string {
  const given = toMapOptions(options, ["whiteSpace"]);
  return readAll(toText(html, "html"), toPreservesSpace(given)).text.trimEnd();
}
