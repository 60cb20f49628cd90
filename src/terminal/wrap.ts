// Wraps styled text.

import { toAmount, toOptions, toText } from "../arguments.ts";
import { planLines } from "../layout/lines.ts";
import { WRAP_KEYS, type WrapOptions, wrap as wrapPlain } from "../layout/wrap.ts";
import { MEASURE_KEYS } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes } from "./escapes.ts";
import { extrasOf, LineWriter, toStyledLayout } from "./line-writer.ts";
import { restoredModes } from "./modes.ts";

/**
 * Wraps styled text into lines of `width` columns, as the root entry's `wrap` does. Each line opens and closes its
 * own style and link. The indents and the ellipsis may have styles of their own.
 *
 * The lines of a wrapped link share an `id`, so that a terminal highlights them together. Escapes after the final line
 * break go on the last line, and a text of escapes alone has no lines.
 *
 * @throws `RangeError` if opening links again would make the lines over 50 times as long as the text.
 *
 * @example
 * wrap("\x1b[31mred text\x1b[39m ok", 7); // => ["\x1b[31mred\x1b[39m", "\x1b[31mtext\x1b[39m ok"]
 *
 * @group Cut and lay out
 */
export function wrap(text: TextLike, width: number, options?: WrapOptions): string[] {
  const source = toText(text, "text");
  const checked = toOptions(options, "options", WRAP_KEYS, MEASURE_KEYS);
  toAmount(width, "width");
  if (!hasEscapes(source) && !extrasOf(checked).some(hasEscapes)) return wrapPlain(source, width, options);

  const layout = toStyledLayout(width, checked);
  const writer = new LineWriter(source, layout);
  const lines: string[] = [];
  planLines(writer.text, layout, (paragraph, line, at) =>
    lines.push(writer.write(line, at, paragraph.length)),
  );
  if (lines.length === 0) return lines;
  lines[lines.length - 1] += writer.rest();
  if (lines.length === layout.maxLines) lines[lines.length - 1] += restoredModes(lines.join(""), source);
  return lines;
}
