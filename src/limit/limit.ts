// The one reading of a `Limit`, shared by everything that takes one.

import { refuse, toAmount, toOptions, toText } from "../arguments.ts";
import { type Caps, emptyTally, spend } from "../measure/tally.ts";
import { type Gauge, type MeasureOptions, toEncoding, UNITS, type Unit } from "../measure/units.ts";
import { toWidthRule, WIDTH_KEYS } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";

/**
 * The most allowed in one or more units. Every unit named must hold. An unknown key is a `TypeError`,
 * so that a typo cannot switch a limit off.
 *
 * @example
 * const post: Budget = { graphemes: 300, bytes: 3000 };
 * fits("Kia ora 👋🏽", post); // => true
 *
 * @group Types
 */
export type Budget = { readonly [U in Unit]?: number | undefined } & MeasureOptions;

/**
 * A number of graphemes, a {@link Budget}, or a function that says whether a text is short enough.
 * A function is given whole candidates, O(log n) of them for a cut, and the result is one that it accepted, or empty.
 *
 * @example
 * const limit: Limit = (text) => encodeURIComponent(text).length <= 12;
 * truncate("crème brûlée", limit); // => "crème"
 *
 * @group Types
 */
export type Limit = number | Budget | ((text: string) => boolean);

export interface Bounds extends Caps {
  /** The part of the limit that does not add up cluster by cluster, and must be asked about whole texts. */
  readonly accepts: ((text: string) => boolean) | undefined;
}

const toCap = (value: unknown, name: string, unit: Unit): number =>
  value === undefined ? Infinity : toAmount(value, `${name}.${unit}`);

function createBounds(
  budget: Budget,
  name: string,
  { rule, encoding }: Gauge,
  accepts?: Bounds["accepts"],
): Bounds {
  const bytes = toCap(budget.bytes, name, "bytes");
  return {
    graphemes: toCap(budget.graphemes, name, "graphemes"),
    codePoints: Math.min(
      toCap(budget.codePoints, name, "codePoints"),
      encoding === "utf-32" ? Math.floor(bytes / 4) : Infinity,
    ),
    codeUnits: Math.min(
      toCap(budget.codeUnits, name, "codeUnits"),
      encoding === "utf-16" ? Math.floor(bytes / 2) : Infinity,
    ),
    bytes: encoding === "utf-8" ? bytes : Infinity,
    width: toCap(budget.width, name, "width"),
    rule,
    accepts: typeof encoding === "function" && bytes < Infinity ? (text) => encoding(text) <= bytes : accepts,
  };
}

/** The bounds of a single unit. */
export function boundsIn(unit: Unit, amount: number, gauge: Gauge): Bounds {
  return createBounds({ [unit]: amount }, "limit", gauge);
}

let budgetKeys: readonly string[] | undefined;

export function toBudget(limit: number | Budget, name: string): Budget {
  if (typeof limit === "number") return { graphemes: toAmount(limit, name) };
  if (typeof limit !== "object" || limit === null) refuse(TypeError, name, "a number or a budget", limit);
  budgetKeys ??= [...UNITS, ...WIDTH_KEYS, "encoding"];
  const { graphemes, codePoints, codeUnits, bytes, width } = toOptions(limit, name, budgetKeys);
  if ([graphemes, codePoints, codeUnits, bytes, width].every((cap) => cap === undefined)) {
    refuse(TypeError, name, `a budget with one of ${UNITS.join(", ")}`, limit);
  }
  return limit;
}

export function toBounds(limit: Limit, name = "limit"): Bounds {
  const isFunction = typeof limit === "function";
  const budget = isFunction ? {} : toBudget(limit, name);
  const gauge = { rule: toWidthRule(budget), encoding: toEncoding(budget.encoding) };
  if (!isFunction) return createBounds(budget, name, gauge);
  return createBounds(budget, name, gauge, (text) => {
    const verdict: unknown = limit(text);
    // A size or a promise would be truthy, and switch the limit off.
    return typeof verdict === "boolean"
      ? verdict
      : refuse(TypeError, `the result of ${name}`, "true or false", verdict);
  });
}

export function isWithin(text: string, bounds: Bounds): boolean {
  const length = text.length;
  if (length > bounds.codeUnits || length > bounds.bytes || length > 2 * bounds.codePoints) return false;
  const surelyFits =
    length <= bounds.graphemes &&
    length <= bounds.codePoints &&
    3 * length <= bounds.bytes &&
    bounds.width === Infinity;
  return (
    (surelyFits || spend(text, 0, length, bounds, emptyTally()) === length) &&
    (bounds.accepts?.(text) ?? true)
  );
}

/**
 * Whether a text is within a limit. Stops as soon as the answer is known.
 *
 * @example
 * fits("👨‍👩‍👧", 1); // => true
 * fits("👨‍👩‍👧", { graphemes: 1, bytes: 16 }); // => false
 *
 * @group Validate
 */
export function fits(text: TextLike, limit: Limit): boolean {
  return isWithin(toText(text, "text"), toBounds(limit));
}
