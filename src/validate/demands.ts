// Reads a rule's `min` and `max` as lists of demands, one for each unit or measure.

import { refuse, toAmount, toFunction } from "../arguments.ts";
import { countClusters } from "../cluster/count.ts";
import { toWellFormed } from "../data/well-formed.ts";
import { toCaps } from "../limit/caps.ts";
import type { Cap } from "../limit/reach.ts";
import { sizeOf } from "../measure/size.ts";
import type { Unit } from "../measure/unit.ts";
import { MEASURE_KEYS, toGauge, UNITS } from "../measure/units.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import { walkWidth } from "../measure/width-walk.ts";
import type { LengthRuleOptions } from "./length-rule-types.ts";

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
  readonly isMeasure: boolean;
  /** What a plain letter adds to the size, unless that is custom. */
  readonly letterSize: number | undefined;
  readonly rule: WidthRule;
}

/** What a rule demands, for the forms entry. Both builds (ESM and CJS) read it. */
export interface Terms {
  readonly minima: readonly Demand[];
  readonly maxima: readonly Demand[];
  /** The maxima, and then the minima. */
  readonly demands: readonly Demand[];
  readonly clusterLimit: number;
  readonly allowsBlank: boolean;
  readonly allowsIllFormed: boolean;
  readonly isOptional: boolean;
  readonly message: LengthRuleOptions<string>["message"];
  /** The text as the demands measure it. */
  readonly asSubmitted: (text: string) => string;
}

/** Where a rule has its `Terms`. */
export const TERMS: unique symbol = /* @__PURE__ */ Symbol.for("grapheme-string.Terms");

/** No measure may have the name of a budget's key, or of one of `optionKeys`. */
export function toMeasures(
  given: Measures,
  optionKeys: readonly string[],
  allowsIllFormed: boolean,
): Measures {
  if (typeof given !== "object" || !given || Array.isArray(given))
    refuse(TypeError, "measures", "an object", given);
  const measures: Record<string, Size> = {};
  for (const name in given) {
    if ([...UNITS, ...MEASURE_KEYS, ...optionKeys].includes(name))
      refuse(TypeError, "a key of measures", "no unit or option", name);
    // Every budget would seem to name it.
    if (name in Object.prototype) refuse(TypeError, "a key of measures", "no member of every object", name);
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
  const names = Object.keys(measures);
  // A rule's budget is refused for whatever a limit's is.
  toCaps(value, name, names);
  const budget = (typeof value === "number" ? { graphemes: value } : value) as Record<
    string,
    number | undefined
  >;
  const gauge = toGauge(budget, [...UNITS, ...names]);
  // The budget's own keys give the order of its measures, and the names find those that it inherits.
  const keys = new Set([...UNITS, ...Object.keys(budget).filter((key) => key in measures), ...names]);
  return [...keys]
    .filter((unit) => budget[unit] !== undefined)
    .map((unit) => {
      const limit = toAmount(budget[unit], `${name}.${unit}`);
      const isMeasure = unit in measures;
      const isCustom = isMeasure || (unit === "bytes" && typeof gauge.encoding === "function");
      // `min` and `max` share a function where they can, so that a text is measured once for both.
      const shared = unit === "graphemes" ? countClusters : measures[unit];
      const size = shared ?? ((text: string) => sizeOf(text, unit as Unit, gauge));
      const letterSize = isCustom ? undefined : unit === "bytes" ? size("a") : 1;
      return { unit, limit, isMin: name === "min", size, isCustom, isMeasure, letterSize, rule: gauge.rule };
    });
}

/** The maxima that a walk can count, coarsest first. A tab's width depends on what is before it. */
export function capsAmong(maxima: readonly Demand[]): Cap[] {
  return maxima
    .filter(({ unit, letterSize, rule }) => letterSize === 1 && !(unit === "width" && rule.tabSize))
    .map(({ unit, limit }) => ({ unit: unit as Unit, most: limit }));
}

/** A code point is at least 1 in every unit but graphemes and width. */
const MOST_UNITS_OF_A_CODE_POINT = 2;

/** In UTF-32. No other encoding or unit counts more for one code unit, but for the width of a tab. */
const MOST_BYTES_OF_A_CODE_UNIT = 4;

/** Whether a huge text is over a maximum that is not in graphemes, as far as its length or its start can tell. */
export function isFarOver(text: string, { unit, limit, isCustom, rule }: Demand): boolean {
  if (isCustom || text.length <= MOST_UNITS_OF_A_CODE_POINT * limit) return false;
  // Any number of characters may have no width, so there the length proves nothing.
  return unit !== "width" || walkWidth(text, 0, text.length, rule, limit, limit).size > limit;
}

/** Whether any text of `length` code units meets a maximum. */
export function isSurelyWithin(length: number, { unit, limit, isCustom, isMin }: Demand): boolean {
  return !isMin && !isCustom && unit !== "width" && MOST_BYTES_OF_A_CODE_UNIT * length <= limit;
}

export function meets(text: string, demand: Demand): boolean {
  const { limit, size, isMin } = demand;
  return isMin ? size(text) >= limit : isSurelyWithin(text.length, demand) || size(text) <= limit;
}
