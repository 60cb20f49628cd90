// Pads styled text.

import { toFiniteAmount, toOptions, toText } from "../arguments.ts";
import { type Filling, type PadOptions, pad as padPlain, planPadding, toPadding } from "../layout/pad.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, parse, type Styled } from "./escapes.ts";
import { expandStyledTabs, firstPiece } from "./pieces.ts";

function paint({ copies, partEnd, spaces }: Filling, fill: Styled): string {
  return firstPiece(fill, fill.plain.length).repeat(copies) + firstPiece(fill, partEnd) + " ".repeat(spaces);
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
  const filler = expandStyledTabs(styledFill, padding.gauge.rule);
  const [before, after] = planPadding(styled.plain, toFiniteAmount(width, "width"), padding).map((side) =>
    paint(side, filler),
  );
  if (before + after === "" && styled === parsed) return source;
  return before + firstPiece(styled, styled.plain.length) + after;
}
