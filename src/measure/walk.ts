// Measures a text in one unit, cluster by cluster, until it is too long.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import { type Unit, utf8Size } from "./unit.ts";
import { tabWidth, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** The size of the last text that a walk found short enough. Not a result, which would have to be allocated. */
let lastSize = 0;

/** In a closure the tables and the helpers are constants to V8. */
function createWalk({ classes, steps }: Automaton): typeof walk {
  const widthOf = changeOf;
  const bytesOf = utf8Size;
  return (text, start, end, last, unit, rule, room, most) => {
    // Printable ASCII is 1 in every unit. The last of it is read again, since a mark may follow.
    let offset = start;
    const stop = Math.min(last, start + room + 1);
    while (offset < stop && (String.prototype.charCodeAt.call(text, offset) - 0x20) >>> 0 < 0x5f) offset++;
    if (offset > start) offset--;

    let reached = offset;
    let size = offset - start;
    let step = 0;
    // Two loops, because V8 keeps the variables of one that does both on the stack.
    if (unit === "width") {
      const widthSteps = rule.steps;
      // Characters that stand alone need no state, so no step waits for the last.
      for (; offset < last && size <= room; offset++) {
        const column = classes[String.prototype.charCodeAt.call(text, offset)];
        if (column >= FIRST_CLINGING || rule.tabSize > 0) break;
        reached = offset;
        step = widthSteps[column];
        size += widthOf(step);
      }
      for (let frozenAt = 0; offset < last; ) {
        const codePoint = String.prototype.codePointAt.call(text, offset) as number;
        step = widthSteps[(step >> ROW_SHIFT) + classes[codePoint]];
        if (step & BREAK) {
          if (size <= room) reached = offset;
          else if (size > most) return reached;
        }
        size += codePoint === 9 && rule.tabSize > 0 ? tabWidth(rule, size) : widthOf(step);
        if (step & (FREEZE | THAW)) {
          if (step & FREEZE) frozenAt = size;
          else size = frozenAt + widthOf(step);
        }
        offset += codePoint > 0xffff ? 2 : 1;
      }
      // Before the end of its cluster, a width may yet fall.
      if (last < end) return end;
    } else {
      while (offset < last && size <= most) {
        const codePoint = String.prototype.codePointAt.call(text, offset) as number;
        const units = codePoint > 0xffff ? 2 : 1;
        step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
        if (step & BREAK && size <= room) reached = offset;
        size +=
          unit === "bytes"
            ? bytesOf(codePoint)
            : unit === "graphemes"
              ? step & BREAK
              : unit === "codeUnits"
                ? units
                : 1;
        offset += units;
      }
    }
    lastSize = size;
    return size > most ? reached : end;
  };
}

let walker: typeof walk | undefined;

/**
 * Reads from the boundary `start` up to `last`. If that shows the text before the boundary `end` to be over `most`, it
 * gives the last boundary within `room`, which is `most` or less. Otherwise it gives `end`. Bytes are UTF-8.
 */
export function walk(
  text: string,
  start: number,
  end: number,
  last: number,
  unit: Unit,
  rule: WidthRule,
  room: number,
  most: number,
): number {
  walker ??= createWalk(graphemeAutomaton());
  return walker(text, start, end, last, unit, rule, room, most);
}

/** The size of a whole text. Other loops are faster at it, but this one adds nothing to the bundle of a cut. */
export function walkedSize(text: string, unit: Unit, rule: WidthRule): number {
  const { length } = text;
  const most = rule.tabSize > 0 ? Infinity : 3 * length;
  walk(text, 0, length, length, unit, rule, most, most);
  return lastSize;
}
