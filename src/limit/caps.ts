// The one reading of a budget, for a limit and for a rule's `min` and `max`.

import { refuse, toAmount, toOptions } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import { MEASURE_KEYS, UNITS } from "../measure/units.ts";
import type { Cap, Caps } from "./reach.ts";

/** For a rule's `limit`, the caps among its maxima. They only save time, so the other build's rules do without. */
export const IMPLIED_CAPS: WeakMap<object, Caps> = /* @__PURE__ */ new WeakMap();

function toCap(unit: Unit, value: unknown, name: string): Cap {
  // The name is put together only for an error: doing so on every call cost as much as cutting a label.
  const isWhole = typeof value === "number" && value === value >>> 0;
  return { unit, most: isWhole ? value : toAmount(value, `${name}.${unit}`) };
}

/**
 * The caps of a number of graphemes or of a budget. The coarsest unit comes first, since it mostly runs out first and
 * spares the others their walk. `name` is the argument's, for errors. A rule's budget may name its `measures` too,
 * which give no cap.
 */
export function toCaps(value: unknown, name: string, measures?: readonly string[]): Cap[] {
  if (typeof value === "number") return [{ unit: "graphemes", most: toAmount(value, name) }];
  if (typeof value !== "object" || !value) refuse(TypeError, name, "a number or a budget", value);
  const sizes = measures ? [...UNITS, ...measures] : UNITS;
  const budget = toOptions(value as Record<string, unknown>, name, sizes, MEASURE_KEYS);

  // Each unit is spelled out, since a look-up by a variable is several times slower.
  const { graphemes, codePoints, codeUnits, bytes, width } = budget;
  const caps: Cap[] = [];
  if (graphemes !== undefined) caps.push(toCap("graphemes", graphemes, name));
  if (width !== undefined) caps.push(toCap("width", width, name));
  if (codePoints !== undefined) caps.push(toCap("codePoints", codePoints, name));
  if (codeUnits !== undefined) caps.push(toCap("codeUnits", codeUnits, name));
  if (bytes !== undefined) caps.push(toCap("bytes", bytes, name));

  if (caps.length > 0 || measures?.some((measure) => budget[measure] !== undefined)) return caps;
  return refuse(TypeError, name, `a budget with one of ${sizes.join(", ")}`, value);
}
