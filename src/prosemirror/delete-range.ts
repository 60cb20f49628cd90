// Takes the end off an insertion, and leaves the blocks that a shorter one would have made.

import type { ResolvedPos } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";

/** Whether a position is inside a table or the like, below `depth`. */
function isIsolated($position: ResolvedPos, depth: number): boolean {
  for (let inner = $position.depth; inner > depth; inner--) {
    const { isolating, tableRole } = $position.node(inner).type.spec;
    if (isolating || tableRole) return true;
  }
  return false;
}

/** Works from back to front, so that no deletion moves the positions of the next. */
function deleteWithoutJoining(transform: Transform, from: number, to: number): void {
  if (from >= to) return;
  const [$from, $to] = [transform.doc.resolve(from), transform.doc.resolve(to)];
  const depth = $from.sharedDepth(to);
  const parent = $from.node(depth);
  const start = $from.depth > depth ? $from.after(depth + 1) : from;
  const end = $to.depth > depth ? $to.before(depth + 1) : to;

  deleteWithoutJoining(transform, end + 1, to);
  if (parent.type.spec.tableRole === "row") {
    // A row that lost cells would be given new ones, and each of those is a line of the text.
    for (let cellEnd = end, index = $to.index(depth) - 1; cellEnd > start; index--) {
      const cellStart = cellEnd - parent.child(index).nodeSize;
      transform.delete(cellStart + 1, cellEnd - 1);
      cellEnd = cellStart;
    }
  } else transform.delete(start, end);
  deleteWithoutJoining(transform, from, start - 1);
}

/** Joins the text after the range to the text before it, unless that would move it into a table or out of one. */
export function deleteRange(transform: Transform, from: number, to: number): Transform {
  const [$from, $to] = [transform.doc.resolve(from), transform.doc.resolve(to)];
  const depth = $from.sharedDepth(to);
  if (isIsolated($from, depth) || isIsolated($to, depth)) deleteWithoutJoining(transform, from, to);
  else transform.delete(from, to);
  return transform;
}
