// Finds the cluster boundary at an offset that is counted in any unit.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { boundsIn } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import { emptyTally, spend } from "../measure/tally.ts";
import { type Gauge, sizeOf, type Unit } from "../measure/units.ts";
import { expandTabs } from "../measure/width.ts";

/**
 * The code unit offset of the first boundary at exactly `offset` units, or else of the one below or above it.
 * A negative offset counts from the end. Reads only from the end that it counts from, wherever sizes add up.
 */
export function locate(
  clusters: ClusterBoundaries,
  offset: number,
  unit: Unit,
  gauge: Gauge,
  roundsUp: boolean,
): number {
  const { text } = clusters;
  if (offset === 0 || offset === -Infinity) return 0;
  if (offset === Infinity) return text.length;
  if (unit === "codeUnits") {
    const at = offset < 0 ? Math.max(0, text.length + offset) : Math.min(offset, text.length);
    if (clusters.has(at)) return at;
    return roundsUp ? clusters.after(at) : clusters.before(at);
  }

  if (offset > 0) {
    const below = fittingEnd(text, 0, text.length, boundsIn(unit, offset - 1, gauge));
    if (below === text.length) return below;
    const above = clusterEnd(text, below);
    return roundsUp || sizeOf(text.slice(0, above), unit, gauge) === offset ? above : below;
  }

  const bounds = boundsIn(unit, -offset, gauge);
  if (bounds.accepts || (unit === "width" && gauge.rule.tabSize > 0)) {
    return locate(clusters, Math.max(0, sizeOf(text, unit, gauge) + offset), unit, gauge, roundsUp);
  }
  const used = emptyTally();
  for (let above = text.length; above > 0; ) {
    const below = clusters.before(above);
    if (spend(text, below, above, bounds, used) < above) {
      return roundsUp || sizeOf(text.slice(above), unit, gauge) === -offset ? above : below;
    }
    above = below;
  }
  return 0;
}

/** The clusters that lie wholly between two offsets. */
export function sliceByUnit(text: string, start: number, end: number, unit: Unit, gauge: Gauge): string {
  let source = text;
  if (unit === "width" && gauge.rule.tabSize > 0) {
    const needed =
      start >= 0 && end >= 0 ? locate(new ClusterBoundaries(text), end, unit, gauge, true) : text.length;
    source = expandTabs(text.slice(0, needed), gauge.rule);
  }
  const clusters = new ClusterBoundaries(source);
  return source.slice(locate(clusters, start, unit, gauge, true), locate(clusters, end, unit, gauge, false));
}
