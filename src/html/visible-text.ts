// The text that HTML shows.

import { toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { Reader } from "./reader.ts";

/**
 * What a reader sees of some HTML, trimmed. Entities are decoded, and white space is collapsed outside `pre`. There is
 * one line break between blocks or table cells, and one for each `br`. Images, comments, `script`, `style`,
 * `template`, `head` and what is `hidden` give nothing. Ill-formed markup is read as a browser reads it; CSS is not read.
 *
 * @example
 * visibleText("<h1>Fish &amp; chips</h1>\n<p>two  <b>portions</b></p>"); // => "Fish & chips\ntwo portions"
 * visibleText("<p><br></p>"); // => ""
 *
 * @group Count and measure
 */
export function visibleText(html: TextLike): string {
  const reader = new Reader(toText(html, "html"));
  reader.readTo(Infinity);
  return reader.text.trimEnd();
}
