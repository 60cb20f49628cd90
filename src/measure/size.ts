// The size of a whole text, in each of the five units.

import { refuse, toChoice, toText } from "../arguments.ts";
import { countClusters } from "../cluster/count.ts";
import type { TextLike } from "../text-like.ts";
import { type Unit, utf8Size } from "./unit.ts";
import { type Gauge, type MeasureOptions, toGauge, UNITS } from "./units.ts";
import { widthOf } from "./width.ts";

export function toUnit(unit: unknown): Unit {
  return unit === undefined ? refuse(TypeError, "unit", "given", unit) : toChoice(unit, "unit", UNITS);
}

// A RegExp passes over the text before these faster than any loop, and V8 knows that a one-byte string has no surrogate.
const NOT_ASCII = /[\x80-\uffff]/g;
const SURROGATE = /[\ud800-\udbff]/g;

export function sumCodePoints(text: string, asUtf8: boolean): number {
  const { length } = text;
  const firstNotOne = asUtf8 ? NOT_ASCII : SURROGATE;
  firstNotOne.lastIndex = 0;
  if (!firstNotOne.test(text)) return length;
  let size = firstNotOne.lastIndex - 1;
  for (let offset = size; offset < length; offset++) {
    const codePoint = String.prototype.codePointAt.call(text, offset) as number;
    size += asUtf8 ? utf8Size(codePoint) : 1;
    if (codePoint > 0xffff) offset++;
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
