/**
 * Fit text to the room that an element has.
 *
 * @module grapheme-string/dom
 */

export { type FittedLabel, fitText } from "./fit-text.ts";
export type { FitResult, FitTextOptions } from "./options.ts";
