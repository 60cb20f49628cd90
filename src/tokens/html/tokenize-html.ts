// The tokens of HTML.

import { toFlag, toMapOptions } from "../../arguments.ts";
import type { ScannerOptions } from "../../segment/segmenter-types.ts";
import type { TextLike } from "../../text-like.ts";
import type { Format } from "../pass.ts";
import { createTokenStream } from "../stream.ts";
import type { AsyncTokenStream, TextSource, TokenStream } from "../stream-types.ts";
import { readHtml } from "./reader.ts";
import { writeHtml, writePlainText } from "./write.ts";

/**
 * What {@link tokenizeHtml} gives, and how much it may hold.
 *
 * @example
 * const options: HtmlOptions = { plainText: true };
 * tokenizeHtml("<p>caf&eacute;</p><p>au lait</p>", options).words().join(" "); // => "café au lait"
 *
 * @group Types
 */
export interface HtmlOptions extends ScannerOptions {
  /**
   * Gives text to index and not HTML to show: no markup, entities decoded, nothing escaped, and a line break
   * where only the edge of a block or a `br` parts two texts. Default `false`.
   */
  readonly plainText?: boolean | undefined;
}

/**
 * The tokens of HTML that arrives in chunks: those of the whole page, however it is cut.
 *
 * @example
 * await tokenizeHtml(new Blob(["<B>Hi</B>"]).stream()).pipe(lowerCase()).join(); // => "<B>hi</B>"
 *
 * @group Tokenize
 */
export function tokenizeHtml(html: TextSource, options?: HtmlOptions): AsyncTokenStream;
/**
 * The tokens of a page or a fragment. Each tag, comment, script, style and iframe is a token of kind `"markup"`, which
 * no filter sees and no match runs across. Filters see text with its entities decoded. What comes out is HTML: a token
 * that no filter changed is exactly as it was, and what a filter wrote is escaped. It does not sanitise the page's own markup.
 *
 * The page is read as a browser reads it, SVG and CDATA included. Unlike `visibleText`, tokens include the text of
 * `title`, `noscript`, `template` and hidden elements.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * const page = tokenizeHtml('<a title="R and D">R and D</a> &copy;');
 * page.pipe(synonyms({ "R and D": "R&D" })).join(); // => '<a title="R and D">R&amp;D</a> &copy;'
 *
 * @group Tokenize
 */
export function tokenizeHtml(html: TextLike, options?: HtmlOptions | number): TokenStream;
export function tokenizeHtml(
  html: TextLike | TextSource,
  options?: HtmlOptions | number,
): TokenStream | AsyncTokenStream {
  const checked = toMapOptions(options, ["plainText", "maxPendingCodeUnits"]);
  const isPlain = toFlag(checked.plainText, "plainText");
  const format: Format = {
    read: (emit, maxPending) => readHtml(emit, maxPending, isPlain),
    lastStep: isPlain ? writePlainText : writeHtml,
  };
  return createTokenStream(html, "html", format, checked);
}
