// How far a text gets before one of its units runs out.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { NOTHING, type Tally } from "./tally.ts";
import { type Unit, utf8Size } from "./units.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** The most of each unit; bytes are UTF-8. No cap is `undefined`, since V8 would allocate each `Infinity`. */
export interface Caps extends Readonly<Record<Unit, number | undefined>> {
  readonly rule: WidthRule;
}

/** As `reach`, by graphemes and width alone, and up to `last` at most. */
function walk(
  text: string,
  start: number,
  end: number,
  last: number,
  caps: Caps,
  beside: Tally,
  isOptional: boolean,
): number {
  const { classes } = graphemeAutomaton();
  const {
    rule,
    graphemes: mostGraphemes = end + beside.graphemes,
    width: mostWidth = 2 * end + beside.width,
  } = caps;
  const { steps } = rule;
  const hasStops = rule.tabSize > 0 && caps.width !== undefined;
  let { graphemes, width } = beside;
  const graphemesIfWhole = mostGraphemes + (isOptional ? graphemes : 0);
  const widthIfWhole = mostWidth + (isOptional ? width : 0);
  let offset = start;
  let step = 0;
  // Characters that stand alone only add up.
  for (
    const stop = hasStops ? start : Math.min(last, start + mostGraphemes - graphemes);
    offset < stop && width <= mostWidth;
    offset++
  ) {
    const column = classes[String.prototype.charCodeAt.call(text, offset)];
    if (column >= FIRST_CLINGING) break;
    step = steps[column];
    width += changeOf(step);
  }
  graphemes += offset - start;
  let reached = offset > start ? offset - 1 : start;
  for (let frozenAt = 0; offset <= last; ) {
    // A control after the end closes the last cluster.
    const codePoint = offset < end ? (String.prototype.codePointAt.call(text, offset) as number) : 0;
    step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
    if (width <= mostWidth && graphemes <= mostGraphemes) {
      // A mask, because a branch on the break cannot be predicted.
      reached += (offset - reached) & ((step << 31) >> 31);
    } else if (step & BREAK) {
      if (width > widthIfWhole || graphemes > graphemesIfWhole) break;
      if (offset === end) return end;
    }
    graphemes += step & BREAK;
    width += codePoint === 9 && hasStops ? tabWidth(rule, width) : changeOf(step);
    if (step & (FREEZE | THAW)) {
      if (step & FREEZE) frozenAt = width;
      else width = frozenAt + changeOf(step);
    }
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return reached;
}

/** How far code units, code points and bytes go, up to `last`. They need no clusters, and are three times as fast without. */
function count(text: string, start: number, last: number, caps: Caps, beside: Tally): number {
  const { codeUnits, codePoints, bytes } = caps;
  const stop = codeUnits === undefined ? last : Math.min(last, start + codeUnits - beside.codeUnits);
  let codePointsLeft = codePoints === undefined ? last : codePoints - beside.codePoints;
  let bytesLeft = bytes === undefined ? 3 * last : bytes - beside.bytes;
  if (stop - start <= codePointsLeft && 3 * (stop - start) <= bytesLeft) return stop;
  let offset = start;
  // ASCII needs no sums.
  const asciiStop = Math.min(stop, start + codePointsLeft, start + bytesLeft);
  while (offset < asciiStop && String.prototype.charCodeAt.call(text, offset) < 0x80) offset++;
  bytesLeft -= offset - start;
  for (codePointsLeft -= offset - start; offset < stop && codePointsLeft > 0; codePointsLeft--) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    bytesLeft -= utf8Size(codePoint);
    if (bytesLeft < 0) break;
    offset += codePoint > 0xffff ? 2 : 1;
  }
  return Math.min(offset, stop);
}

/**
 * The furthest boundary from `start` to `end` up to which the text fits with `beside`, or `start`.
 * If `beside` is optional, as an ellipsis is, it gives `end` where the text fits alone: one walk finds whether to cut, and where.
 */
export function reach(
  text: string,
  start: number,
  end: number,
  caps: Caps,
  beside: Tally = NOTHING,
  isOptional = false,
): number {
  const walks =
    caps.width !== undefined ||
    (caps.graphemes !== undefined && caps.graphemes - beside.graphemes < end - start);
  if ((caps.bytes ?? caps.codeUnits ?? caps.codePoints) === undefined)
    return walks ? walk(text, start, end, end, caps, beside, isOptional) : end;

  // No unit may make another read further than it would itself, even into a flood of marks.
  const { codeUnits = end, codePoints = end, bytes = end } = caps;
  const last = Math.min(end, start + Math.min(codeUnits, 2 * codePoints, bytes));
  const walked = walks ? walk(text, start, end, last, caps, beside, isOptional) : last;
  if (isOptional && walked === end && count(text, start, end, caps, NOTHING) === end) return end;
  const counted = Math.max(start, count(text, start, walked, caps, beside));
  if (counted === (walks ? walked : end)) return counted;

  // It may be inside a cluster, so the walk finds the boundary before it, from one that is plain to see.
  const { classes } = graphemeAutomaton();
  let from = walks ? start : counted;
  while (
    from > start &&
    (classes[String.prototype.charCodeAt.call(text, from)] >= FIRST_CLINGING ||
      classes[String.prototype.charCodeAt.call(text, from - 1)] >= FIRST_CLINGING)
  )
    from--;
  return from < counted ? walk(text, from, end, counted, caps, beside, false) : counted;
}
