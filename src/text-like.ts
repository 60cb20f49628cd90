import type { GraphemeString } from "./grapheme-string.ts";

/**
 * What every argument that takes text accepts.
 *
 * @example
 * const texts: TextLike[] = ["🇳🇿", gs("🇳🇿")];
 * texts.map((text) => countGraphemes(text)); // => [1, 1]
 *
 * @group Types
 */
export type TextLike = string | GraphemeString;
