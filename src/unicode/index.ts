/**
 * Properties of code points, case, edit distance, a look inside text, and UTF-8.
 *
 * @module grapheme-string/unicode
 */

export { foldCase, titleCase } from "../unicode-tools/case.ts";
export { closest, type DistanceOptions, distance } from "../unicode-tools/distance.ts";
export { isEmoji } from "../unicode-tools/emoji.ts";
export { type ClusterDetails, inspect } from "../unicode-tools/inspect.ts";
export {
  type EastAsianWidth,
  eastAsianWidth,
  type GeneralCategory,
  generalCategory,
  graphemeBreak,
  lineBreak,
  script,
  sentenceBreak,
  wordBreak,
} from "../unicode-tools/properties.ts";
export {
  type DecodedCodePoint,
  decodeAt,
  decodeBefore,
  findInvalid,
  truncateUtf8,
} from "../unicode-tools/utf8.ts";
