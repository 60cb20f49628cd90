// The one reading of a budget, for a limit and for a rule's `min` and `max`.

import { refuse, toAmount, toOptions } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import { UNITS, withMeasureKeys } from "../measure/units.ts";
import type { Cap } from "./reach.ts";

let budgetKeys: readonly string[] | undefined;

function toCap(unit: Unit, value: unknown, name: string, next: Cap | undefined): Cap {
  // The name is put together only for an error: doing so on every call cost as much as cutting a label.
  const isWhole = typeof value === "number" && value === value >>> 0;
  return { unit, most: isWhole ? value : toAmount(value, `${name}.${unit}`), next };
}

/**
 * The caps of a number of graphemes or of a budget, with any in bytes first. `name` is the argument's, for errors.
 * A rule's budget may name its `measures` too, and has no cap if it names only those.
 */
export function toCaps(value: unknown, name: string, measures?: readonly string[]): Cap | undefined {
  if (typeof value === "number") return { unit: "graphemes", most: toAmount(value, name), next: undefined };
  if (typeof value !== "object" || !value) refuse(TypeError, name, "a number or a budget", value);
  const budget = value as Record<string, unknown>;

  // Each unit is spelled out, since a look-up by a variable is several times slower.
  const { graphemes, codePoints, codeUnits, bytes, width } = budget;
  let cap: Cap | undefined;
  if (graphemes !== undefined) cap = toCap("graphemes", graphemes, name, cap);
  if (codePoints !== undefined) cap = toCap("codePoints", codePoints, name, cap);
  if (codeUnits !== undefined) cap = toCap("codeUnits", codeUnits, name, cap);
  if (width !== undefined) cap = toCap("width", width, name, cap);
  if (bytes !== undefined) cap = toCap("bytes", bytes, name, cap);

  if (!cap && !measures && "~standard" in budget)
    throw new TypeError(`${name} must not be a rule; pass rule.limit`);
  budgetKeys ??= withMeasureKeys(UNITS);
  toOptions(budget, name, measures ? budgetKeys.concat(measures) : budgetKeys);
  if (cap || measures?.some((measure) => budget[measure] !== undefined)) return cap;
  return refuse(TypeError, name, `a budget with one of ${[...UNITS, ...(measures ?? [])].join(", ")}`, value);
}
