/**
 * Properties of code points, case, edit distance, a look inside text, and UTF-8.
 *
 * @module grapheme-string/unicode
 */

export { foldCase, titleCase } from "./case.ts";
export { closest, type DistanceOptions, distance } from "./distance.ts";
export { isEmoji } from "./emoji.ts";
export { type ClusterDetails, inspect } from "./inspect.ts";
export {
  bidiClass,
  block,
  digitValue,
  type EastAsianWidth,
  eastAsianWidth,
  type GeneralCategory,
  generalCategory,
  graphemeBreak,
  lineBreak,
  script,
  sentenceBreak,
  wordBreak,
} from "./properties.ts";
export {
  type DecodedCodePoint,
  decodeAt,
  decodeBefore,
  findInvalid,
  truncateUtf8,
} from "./utf8.ts";
