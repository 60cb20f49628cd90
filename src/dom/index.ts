/**
 * Fit text, or any content, to the room that an element has.
 *
 * @module grapheme-string/dom
 */

export { type Clamp, clampLines } from "./clamp/clamp-lines.ts";
export type { ClampLinesOptions, ClampResult } from "./clamp/options.ts";
export { type FittedLabel, fitText } from "./fit-text.ts";
export type { FitResult, FitTextOptions } from "./options.ts";
