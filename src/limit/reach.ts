// How far a text gets before its limit runs out.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { type Caps, emptyTally, spend } from "../measure/tally.ts";
import { utf8Size } from "../measure/units.ts";
import { changeOf } from "../measure/width-steps.ts";

export interface Reachable extends Caps {
  /** The cap, if it is the only one, adds up, and is in graphemes, bytes or columns. */
  readonly sole: number | undefined;
}

/**
 * The usual limit has one unit, and the usual marker at most one code unit. For those this loop is twice as fast as
 * `spend`. In a closure, the table and the helpers are constants to V8.
 */
function createWalk({ classes }: Automaton): typeof reach {
  const widthOf = changeOf;
  const bytesOf = utf8Size;
  return (text, start, end, caps, marker, isOptional) => {
    const { steps } = caps.rule;
    const inColumns = caps.width !== undefined;
    const inBytes = caps.bytes !== undefined;
    const cap = caps.sole as number;
    let room = cap;
    if (marker !== "") {
      const unit = String.prototype.charCodeAt.call(marker, 0);
      room -= inColumns ? widthOf(steps[classes[unit]]) : inBytes ? bytesOf(unit) : 1;
    }
    const most = isOptional ? cap : room;
    if ((end - start) * (inColumns || inBytes ? 3 : 1) <= most) return end;

    // Printable ASCII is 1 in every unit. The last of it is read again, since a mark may follow.
    let offset = start;
    const stop = Math.min(end, start + room + 1);
    while (offset < stop && (String.prototype.charCodeAt.call(text, offset) - 0x20) >>> 0 < 0x5f) offset++;
    if (offset > start) offset--;

    let reached = offset;
    let size = offset - start;
    for (let step = 0, frozenAt = 0; offset < end; ) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & BREAK) {
        if (size <= room) reached = offset;
        else if (size > most) break;
      }
      if (inColumns) {
        size += widthOf(step);
        if (step & (FREEZE | THAW)) {
          if (step & FREEZE) frozenAt = size;
          else size = frozenAt + widthOf(step);
        }
      } else {
        size += inBytes ? bytesOf(codePoint) : step & BREAK;
        if (size > most) break;
      }
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return size > most ? reached : end;
  };
}

let walk: typeof reach | undefined;

/**
 * The furthest boundary from `start` to `end` up to which the text fits beside `marker`, or `start`. If the marker is
 * optional, as an ellipsis is, it gives `end` where the text fits alone: so one walk finds whether to cut, and where.
 */
export function reach(
  text: string,
  start: number,
  end: number,
  caps: Reachable,
  marker: string,
  isOptional: boolean,
): number {
  if (caps.sole === undefined || marker.length > 1)
    return reachByTally(text, start, end, caps, marker, isOptional);
  walk ??= createWalk(graphemeAutomaton());
  return walk(text, start, end, caps, marker, isOptional);
}

function reachByTally(
  text: string,
  start: number,
  end: number,
  caps: Reachable,
  marker: string,
  isOptional: boolean,
): number {
  if (isOptional && marker !== "" && reach(text, start, end, caps, "", false) === end) return end;
  const used = emptyTally();
  return spend(marker, 0, marker.length, caps, used) < marker.length
    ? start
    : spend(text, start, end, caps, used);
}
