// Keeps the bidi controls of a styled piece from reaching out of it.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { hasBidiControl, imbalanceOf } from "../cut/bidi.ts";
import { read, type Styled } from "./escapes.ts";
import { firstPiece } from "./pieces.ts";
import { replaceShown } from "./replace.ts";

/** Drops the closers at `strays`. Where they alone part two clusters, as the halves of a flag, a zero width space does. */
export function dropStrays(styled: Styled, strays: readonly number[]): Styled {
  if (strays.length === 0) return styled;
  const { text } = styled;
  const clusters = new ClusterBoundaries(text);
  const dropped = new Set(strays);
  return replaceShown(styled, /[\u202c\u2069]/g, (offset) => {
    if (!dropped.has(offset)) return text[offset];
    if (offset === 0 || dropped.has(offset - 1)) return "";
    let next = offset;
    while (dropped.has(next)) next++;
    return next < text.length && clusters.joins(offset, text, next) ? "\u200b" : "";
  });
}

/** `piece` without the closers that close nothing in it, and with those that it lacks. None of them takes a column. */
export function balanced(piece: string): string {
  if (!hasBidiControl(piece)) return piece;
  const styled = read(piece);
  const { closers, strays } = imbalanceOf(styled.text);
  return (strays.length > 0 ? firstPiece(dropStrays(styled, strays)) : piece) + closers;
}
