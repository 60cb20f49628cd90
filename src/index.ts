/**
 * Count, slice, search, truncate, pad and validate text without cutting a character in half.
 *
 * @module grapheme-string
 */

export { countGraphemes, sliceGraphemes, splitGraphemes } from "./cluster/grapheme-functions.ts";
export type { Boundary } from "./cut/boundary.ts";
export { type ChunkOptions, chunk } from "./cut/chunk.ts";
export type { TruncateOptions } from "./cut/style.ts";
export { type CutResult, cut, truncate } from "./cut/truncate.ts";
export { unicodeVersion } from "./data/version.ts";
export { GraphemeString, gs, type IndexAtOptions } from "./grapheme-string.ts";
export * from "./label/exports.ts";
export { type PadOptions, pad } from "./layout/pad.ts";
export { type WrapOptions, wrap } from "./layout/wrap.ts";
export { type Budget, fits, type Limit } from "./limit/limit.ts";
export * from "./marks/exports.ts";
export { type MeasureOptions, measure, type Unit } from "./measure/units.ts";
export { displayWidth } from "./measure/width.ts";
export type { WidthOptions } from "./measure/width-rule.ts";
export * from "./text/exports.ts";
export type { TextLike } from "./text-like.ts";
export * from "./validate/exports.ts";
