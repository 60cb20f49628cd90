// All that is worth keeping about one text, for random access in any unit.

import { ClusterIndex } from "../cluster/cluster-index.ts";
import type { Unit } from "../measure/unit.ts";
import { type MeasureOptions, toGauge, toUnit } from "../measure/units.ts";
import { WIDTH_KEYS } from "../measure/width-rule.ts";
import { Ruler } from "./ruler.ts";

export class TextIndex extends ClusterIndex {
  #rulers: Map<string, Ruler> | undefined;

  ruler(unit: Unit, options: MeasureOptions | undefined): Ruler {
    const gauge = toGauge(options);
    const fresh = new Ruler(this.text, toUnit(unit), gauge);
    // Nothing is gained by keeping these, and the key costs more than a label takes to measure.
    if (unit === "codeUnits" || typeof gauge.encoding === "function" || this.text.length < 256) return fresh;
    const key = [
      unit,
      gauge.encoding,
      ...WIDTH_KEYS.map((name) => options?.[name as keyof MeasureOptions]),
    ].join();
    this.#rulers ??= new Map();
    if (!this.#rulers.has(key)) this.#rulers.set(key, fresh);
    return this.#rulers.get(key) as Ruler;
  }
}
