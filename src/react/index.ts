/**
 * Fitted labels, clamped content and counted fields, for React.
 *
 * @module grapheme-string/react
 */

"use client";

export { ClampLines, type ClampLinesProps } from "./clamp-lines.ts";
export { FitText, type FitTextProps } from "./fit-text.ts";
export { type LengthRuleState, type UseLengthRuleOptions, useLengthRule } from "./use-length-rule.ts";
