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
export { type FileNameOptions, truncateFileName } from "./label/file-name.ts";
export { initials } from "./label/initials.ts";
export { type PadOptions, pad } from "./layout/pad.ts";
export { type WrapOptions, wrap } from "./layout/wrap.ts";
export { type Budget, fits, type Limit } from "./limit/limit.ts";
export { type MeasureOptions, measure, type Unit } from "./measure/units.ts";
export { displayWidth } from "./measure/width.ts";
export type { WidthOptions } from "./measure/width-rule.ts";
export type { MatchOptions } from "./text/fold.ts";
export type { Pattern } from "./text/pattern.ts";
export type { Replacement } from "./text/replace.ts";
export type { Match, SearchOptions } from "./text/search.ts";
export type { SplitOptions } from "./text/split.ts";
export type { TextLike } from "./text-like.ts";
export { lengthRule } from "./validate/length-rule.ts";
export type {
  LengthIssue,
  LengthResult,
  LengthRule,
  LengthRuleOptions,
} from "./validate/length-rule-types.ts";
