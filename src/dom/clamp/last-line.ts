// The last line that a clamp shows, and the place of the ending on it.

import { type Edges, type Frame, readContentBox } from "./frame.ts";
import { type Flow, isBelow, type Line } from "./lines.ts";

/** The ending's size, and how far down its baseline is. */
export interface EndingSize {
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
}

/** The last line, as it was before a float narrowed it. */
export interface LastLine {
  readonly index: number;
  readonly line: Line;
  readonly block: Element;
  readonly isRightToLeft: boolean;
  /** The content box of its block. */
  readonly room: Edges;
  /** Where its line box ends, which may be under all that it holds. */
  readonly bottom: number;
  /** Where the line before it ends. */
  readonly ceiling: number;
}

export interface Placement {
  /** Where the content is cut. */
  readonly bottom: number;
  /** The ending's corner. */
  readonly top: number;
  readonly left: number;
}

/** The edges of lines are known to about a pixel, so what must not touch a line keeps this far from it. */
export const CLEARANCE = 2;

/** How far down a font's box the baseline is, and the ends of descenders, in most fonts. */
const BASELINE = 0.79;
const DESCENDERS = 0.94;

const partWayDown = ({ top, bottom }: Edges, share: number) => top + (bottom - top) * share;

export const baselineOf = (letters: Edges): number => partWayDown(letters, BASELINE);

const lastFragment = ({ fragments }: Line) => fragments[fragments.length - 1];

function readIsRightToLeft({ fragments }: Line, block: Element, room: Edges): boolean {
  const { direction, unicodeBidi } = getComputedStyle(block);
  if (unicodeBidi !== "plaintext") return direction === "rtl";
  // There each paragraph has its own direction, which only the side that its line keeps to tells.
  const distance = (side: "left" | "right") =>
    fragments.reduce((least, fragment) => Math.min(least, Math.abs(fragment[side] - room[side])), Infinity);
  const lean = distance("left") - distance("right");
  return Math.abs(lean) < CLEARANCE / 2 ? direction === "rtl" : lean > 0;
}

/** There must be a line after it. */
export function readLastLine({ lines }: Flow, index: number, frame: Frame): LastLine {
  const [line, next] = [lines[index], lines[index + 1]];
  const { block } = lastFragment(line);
  const room = readContentBox(block, frame);
  // The clamped element itself may end above the line, where an earlier fit cut it.
  const endsBlock = lastFragment(next).block !== block && room.bottom >= line.bottom - CLEARANCE;
  return {
    index,
    line,
    block,
    isRightToLeft: readIsRightToLeft(line, block, room),
    room,
    bottom: endsBlock ? Math.min(next.top, room.bottom) : next.top,
    ceiling: lines[index - 1]?.bottom ?? 0,
  };
}

/** The ending in place of the last line. */
export function placeAlone({ line: { top }, room, isRightToLeft }: LastLine, ending: EndingSize): Placement {
  return { bottom: top + ending.height, top, left: isRightToLeft ? room.right - ending.width : room.left };
}

/** The ending after the text of the last line, in a flow with the float in it. `undefined` if that made no room there. */
export function placeAfterText(
  { lines }: Flow,
  last: LastLine,
  ending: EndingSize,
  canGrow: boolean,
): Placement | undefined {
  const { room, ceiling, isRightToLeft } = last;
  const line = lines[last.index];
  if (!line || line.top > last.bottom - CLEARANCE || line.bottom < last.line.top + CLEARANCE)
    return undefined;

  // Beside something tall, in another column, one line holds several of text.
  const fragments = line.fragments.filter(
    (fragment) => fragment.block === last.block && !isBelow(lastFragment(line), fragment),
  );
  if (fragments.length === 0) return undefined;
  const farthest = isRightToLeft ? room.left : room.right - ending.width;
  const afterText = isRightToLeft
    ? fragments.reduce((edge, { left }) => Math.min(edge, left), Infinity) - ending.width
    : fragments.reduce((edge, { right }) => Math.max(edge, right), -Infinity);
  const excess = isRightToLeft ? farthest - afterText : afterText - farthest;
  if (excess > CLEARANCE && !endsInHangingSpace(last.block, excess)) return undefined;
  const left = excess > 0 ? farthest : afterText;

  // The longest run is the least likely to be raised or lowered.
  const [letters] = fragments
    .flatMap((fragment) => fragment.letters ?? [])
    .sort((one, other) => other.right - other.left - (one.right - one.left));
  const aligned = (letters ? baselineOf(letters) : line.bottom) - ending.baseline;
  const bottom = line.bottom + last.bottom - last.line.bottom;
  if (!canGrow) {
    // An ending that is higher than its line reaches into the one before, which the float narrowed too.
    const top = Math.min(aligned, bottom - ending.height);
    return { bottom, top, left: top < ceiling - CLEARANCE ? farthest : left };
  }

  const top = aligned < ceiling - CLEARANCE ? ceiling : aligned;
  const descenders = letters ? partWayDown(letters, DESCENDERS) : 0;
  const grown = Math.max(bottom, descenders, top + ending.height - CLEARANCE / 2);
  return { bottom: grown, top: Math.min(top, grown - ending.height), left };
}

/** Where white space is kept, a space at the end of a line may hang past its room. */
function endsInHangingSpace(block: Element, excess: number): boolean {
  const { whiteSpace, fontSize } = getComputedStyle(block);
  return whiteSpace === "pre-wrap" && excess < parseFloat(fontSize);
}
