// Turns the cluster boundaries of one text into offsets in any unit, and back.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { countBelow } from "../data/sorted.ts";
import { boundsIn } from "../limit/limit.ts";
import { fittingEnd } from "../limit/search.ts";
import { sizeOf } from "../measure/size.ts";
import { expandTabs } from "../measure/tabs.ts";
import type { Unit } from "../measure/unit.ts";
import type { Gauge } from "../measure/units.ts";

/** The code units between two marks, and so about the most that a look-up measures. */
const STRIDE = 128;

/** Leaves marks as it reads, so that it reads only as far as it is asked, and nothing far twice. */
export class Ruler extends ClusterBoundaries {
  readonly #unit: Unit;
  readonly #gauge: Gauge;
  /** A caller's encoding need not add up, so it gets no marks. */
  readonly #addsUp: boolean;
  readonly #offsets = [0];
  readonly #sizes = [0];
  #walkedBack = 0;

  constructor(text: string, unit: Unit, gauge: Gauge) {
    super(text);
    this.#unit = unit;
    this.#gauge = gauge;
    this.#addsUp = unit !== "bytes" || typeof gauge.encoding !== "function";
  }

  /** The size of the text before the boundary `offset`. */
  sizeAt(offset: number): number {
    if (this.#unit === "codeUnits") return offset;
    const mark = this.#markBelow(this.#offsets, offset + 1);
    return this.#sizes[mark] + this.#measure(this.#offsets[mark], offset, this.#sizes[mark]);
  }

  /**
   * The first boundary at exactly `size`, or else the one below or above it. A negative size counts from the end, and
   * reads only from there wherever sizes add up.
   */
  locate(size: number, roundsUp: boolean): number {
    const { text } = this;
    if (size === 0 || size === -Infinity) return 0;
    if (size === Infinity) return text.length;
    if (this.#unit === "codeUnits") {
      const at = size < 0 ? Math.max(0, text.length + size) : Math.min(size, text.length);
      return roundsUp ? this.ceil(at) : this.floor(at);
    }
    if (size < 0) return this.#locateFromEnd(-size, roundsUp);

    const mark = this.#markBelow(this.#sizes, size);
    const passed = this.#sizes[mark];
    const bounds = boundsIn(this.#unit, size - passed - 1, this.#gaugeAt(passed));
    const below = fittingEnd(text, this.#offsets[mark], text.length, bounds);
    const above = clusterEnd(text, below);
    return roundsUp || this.sizeAt(above) === size ? above : below;
  }

  #locateFromEnd(size: number, roundsUp: boolean): number {
    const { length } = this.text;
    const hasStops = this.#unit === "width" && this.#gauge.rule.tabSize > 0;
    if (!this.#addsUp || hasStops || this.#walkedBack > length)
      return this.locate(Math.max(0, this.sizeAt(length) - size), roundsUp);
    for (let above = length, used = 0; above > 0; ) {
      const below = this.before(above);
      const total = used + this.#measure(below, above, 0);
      if (total > size) return roundsUp || used === size ? above : below;
      this.#walkedBack += above - below;
      used = total;
      above = below;
    }
    return 0;
  }

  /** The last mark whose entry in `values` is below `value`. Marks are added until one is near it. */
  #markBelow(values: readonly number[], value: number): number {
    const offsets = this.#offsets;
    const sizes = this.#sizes;
    for (let last = offsets.length - 1; this.#addsUp && values[last] + STRIDE < value; last++) {
      if (offsets[last] + STRIDE >= this.text.length) break;
      offsets.push(this.after(offsets[last] + STRIDE));
      sizes.push(sizes[last] + this.#measure(offsets[last], offsets[last + 1], sizes[last]));
    }
    return countBelow(values, value) - 1;
  }

  #measure(start: number, end: number, passed: number): number {
    return sizeOf(this.text.slice(start, end), this.#unit, this.#gaugeAt(passed));
  }

  #gaugeAt(origin: number): Gauge {
    const { rule, encoding } = this.#gauge;
    return rule.tabSize > 0 ? { rule: { ...rule, origin }, encoding } : this.#gauge;
  }

  /** The ruler that a slice is taken from. By width, its tabs are the spaces that they span. */
  expanded(start: number, end: number): Ruler {
    const { rule, encoding } = this.#gauge;
    if (this.#unit !== "width" || rule.tabSize === 0) return this;
    // What lies past the end is left out first: a mark there would join the last space of a tab.
    const needed = this.text.slice(0, start >= 0 && end >= 0 ? this.locate(end, true) : undefined);
    return new Ruler(expandTabs(needed, rule), "width", { rule: { ...rule, tabSize: 0 }, encoding });
  }

  /** The clusters that lie wholly between two sizes. */
  slice(start: number, end: number): string {
    const ruler = this.expanded(start, end);
    return ruler.text.slice(ruler.locate(start, true), ruler.locate(end, false));
  }
}
