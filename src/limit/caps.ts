// The one reading of a budget, for a limit and for a rule's `min` and `max`.

import { refuse, toAmount, toOptions } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import { UNITS, withMeasureKeys } from "../measure/units.ts";
import type { Cap } from "./reach.ts";

export const BUDGET_KEYS: readonly string[] = /* @__PURE__ */ withMeasureKeys(UNITS);

function toCap(unit: Unit, value: unknown, name: string, next: Cap | undefined): Cap {
  // The name is put together only for an error: doing so on every call cost as much as cutting a label.
  const isWhole = typeof value === "number" && value === value >>> 0;
  return { unit, most: isWhole ? value : toAmount(value, `${name}.${unit}`), next };
}

/**
 * The caps of a number of graphemes or of a budget. The coarsest unit comes first, since it mostly runs out first and
 * spares the others their walk, and bytes come last. `name` is the argument's, for errors.
 * A budget names at least one of `sizes`, and nothing but `keys`. A rule adds its measures to both, and they give no cap.
 */
export function toCaps(
  value: unknown,
  name: string,
  sizes: readonly string[] = UNITS,
  keys: readonly string[] = BUDGET_KEYS,
): Cap | undefined {
  if (typeof value === "number") return { unit: "graphemes", most: toAmount(value, name), next: undefined };
  if (typeof value !== "object" || !value) refuse(TypeError, name, "a number or a budget", value);
  const budget = value as Record<string, unknown>;

  // Each unit is spelled out, since a look-up by a variable is several times slower.
  const { graphemes, codePoints, codeUnits, bytes, width } = budget;
  let cap: Cap | undefined;
  if (bytes !== undefined) cap = toCap("bytes", bytes, name, cap);
  if (codeUnits !== undefined) cap = toCap("codeUnits", codeUnits, name, cap);
  if (codePoints !== undefined) cap = toCap("codePoints", codePoints, name, cap);
  if (width !== undefined) cap = toCap("width", width, name, cap);
  if (graphemes !== undefined) cap = toCap("graphemes", graphemes, name, cap);

  if (!cap && sizes === UNITS && "~standard" in budget)
    throw new TypeError(`${name} must not be a rule; pass rule.limit`);
  toOptions(budget, name, keys);
  if (cap || sizes.some((size) => budget[size] !== undefined)) return cap;
  return refuse(TypeError, name, `a budget with one of ${sizes.join(", ")}`, value);
}
