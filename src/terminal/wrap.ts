// Wraps styled text.

import { toAmount, toOptions, toText } from "../arguments.ts";
import { planLines } from "../layout/lines.ts";
import { toLayout, type WrapOptions, wrap as wrapPlain } from "../layout/wrap.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, parse } from "./escapes.ts";
import { expandStyledTabs, firstPiece, Pieces } from "./pieces.ts";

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
  const pieces = new Pieces(styled);
  const lines: string[] = [];
  let lastOffset = -1;
  planLines(styled.plain, layout, (paragraph, { prefix, start, end, suffix, next, hasEllipsis }, at) => {
    if (styled === parsed && end - start === styled.plain.length && prefix === "") return lines.push(source);
    const lead = prefix && firstPiece(indents[at === lastOffset ? 1 : 0], prefix.length);
    lastOffset = at;
    const content = pieces.take(at + start, at + end, hasEllipsis ? extras[2] : suffix);
    // Escapes that are no style stay with the line that they came after, though the spaces around them go.
    return lines.push(lead + content + pieces.passTo(at + (next < paragraph.length ? next - 1 : next)));
  });
  return lines;
}
