// The one reading of a budget, for a limit and for a rule's `min` and `max`.

import { refuse, toAmount, toOptions } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import { UNITS, withMeasureKeys } from "../measure/units.ts";
import type { Cap } from "./reach.ts";

let budgetKeys: readonly string[] | undefined;

function keysOf(measures: readonly string[] | undefined): readonly string[] {
  budgetKeys ??= withMeasureKeys(UNITS);
  return measures ? [...budgetKeys, ...measures] : budgetKeys;
}

function toCap<U extends string>(unit: U, value: unknown, name: string, next: Cap<U> | undefined): Cap<U> {
  // The name is put together only for an error: doing so on every call cost as much as cutting a label.
  const isWhole = typeof value === "number" && value === value >>> 0;
  return { unit, most: isWhole ? value : toAmount(value, `${name}.${unit}`), next };
}

/** The caps of the measures that `budget` names, in its order. */
function measureCaps<Measure extends string>(budget: object, name: string, measures: readonly Measure[]) {
  const amounts = budget as Record<string, unknown>;
  return [...new Set([...Object.keys(budget), ...measures])]
    .filter((key): key is Measure => measures.includes(key as Measure) && amounts[key] !== undefined)
    .reduceRight<Cap<Measure> | undefined>((next, key) => toCap(key, amounts[key], name, next), undefined);
}

/** Names what is wrong with a budget that has no cap. */
function refuseEmpty(budget: object, name: string, measures: readonly string[] | undefined): never {
  if (!measures && "~standard" in budget)
    throw new TypeError(`${name} must be a number, a budget or a function; got a rule, so pass rule.limit`);
  toOptions(budget, name, keysOf(measures));
  return refuse(
    TypeError,
    name,
    `a budget with one of ${[...UNITS, ...(measures ?? [])].join(", ")}`,
    budget,
  );
}

/**
 * The caps of a number of graphemes or of a budget: those of the units in the order of `UNITS`, and then those of a
 * rule's `measures`. `name` is the argument's, for errors.
 */
export function toCaps<Measure extends string = never>(
  value: unknown,
  name: string,
  measures?: readonly Measure[],
): Cap<Unit | Measure> {
  if (typeof value === "number") return { unit: "graphemes", most: toAmount(value, name), next: undefined };
  if (typeof value !== "object" || !value) refuse(TypeError, name, "a number or a budget", value);

  // The list is made from its end. Each unit is spelled out, since a look-up by a variable is several times slower.
  const { graphemes, codePoints, codeUnits, bytes, width } = value as Partial<Record<Unit, unknown>>;
  let cap: Cap<Unit | Measure> | undefined = measures && measureCaps(value, name, measures);
  if (width !== undefined) cap = toCap("width", width, name, cap);
  if (bytes !== undefined) cap = toCap("bytes", bytes, name, cap);
  if (codeUnits !== undefined) cap = toCap("codeUnits", codeUnits, name, cap);
  if (codePoints !== undefined) cap = toCap("codePoints", codePoints, name, cap);
  if (graphemes !== undefined) cap = toCap("graphemes", graphemes, name, cap);
  if (!cap) refuseEmpty(value, name, measures);

  toOptions(value, name, keysOf(measures));
  return cap;
}
