// Pads styled text.

import { toFiniteAmount, toOptions, toText } from "../arguments.ts";
import { type PadOptions, paddingAround, pad as padPlain, toPadding } from "../layout/pad.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, parse, type Styled } from "./escapes.ts";
import { expandStyledTabs, firstPiece } from "./pieces.ts";

/** `padding` is copies of the fill's plain text, then perhaps spaces. */
function paint(padding: string, fill: Styled): string {
  const { plain } = fill;
  if (fill.escapes.length === 0) return padding;
  let copies = 0;
  while (padding.startsWith(plain, copies * plain.length)) copies++;
  const rest = padding.slice(copies * plain.length);
  let part = 0;
  while (part < rest.length && rest[part] === plain[part]) part++;
  return firstPiece(fill, plain.length).repeat(copies) + firstPiece(fill, part) + rest.slice(part);
}

/**
 * Pads styled text to `width` columns, as the root entry's `pad` does. A style that the text leaves open is closed before
 * the padding, and `fill` may have a style of its own.
 *
 * @example
 * pad("\x1b[32m日本\x1b[39m", 6, { align: "right" }); // => "  \x1b[32m日本\x1b[39m"
 *
 * @group Cut and lay out
 */
export function pad(text: TextLike, width: number, options?: PadOptions): string {
  const source = toText(text, "text");
  const { fill = " " } = toOptions(options, "options");
  const styledFill = parse(toText(fill, "fill"));
  if (!hasEscapes(source) && styledFill.escapes.length === 0) return padPlain(source, width, options);

  const padding = toPadding({ ...options, fill: styledFill.plain });
  const parsed = parse(source);
  const styled = expandStyledTabs(parsed, padding.gauge.rule);
  const [before, after] = paddingAround(styled.plain, toFiniteAmount(width, "width"), padding);
  if (before + after === "" && styled === parsed) return source;
  const filler = expandStyledTabs(styledFill, padding.gauge.rule);
  return paint(before, filler) + firstPiece(styled, styled.plain.length) + paint(after, filler);
}
