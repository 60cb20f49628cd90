// Finds the cut that keeps the most: by adding sizes up where a limit allows that, and otherwise by a search.
// In the middle, both give the two ends a cluster each by turns, until one is stuck.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { graphemeAutomaton, skipClusters } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { BIDI_CONTROL, FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { type Cap, type Caps, reach } from "../limit/reach.ts";
import { gallop } from "../limit/search.ts";
import { sizeBetween } from "../measure/walk.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import type { Position } from "./style.ts";

/** The text before `head` and the text from `tail` on are kept. */
export interface Cut {
  readonly head: number;
  readonly tail: number;
}

/** Asks O(log n) questions, and always removes something. */
export function searchCut(text: string, position: Position, accepts: (cut: Cut) => boolean): Cut {
  const clusters = new ClusterBoundaries(text);
  const grow = (origin: Cut, atHead: number, atTail: number) =>
    gallop(
      origin,
      (from, steps) => {
        const head = skipClusters(text, from.head, atHead * steps);
        const tail = clusters.skipBack(from.tail, atTail * steps);
        return head < tail ? { head, tail } : undefined;
      },
      accepts,
    );
  const nothing = { head: 0, tail: text.length };
  if (position !== "middle") return position === "end" ? grow(nothing, 1, 0) : grow(nothing, 0, 1);
  // Whole turns first. Then at most one end can go far: the start if the end is stuck, or else the end.
  return grow(grow(grow(nothing, 1, 1), 1, 0), 0, 1);
}

/** A cut that adding up found. */
export interface Sum extends Cut {
  /** Whether there is need of a cut: the text may fit whole, once no marker takes room. */
  readonly isOver: boolean;
  /** Whether it may keep a bidi control, whose closers would not add up. */
  readonly hasBidi: boolean;
}

/** What is left of a cap, as clusters are taken from it. */
interface Room extends Cap {
  most: number;
  /** The marker's part of that. */
  readonly reserved: number;
}

/** In a closure the table and the helpers are constants to V8. */
function createAdder({ classes }: Automaton): typeof addUpCut {
  const classAt = (text: string, offset: number) => classes[String.prototype.charCodeAt.call(text, offset)];
  const leftAfter = (text: string, start: number, end: number, { unit, most }: Room, rule: WidthRule) =>
    most - (unit === "graphemes" ? 1 : sizeBetween(text, start, end, unit, rule));
  /** Takes the cluster from `start` to `end`, if every unit from `rooms[index]` on has room for it. */
  const take = (
    text: string,
    start: number,
    end: number,
    rooms: Room[],
    index: number,
    rule: WidthRule,
  ): boolean => {
    const room = rooms[index];
    const left = leftAfter(text, start, end, room, rule);
    if (left < room.reserved || (index > 0 && !take(text, start, end, rooms, index - 1, rule))) return false;
    room.most = left;
    return true;
  };

  return (text, { caps, rule }, marker, position) => {
    const rooms = caps.map(({ unit, most }) => ({
      unit,
      most,
      reserved: sizeBetween(marker, 0, marker.length, unit, rule),
    }));
    const lastRoom = rooms.length - 1;
    const clusters = new ClusterBoundaries(text);
    let head = 0;
    let tail = text.length;
    let hasBidi = false;
    let headGrows = position === "middle";
    let tailGrows = true;
    while ((headGrows || tailGrows) && tail - head > 1) {
      if (headGrows) {
        // A character that stands alone beside another is a cluster, which spares most text the search for one.
        const first = classAt(text, head);
        const isAlone = first < FIRST_CLINGING && classAt(text, head + 1) < FIRST_CLINGING;
        const end = isAlone ? head + 1 : skipClusters(text, head, 1);
        headGrows = end < tail && take(text, head, end, rooms, lastRoom, rule);
        if (headGrows) head = end;
        if (first === BIDI_CONTROL) hasBidi = true;
      }
      if (tailGrows) {
        const last = classAt(text, tail - 1);
        const isAlone = last < FIRST_CLINGING && classAt(text, tail - 2) < FIRST_CLINGING;
        const start = isAlone ? tail - 1 : clusters.before(tail);
        tailGrows = start > head && take(text, start, tail, rooms, lastRoom, rule);
        if (tailGrows) tail = start;
        if (last === BIDI_CONTROL) hasBidi = true;
      }
    }
    return { head, tail, hasBidi, isOver: reach(text, head, tail, { caps: rooms, rule }).isOver };
  };
}

let adder: typeof addUpCut | undefined;

/**
 * Keeps cluster after cluster for as long as they fit beside `marker`, within one cap or more. At the end that needs
 * only a walk, which removes nothing from a text that fits there.
 */
export function addUpCut(text: string, caps: Caps, marker: string, position: Position): Sum {
  if (position === "end") {
    const { reached, isOver, hasBidi } = reach(text, 0, text.length, caps, marker);
    return { head: reached, tail: text.length, hasBidi, isOver };
  }
  adder ??= createAdder(graphemeAutomaton());
  return adder(text, caps, marker, position);
}
