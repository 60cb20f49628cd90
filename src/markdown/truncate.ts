// Cuts Markdown at its end.

import { toText } from "../arguments.ts";
import { toCutStyle } from "../cut/style.ts";
import { detached } from "../data/utf16.ts";
import { isWithin, type Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { Preview } from "./cut/preview.ts";
import { type TruncateMarkdownOptions, toDialect, toMarkdownBounds } from "./options.ts";

/**
 * Cuts Markdown so that its source fits the limit, ellipsis included, and reads as the start of the whole does.
 * Text that fits comes back as it is, and a larger limit never shows less. It reads only the start, unless a link there
 * needs a definition.
 *
 * - Emphasis, code, spoilers and elements are closed after the ellipsis, and bidi controls before it. Comments, scripts,
 *   styles and definitions are left out.
 * - A link, image, mention, tag or row is whole or absent. If nothing would remain, a link gives its label, a bare URL
 *   its start as code, a formula its start, and a table the text of its header. A fence with no room gives nothing.
 * - Tags at the start give way to the first words or `alt` after them, for as long as that shows more.
 * - The ellipsis is text. It is escaped where it would be markup, and set apart from a bare URL, a row or the end of
 *   a fence.
 *
 * @example
 * truncateMarkdown("See [the plan](https://example.com/p)", 30, { ellipsis: "…" }); // => "See…"
 * truncateMarkdown("**Do not unplug the router**", 18, { ellipsis: "…" }); // => "**Do not unplug…**"
 *
 * @group Cut and lay out
 */
export function truncateMarkdown(text: TextLike, limit: Limit, options?: TruncateMarkdownOptions): string {
  const markdown = toText(text, "text");
  const bounds = toMarkdownBounds(limit, options, ["ellipsis", "boundary", "balanceBidi"]);
  const style = toCutStyle(options);
  const dialect = toDialect(options);
  if (markdown === "" || isWithin(markdown, bounds)) return markdown;
  return detached(new Preview(bounds, style, dialect).write(markdown), markdown);
}
