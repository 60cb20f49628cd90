// What the tag bits of a step say about its code point, for words and sentences. 0 is anything else.

export const SPACE = 1;

// Words. A segment is of the kind of its highest tag.
export const EMOJI = 2;
export const NUMBER = 3;
export const IDEOGRAPH = 4;
export const KANA = 5;
export const LETTER = 6;
/** A letter, such as ℹ, that U+FE0F turns into an emoji. */
export const PICTOGRAPHIC_LETTER = 7;

// Sentences.
export const MARK = 2;
export const CASED_OR_DIGIT = 3;
