// How far a text gets before one of its units runs out.

import type { Unit } from "../measure/unit.ts";
import { walk, walkedSize } from "../measure/walk.ts";
import type { WidthRule } from "../measure/width-rule.ts";

/** The most allowed in one unit. They are linked, since most limits have one, and an array costs more to make. */
export interface Cap {
  readonly unit: Unit;
  readonly most: number;
  readonly next: Cap | undefined;
}

export interface Caps {
  readonly cap: Cap | undefined;
  readonly rule: WidthRule;
}

/**
 * The furthest boundary from `start` to `end` up to which the text fits beside `marker`, or `start`. If the marker is
 * optional, as an ellipsis is, it gives `end` where the text fits alone: so one walk finds whether to cut, and where.
 */
export function reach(
  text: string,
  start: number,
  end: number,
  caps: Caps,
  marker: string,
  isOptional: boolean,
): number {
  const { cap: first, rule } = caps;
  // Several units take turns on ever longer starts, so that none reads much further than the tightest.
  for (
    let last = first?.next ? Math.min(end, start + 256) : end;
    ;
    last = Math.min(end, 4 * last - 3 * start)
  ) {
    let reached = end;
    for (let cap = first; cap; cap = cap.next) {
      const { unit } = cap;
      const room = cap.most - (marker === "" ? 0 : walkedSize(marker, unit, rule));
      const most = isOptional ? cap.most : room;
      // But for a tab, a code unit is at most 3 of any unit.
      if (rule.tabSize > 0 || (end - start) * (unit === "width" || unit === "bytes" ? 3 : 1) > most)
        reached = Math.min(reached, walk(text, start, end, last, unit, rule, room, most));
    }
    // A unit in which the whole text fits has yet to make room for the marker.
    if (reached < end)
      return isOptional && first?.next ? reach(text, start, end, caps, marker, false) : reached;
    if (last === end) return end;
  }
}

/** Whether the sizes of `parts`, each measured alone, add up to no more than the caps. */
export function fitTogether(parts: readonly string[], { cap: first, rule }: Caps): boolean {
  for (let cap = first; cap; cap = cap.next) {
    let room = cap.most;
    for (const part of parts) room -= walkedSize(part, cap.unit, rule);
    if (room < 0) return false;
  }
  return true;
}

/** The smallest of the caps, as a first guess at how many code units fit. `Infinity` if there is none. */
export function leastCap({ cap: first }: Caps): number {
  let least = Infinity;
  for (let cap = first; cap; cap = cap.next) least = Math.min(least, cap.most);
  return least;
}
