// The one reading of a `Limit`, shared by everything that takes one.

import { toFlag, toOptions, toText } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import {
  type Gauge,
  isEncoding,
  type MeasureOptions,
  toEncoding,
  withMeasureKeys,
} from "../measure/units.ts";
import { toWidthRule } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { toCaps } from "./caps.ts";
import { type Caps, reach, withoutUnit } from "./reach.ts";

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
 * It should set no minimum: a short candidate that it refuses is taken to be too long.
 *
 * @example
 * const limit: Limit = (text) => encodeURIComponent(text).length <= 12;
 * truncate("crème brûlée", limit); // => "crème"
 *
 * @group Types
 */
export type Limit = number | Budget | ((text: string) => boolean);

export interface Bounds extends Caps {
  /** The part of the limit that is a caller's function, and must be asked about whole texts. */
  readonly accepts: ((text: string) => boolean) | undefined;
  /** Whether the size of a text is the sum of its clusters' sizes. With a function or tab stops it is not. */
  readonly addsUp: boolean;
}

/** `name` is the argument's, for errors. A budget's own width options and encoding come before those in `options`. */
export function toBounds(limit: Limit, options?: MeasureOptions, name = "limit"): Bounds {
  if (typeof limit === "function")
    return { cap: undefined, rule: toWidthRule(options), accepts: strictly(limit, name), addsUp: false };

  const cap = toCaps(limit, name);
  const budget = typeof limit === "number" ? undefined : limit;
  const rule = toWidthRule(budget, options);
  const bounds = { cap, rule, accepts: undefined, addsUp: rule.tabSize === 0 };
  return budget && (budget.encoding !== undefined || options?.encoding)
    ? inEncoding(bounds, budget, options)
    : bounds;
}

/** Walks count UTF-8, so bytes of another encoding become a cap in the unit that they follow from, or a function. */
function inEncoding(bounds: Bounds, budget: Budget, options: MeasureOptions | undefined): Bounds {
  // Options are often shared with other code, to which an encoding may be "utf8" or "base64".
  const { bytes, encoding: named = isEncoding(options?.encoding) ? options?.encoding : undefined } = budget;
  const encoding = toEncoding(named);
  if (bytes === undefined || encoding === "utf-8") return bounds;
  const next = withoutUnit(bounds.cap, "bytes");
  if (typeof encoding === "function")
    return { ...bounds, cap: next, accepts: (text) => encoding(text) <= bytes, addsUp: false };
  const [unit, size] = encoding === "utf-16" ? (["codeUnits", 2] as const) : (["codePoints", 4] as const);
  return { ...bounds, cap: { unit, most: Math.floor(bytes / size), next } };
}

/** A size or a promise would be truthy, and switch the limit off. */
const strictly = (limit: (text: string) => unknown, name: string) => (text: string) =>
  toFlag(limit(text) ?? null, `the result of ${name}`);

/** As `toBounds`, for a function that refuses any option but its own `keys` and those that say how to measure. */
export function toStrictBounds(
  limit: Limit,
  options: MeasureOptions | undefined,
  keys: readonly string[],
): Bounds {
  return toBounds(limit, toOptions(options, "options", withMeasureKeys(keys)));
}

/** The bounds of a single unit. */
export function boundsIn(unit: Unit, amount: number, { rule, encoding }: Gauge): Bounds {
  return Object.assign(toBounds({ [unit]: amount, encoding, tabSize: rule.tabSize || undefined }), { rule });
}

export function isWithin(text: string, bounds: Bounds): boolean {
  return !reach(text, 0, text.length, bounds).isOver && (bounds.accepts?.(text) ?? true);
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
export function fits(text: TextLike, limit: Limit): boolean;
/**
 * The same, with the width options and `encoding` beside the limit.
 *
 * @example
 * fits("±±", { width: 3 }, { ambiguousWidth: 2 }); // => false
 *
 * @group Validate
 */
export function fits(text: TextLike, limit: Limit, options?: MeasureOptions): boolean;
export function fits(text: TextLike, limit: Limit, options?: MeasureOptions): boolean {
  return isWithin(toText(text, "text"), toBounds(limit, options));
}
