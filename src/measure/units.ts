// The size of a whole text, in each of the five units.

import { refuse, toChoice, toOptions, toText } from "../arguments.ts";
import { countClusters } from "../cluster/clusters.ts";
import { codePointAt, unitsIn } from "../data/utf16.ts";
import type { TextLike } from "../text-like.ts";
import { type Unit, utf8Size } from "./unit.ts";
import { widthOf } from "./width.ts";
import { toWidthRule, WIDTH_KEYS, type WidthOptions, type WidthRule } from "./width-rule.ts";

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

export function withMeasureKeys(keys: readonly string[]): string[] {
  return [...keys, ...WIDTH_KEYS, "encoding"];
}

/** `MeasureOptions`, checked and with the defaults filled in. */
export interface Gauge {
  readonly rule: WidthRule;
  readonly encoding: NonNullable<MeasureOptions["encoding"]>;
}

const ENCODINGS = ["utf-8", "utf-16", "utf-32"] as const;

export function isEncoding(value: unknown): boolean {
  return typeof value === "function" || ENCODINGS.includes(value as never);
}

export function toEncoding(encoding: MeasureOptions["encoding"]): Gauge["encoding"] {
  return typeof encoding === "function" ? checked(encoding) : toChoice(encoding, "encoding", ENCODINGS);
}

const checked = (encoding: (text: string) => unknown) => (text: string) => {
  const size = encoding(text);
  return typeof size === "number" && size >= 0
    ? size
    : refuse(TypeError, "the result of encoding", "a number of bytes", size);
};

export function toGauge(options: MeasureOptions | undefined): Gauge {
  const given = toOptions(options, "options");
  return { rule: toWidthRule(given), encoding: toEncoding(given.encoding) };
}

export function toUnit(unit: unknown): Unit {
  return unit === undefined ? refuse(TypeError, "unit", "given", unit) : toChoice(unit, "unit", UNITS);
}

export function sumCodePoints(text: string, asUtf8: boolean): number {
  const length = text.length;
  let size = 0;
  for (let offset = 0; offset < length; ) {
    const codePoint = codePointAt(text, offset);
    size += asUtf8 ? utf8Size(codePoint) : 1;
    offset += unitsIn(codePoint);
  }
  return size;
}

export function sizeOf(text: string, unit: Unit, { rule, encoding }: Gauge): number {
  if (unit === "graphemes") return countClusters(text);
  if (unit === "width") return widthOf(text, rule);
  if (unit === "codeUnits") return text.length;
  if (unit === "codePoints") return sumCodePoints(text, false);
  if (typeof encoding === "function") return encoding(text);
  if (encoding === "utf-8") return sumCodePoints(text, true);
  return encoding === "utf-16" ? 2 * text.length : 4 * sumCodePoints(text, false);
}

/**
 * The size of a text in any unit. A lone surrogate is one code point and three bytes of UTF-8.
 *
 * @example
 * measure("naïve", "bytes"); // => 6
 * measure("🇳🇿", "codePoints"); // => 2
 *
 * @group Count and measure
 */
export function measure(text: TextLike, unit: Unit, options?: MeasureOptions): number {
  return sizeOf(toText(text, "text"), toUnit(unit), toGauge(options));
}
