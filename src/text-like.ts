/**
 * All that the layers below the class know of it. scripts/share-types.mjs puts the class itself in the published types.
 */
interface GraphemeString {
  readonly text: string;
}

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
