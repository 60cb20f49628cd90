// Pads styled text.

import { buildString, toFiniteAmount, toOptions, toText } from "../arguments.ts";
import {
  type Filling,
  PAD_KEYS,
  type PadOptions,
  pad as padPlain,
  planPadding,
  toPadding,
} from "../layout/pad.ts";
import { WIDTH_KEYS } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { hasEscapes, read, type Styled } from "./escapes.ts";
import { firstPiece } from "./pieces.ts";
import { expandStyledTabs } from "./replace.ts";

function paint({ copies, partEnd, spaces }: Filling, fill: Styled): string {
  const whole = copies > 0 ? firstPiece(fill).repeat(copies) : "";
  return whole + (partEnd > 0 ? firstPiece(fill, partEnd) : "") + " ".repeat(spaces);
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
  const { fill = " " } = toOptions(options, "options", PAD_KEYS, WIDTH_KEYS);
  const filler = toText(fill, "fill");
  if (!hasEscapes(source) && !hasEscapes(filler)) return padPlain(source, width, options);

  const styledFill = read(filler);
  const padding = toPadding(styledFill.text === filler ? options : { ...options, fill: styledFill.text });
  const { rule } = padding.gauge;
  const original = read(source);
  const styled = expandStyledTabs(original, rule);
  const [left, right] = planPadding(styled.text, toFiniteAmount(width, "width"), padding);
  const expandedFill = expandStyledTabs(styledFill, rule);
  return buildString("width", width, () => {
    const before = paint(left, expandedFill);
    const after = paint(right, expandedFill);
    return before + after === "" && styled === original ? source : before + firstPiece(styled) + after;
  });
}
