// A rule as the bounds of a JSON Schema, which counts code points.

import type { Demand, Terms } from "../validate/demands.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { toTerms } from "./rule.ts";

/** The code points that count the most in some unit: a wide one of four bytes, a tab, and a line break that becomes two. */
const LARGEST = ["\u{20000}", "\t", "\n"];

function fewestCodePoints({ limit, size, isCustom }: Demand, { asSubmitted }: Terms): number {
  return isCustom ? 0 : Math.ceil(limit / Math.max(...LARGEST.map((text) => size(asSubmitted(text)))));
}

function mostCodePoints({ unit, limit, letterSize }: Demand, { clusterLimit }: Terms): number {
  // Any number of code points may have no width.
  if (letterSize === undefined || unit === "width") return Infinity;
  if (unit === "graphemes") return limit && limit * clusterLimit;
  return Math.floor(limit / letterSize);
}

/**
 * A JSON Schema that refuses nothing the rule accepts, for OpenAPI or zod's `meta`. Its lengths are in code points, so it
 * may accept more than the rule: a grapheme is allowed `maxClusterCodePoints` of them, and a measure, an `encoding`
 * function or a `max` in columns gives no bound.
 *
 * @example
 * toJsonSchema(lengthRule({ min: 1, max: { graphemes: 20, codePoints: 80 } }));
 * // => { type: "string", minLength: 1, maxLength: 80 }
 * toJsonSchema(lengthRule({ max: 20 })); // => { type: "string", maxLength: 640 }
 *
 * @group Schemas
 */
export function toJsonSchema(rule: LengthRule): {
  /** A rule takes only text. */
  type: "string";
  /** The fewest code points, unless that is 0. */
  minLength?: number;
  /** In place of `minLength` for an optional rule: no code points, or the fewest. */
  anyOf?: [Record<"maxLength", number>, Record<"minLength", number>];
  /** The most code points, if the rule bounds them. */
  maxLength?: number;
} {
  const terms = toTerms(rule);
  const { minima, maxima, allowsBlank, isOptional } = terms;
  const minLength = Math.max(allowsBlank ? 0 : 1, ...minima.map((demand) => fewestCodePoints(demand, terms)));
  const maxLength = Math.min(...maxima.map((demand) => mostCodePoints(demand, terms)));
  // JSON has no `Infinity`.
  return {
    type: "string",
    ...(minLength > 0 && minLength < Infinity && !isOptional && { minLength }),
    ...(minLength > 1 && minLength < Infinity && isOptional && { anyOf: [{ maxLength: 0 }, { minLength }] }),
    ...(maxLength < Infinity && { maxLength }),
  };
}
