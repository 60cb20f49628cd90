/**
 * Count, slice, search, truncate, pad and validate text without cutting a character in half.
 *
 * @module grapheme-string
 */

export { GraphemeString, gs, type IndexAtOptions } from "./grapheme-string.ts";
export { initials } from "./layout/initials.ts";
export { type PadOptions, pad } from "./layout/pad.ts";
export { type WrapOptions, wrap } from "./layout/wrap.ts";
export type { Boundary } from "./limit/boundary.ts";
export { type ChunkOptions, chunk } from "./limit/chunk.ts";
export { type FileNameOptions, truncateFileName } from "./limit/file-name.ts";
export { lengthRule } from "./limit/length-rule.ts";
export type { LengthIssue, LengthResult, LengthRule, LengthRuleOptions } from "./limit/length-rule-types.ts";
export { type Budget, fits, type Limit } from "./limit/limit.ts";
export { type TruncateOptions, truncate } from "./limit/truncate.ts";
export { type MeasureOptions, measure, type Unit } from "./measure/units.ts";
export { displayWidth } from "./measure/width.ts";
export type { WidthOptions } from "./measure/width-rule.ts";
export { countGraphemes, sliceGraphemes, splitGraphemes } from "./segment/grapheme-functions.ts";
export type { MatchOptions } from "./text/fold.ts";
export type { Pattern } from "./text/pattern.ts";
export type { Replacement } from "./text/replace.ts";
export type { Match, SearchOptions } from "./text/search.ts";
export type { SplitOptions } from "./text/split.ts";
export type { TextLike } from "./text-like.ts";
export { unicodeVersion } from "./unicode/version.ts";
