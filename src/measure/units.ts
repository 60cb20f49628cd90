// The five units, and the options that say how to count columns and bytes.

import { refuse, toChoice, toOptions } from "../arguments.ts";
import type { Unit } from "./unit.ts";
import { defaultRule, toWidthRule, WIDTH_KEYS, type WidthOptions, type WidthRule } from "./width-rule.ts";

export const UNITS: readonly Unit[] = ["graphemes", "codePoints", "codeUnits", "bytes", "width"];

/**
 * How to count columns and bytes.
 *
 * @example
 * measure("é", "bytes", { encoding: "utf-32" }); // => 4
 *
 * @group Types
 */
export interface MeasureOptions extends WidthOptions {
  /** What `bytes` counts. Default `"utf-8"`. A function is given whole texts and returns their size in bytes. */
  readonly encoding?: "utf-8" | "utf-16" | "utf-32" | ((text: string) => number) | undefined;
}

export const MEASURE_KEYS: readonly string[] = /* @__PURE__ */ WIDTH_KEYS.concat("encoding");

/** `MeasureOptions`, checked and with the defaults filled in. */
export interface Gauge {
  readonly rule: WidthRule;
  readonly encoding: NonNullable<MeasureOptions["encoding"]>;
}

const ENCODINGS = ["utf-8", "utf-16", "utf-32"] as const;

export function toEncoding(encoding: MeasureOptions["encoding"]): Gauge["encoding"] {
  return typeof encoding === "function" ? checked(encoding) : toChoice(encoding, "encoding", ENCODINGS);
}

const checked = (encoding: (text: string) => unknown) => (text: string) => {
  const size = encoding(text);
  return typeof size === "number" && size >= 0
    ? size
    : refuse(TypeError, "the result of encoding", "a number of bytes", size);
};

let usual: Gauge | undefined;

/** Refuses any option but the caller's own `keys` and those that say how to measure. */
export function toGauge(options: MeasureOptions | undefined, keys?: readonly string[]): Gauge {
  if (options === undefined) return defaultGauge();
  const given = toOptions(options, "options", keys ?? [], MEASURE_KEYS);
  return { rule: toWidthRule(given), encoding: toEncoding(given.encoding) };
}

export function defaultGauge(): Gauge {
  usual ??= { rule: defaultRule(), encoding: "utf-8" };
  return usual;
}
