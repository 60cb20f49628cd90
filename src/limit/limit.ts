// The one reading of a `Limit`, shared by everything that takes one.

import { toFlag, toOptions, toText } from "../arguments.ts";
import type { Unit } from "../measure/unit.ts";
import { type Gauge, MEASURE_KEYS, type MeasureOptions, toEncoding } from "../measure/units.ts";
import { toWidthRule } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { IMPLIED_CAPS, toCaps } from "./caps.ts";
import { type Cap, type Caps, exceeds } from "./reach.ts";

/**
 * The most allowed in one or more units. Every unit named must hold. An unknown key is a `TypeError`,
 * so that a typo cannot switch a limit off. A negative, fractional or `NaN` amount is a `RangeError`, and `Infinity`
 * is valid. The width options and `encoding` may also stand among a function's other options; the budget's come first.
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
 * A function is given the whole text and then O(log n) shorter candidates, and the result is one that it accepted, or empty.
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
  /** Caps that whatever `accepts` takes is known to be within. The longest cut within them is its likely answer. */
  readonly implied: Caps | undefined;
}

/**
 * Refuses any option but the caller's own `keys` and those that say how to measure. A budget's own come before those.
 * `name` is the limit's, for errors.
 */
export function toBounds(
  limit: Limit,
  options?: MeasureOptions,
  keys: readonly string[] = [],
  name = "limit",
): Bounds {
  const beside = toOptions(options, "options", keys, MEASURE_KEYS);
  const budget = typeof limit === "object" ? limit : undefined;
  if (budget && "~standard" in budget) throw new TypeError(`${name} must not be a rule; pass rule.limit`);
  let accepts = typeof limit === "function" ? strictly(limit, name) : undefined;
  let caps = accepts ? [] : toCaps(limit, name);

  const encodingBeside = toEncoding(beside.encoding);
  const encoding = budget?.encoding === undefined ? encodingBeside : toEncoding(budget.encoding);
  if (budget?.bytes !== undefined && encoding !== "utf-8") {
    caps = caps.flatMap((cap) => (cap.unit === "bytes" ? inEncoding(cap.most, encoding) : cap));
    if (typeof encoding === "function") accepts = atMost(budget.bytes, encoding);
  }
  const rule = toWidthRule(budget, beside);
  const implied = typeof limit === "function" ? IMPLIED_CAPS.get(limit) : undefined;
  return { caps, rule, accepts, addsUp: !accepts && !rule.tabSize, implied };
}

/** Walks count UTF-8, so other bytes become a cap in the unit that they follow from. A function's are no cap. */
function inEncoding(bytes: number, encoding: Gauge["encoding"]): Cap[] {
  if (encoding === "utf-16") return [{ unit: "codeUnits", most: Math.floor(bytes / 2) }];
  return encoding === "utf-32" ? [{ unit: "codePoints", most: Math.floor(bytes / 4) }] : [];
}

const atMost = (bytes: number, encoding: (text: string) => number) => (text: string) =>
  encoding(text) <= bytes;

/** A size or a promise would be truthy, and switch the limit off. */
const strictly = (limit: (text: string) => unknown, name: string) => (text: string) =>
  toFlag(limit(text) ?? null, `the result of ${name}`);

/** The bounds of a single unit. */
export function boundsIn(unit: Unit, amount: number, { rule, encoding }: Gauge): Bounds {
  return { ...toBounds({ [unit]: amount, encoding, tabSize: rule.tabSize || undefined }), rule };
}

export function isWithin(text: string, bounds: Bounds): boolean {
  return !exceeds(text, bounds) && (bounds.accepts?.(text) ?? true);
}

/**
 * Whether a text is within a limit. Stops as soon as the answer is known.
 *
 * @example
 * fits("👨‍👩‍👧", 1); // => true
 * fits("👨‍👩‍👧", { graphemes: 1, bytes: 16 }); // => false
 * fits("±±", { width: 3 }, { ambiguousWidth: 2 }); // => false
 *
 * @group Validate
 */
export function fits(text: TextLike, limit: Limit, options?: MeasureOptions): boolean {
  return isWithin(toText(text, "text"), toBounds(limit, options));
}
