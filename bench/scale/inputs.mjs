// Texts that make naive code quadratic, each at any length in code units.

import { english, flat } from "../corpus.mjs";

const filled =
  (start, unit, end = "") =>
  (length) =>
    flat(start + unit.repeat(Math.floor((length - start.length - end.length) / unit.length)) + end);

export const inputs = {
  prose: filled("", `${english.slice(0, 3).join(" ")} `),
  "marks on one letter": filled("a", "\u0301"),
  flags: filled("", "🇦🇺🇸🇪"),
  "joiner chain": filled("", "👩\u200d", "👩"),
  "lone surrogates": filled("", "\ud83d"),
  ideographs: filled("", "漢字"),
  "spaces after a full stop": filled("End.", " ", "a"),
  "refused matches": filled("", "e\u0301👍🏽"),
  "unterminated escapes": filled("", "\x1b]8;;"),
  "stacked styles": filled("", "\x1b[1m\x1b[31m\x1b[38;5;99mx"),
};
