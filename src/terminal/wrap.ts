// Wraps styled text.

import { toAmount, toOptions, toText } from "../arguments.ts";
import { splitLines } from "../cluster/hard-breaks.ts";
import { toLayout, type WrapOptions, wrapParagraphs, wrap as wrapPlain } from "../layout/wrap.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, parse } from "./escapes.ts";
import { expandStyledTabs, firstPiece, lineStarts, Pieces } from "./pieces.ts";

/**
 * Wraps styled text into lines of `width` columns, as the root entry's `wrap` does. Each line stands alone, so it can be
 * printed beside other text. The indents and the ellipsis may have styles of their own.
 *
 * @example
 * wrap("\x1b[31mred text\x1b[39m ok", 7); // => ["\x1b[31mred\x1b[39m", "\x1b[31mtext\x1b[39m ok"]
 *
 * @group Cut and lay out
 */
export function wrap(text: TextLike, width: number, options?: WrapOptions): string[] {
  const source = toText(text, "text");
  const checked = toOptions(options, "options");
  const extras = (["indent", "hangingIndent", "ellipsis"] as const).map((name) =>
    checked[name] === undefined ? "" : toText(checked[name], name),
  );
  toAmount(width, "width");
  if (!hasEscapes(source) && !extras.some(hasEscapes)) return wrapPlain(source, width, options);

  const [indent, hanging, ellipsis] = extras.map(parse);
  const layout = toLayout(width, {
    ...checked,
    indent: indent.plain,
    hangingIndent: hanging.plain,
    ellipsis: ellipsis.plain,
  });
  const { rule } = layout.bounds;
  const indents = [indent, hanging].map((styled) => expandStyledTabs(styled, rule));
  const parsed = parse(source);
  const styled = expandStyledTabs(parsed, rule, true);
  const paragraphs = splitLines(styled.plain);
  const starts = lineStarts(styled.plain, paragraphs);
  const pieces = new Pieces(styled);
  let lastIndex = -1;
  let count = 0;

  return wrapParagraphs(paragraphs, layout, (paragraph, { prefix, start, end, suffix, next }, index) => {
    if (styled === parsed && end - start === styled.plain.length && prefix === "") return source;
    const at = starts[index];
    const lead = prefix && firstPiece(indents[index === lastIndex ? 1 : 0], prefix.length);
    lastIndex = index;
    const marker =
      ++count === layout.maxLines && suffix !== "" && suffix === ellipsis.plain ? extras[2] : suffix;
    // Escapes that are no style stay with the line that they came after, though the spaces around them go.
    return (
      lead +
      pieces.take(at + start, at + end, marker) +
      pieces.passTo(at + (next < paragraph.length ? next - 1 : next))
    );
  });
}
