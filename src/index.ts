/**
 * Count, cut, shorten, search, pad and validate text without cutting a character in half.
 *
 * @module grapheme-string
 */

export { countGraphemes } from "./cluster/count.ts";
export { sliceGraphemes } from "./cluster/slice-graphemes.ts";
export { splitGraphemes } from "./cluster/split.ts";
export type { Boundary } from "./cut/boundary.ts";
export { type ChunkOptions, chunk } from "./cut/chunk.ts";
export type { TruncateOptions } from "./cut/style.ts";
export { type CutResult, cut, truncate } from "./cut/truncate.ts";
export { newlines, paragraphs, spaces } from "./cut/white-space.ts";
export { wordEnds } from "./cut/word-ends.ts";
export { unicodeVersion } from "./data/version.ts";
export { GraphemeString, gs, type IndexAtOptions } from "./grapheme-string.ts";
export { capitalize } from "./label/capitalize.ts";
export type { CaseOptions } from "./label/casing.ts";
export { shortenEmail } from "./label/email.ts";
export { type ExcerptOptions, excerpt } from "./label/excerpt.ts";
export { type FileNameOptions, truncateFileName } from "./label/file-name.ts";
export { type HighlightPart, highlight } from "./label/highlight.ts";
export { type InitialsOptions, initials } from "./label/initials.ts";
export { type MaskOptions, mask } from "./label/mask.ts";
export type { HighlightOptions } from "./label/matches.ts";
export { shortenPath } from "./label/path.ts";
export type { ShortenOptions } from "./label/shorten.ts";
export { type SnippetOptions, snippet } from "./label/snippet.ts";
export { type ShortenUrlOptions, shortenUrl } from "./label/url.ts";
export { type PadOptions, pad } from "./layout/pad.ts";
export { type WrapOptions, wrap } from "./layout/wrap.ts";
export { type Budget, fits, type Limit } from "./limit/limit.ts";
export type { Span, SpannedText, SpanOptions } from "./marks/span-types.ts";
export { chunkSpans, truncateSpans } from "./marks/spans.ts";
export { measure } from "./measure/size.ts";
export type { Unit } from "./measure/unit.ts";
export type { MeasureOptions } from "./measure/units.ts";
export { displayWidth } from "./measure/width.ts";
export type { WidthOptions } from "./measure/width-rule.ts";
export type { MatchOptions } from "./text/fold.ts";
export { type LooseFoldOptions, looseFold } from "./text/loose-fold.ts";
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
