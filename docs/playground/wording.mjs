export const NOUNS = {
  graphemes: "grapheme",
  codePoints: "code point",
  codeUnits: "code unit",
  bytes: "byte",
  width: "column",
};

export const number = (value) => value.toLocaleString("en");

export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
