// Reads a rule's `min` and `max` as lists of demands, one for each unit or measure.

import { refuse, toAmount, toFunction, toOptions } from "../arguments.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { toWellFormed } from "../data/utf16.ts";
import { sizeOf, toGauge, UNITS, withMeasureKeys } from "../measure/units.ts";

type Size = (text: string) => number;

export type Measures = Readonly<Partial<Record<string, Size>>>;

export interface Demand {
  /** A unit, or the name of a measure. */
  readonly unit: string;
  readonly limit: number;
  readonly isMin: boolean;
  readonly size: Size;
  /** Whether the size comes from the caller's function, a measure or an encoding, of which nothing can be assumed. */
  readonly isCustom: boolean;
}

/** What a rule demands, for the forms entry. Both builds (ESM and CJS) read it. */
export interface Terms {
  readonly minima: readonly Demand[];
  readonly maxima: readonly Demand[];
  readonly clusterLimit: number;
  readonly allowsBlank: boolean;
  readonly message: unknown;
  /** The text as the demands measure it. */
  readonly asSubmitted: (text: string) => string;
  /** The rule's own members, to tell it from a copy in which some were replaced. */
  readonly test: unknown;
  readonly check: unknown;
  readonly limit: (text: string) => boolean;
}

/** The name of the registered symbol under which a rule has its `Terms`. */
export const TERMS = "grapheme-string.Terms";

/** No measure may have the name of a budget's key, or of one of `optionKeys`. */
export function toMeasures(
  value: Measures | undefined,
  optionKeys: readonly string[],
  allowsIllFormed: boolean,
): Measures {
  const given = toOptions(value, "measures");
  const measures: Record<string, Size> = {};
  for (const name in given) {
    if (withMeasureKeys([...UNITS, ...optionKeys]).includes(name))
      refuse(TypeError, "a key of measures", "no unit or option", name);
    const measure = toFunction(given[name] as Size, `measures.${name}`);
    measures[name] = (text) => {
      // A lone surrogate is to be reported, and would make `encodeURIComponent` throw.
      const size: unknown = measure(allowsIllFormed ? text : toWellFormed(text));
      if (typeof size === "number" && size >= 0) return size;
      return refuse(TypeError, `the result of measures.${name}`, "a number, 0 or more", size);
    };
  }
  return measures;
}

/** The units in their own order, and then the measures in the budget's. */
export function toDemands(value: unknown, name: "min" | "max", measures: Measures): Demand[] {
  if (value === undefined) return [];
  const given = typeof value === "number" ? { graphemes: toAmount(value, name) } : value;
  if (!given || typeof given !== "object") refuse(TypeError, name, "a number or a budget", value);
  const names = Object.keys(measures);
  const budget = toOptions(given as Record<string, unknown>, name, [...withMeasureKeys(UNITS), ...names]);
  const gauge = toGauge(budget);
  const demands = [...new Set([...UNITS, ...Object.keys(budget), ...names])]
    .filter((unit) => budget[unit] !== undefined && [...UNITS, ...names].includes(unit))
    .map((unit) => ({
      unit,
      limit: toAmount(budget[unit], `${name}.${unit}`),
      isMin: name === "min",
      size: measures[unit] ?? ((text: string) => sizeOf(text, unit as (typeof UNITS)[number], gauge)),
      isCustom: unit in measures || (unit === "bytes" && typeof budget.encoding === "function"),
    }));
  if (demands.length > 0) return demands;
  return refuse(TypeError, name, `a budget with one of ${[...UNITS, ...names].join(", ")}`, value);
}

/** Whether a huge text is over a maximum that is not in graphemes, as far as its length or its start can tell. */
export function isFarOver(text: string, { unit, limit, size, isCustom }: Demand): boolean {
  // A code point is at most two code units, and at least a byte.
  if (unit !== "width") return !isCustom && text.length > 2 * limit;
  // Any number of characters may have no width, so ever longer starts are tried.
  for (let end = 0; 4 * (end + limit) < text.length; ) {
    end = skipClusters(text, end, end + limit + 1);
    if (size(text.slice(0, end)) > limit) return true;
  }
  return false;
}

export function meets(text: string, { unit, limit, size, isCustom, isMin }: Demand): boolean {
  if (isMin) return size(text) >= limit;
  // No code unit takes more than four bytes, so a short text need not be read.
  return (!isCustom && unit !== "width" && 4 * text.length <= limit) || size(text) <= limit;
}
