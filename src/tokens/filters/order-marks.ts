// Normalisation that a flood of marks cannot stall.

/** Hosts sort marks by insertion, which is quadratic. Up to this length it does not matter. */
const SHORT = 256;

/** Whether canonical order puts `b` before `a`. Both are decomposed code points. */
const swaps = (a: string, b: string) => (a + b).normalize("NFD") !== a + b;

/** The order of the combining classes among `characters`, learnt from the host. Starters have no rank. */
function rankMarks(characters: Iterable<string>): Map<string, number> {
  // U+0345 has the highest class and U+0334 the lowest, so every other mark moves past one of them.
  const marks = [...new Set(characters)].filter((mark) => swaps("\u0345", mark) || swaps(mark, "\u0334"));
  marks.sort((a, b) => Number(swaps(a, b)) - Number(swaps(b, a)));
  let rank = 0;
  return new Map(
    marks.map((mark, index) => [mark, index > 0 && swaps(mark, marks[index - 1]) ? ++rank : rank]),
  );
}

/** The decomposition of a text, which the host then has no need to reorder. */
function decompose(text: string, form: string): string {
  const characters = [...Array.from(text, (character) => character.normalize(form)).join("")];
  const ranks = rankMarks(characters);
  let ordered = "";
  let marksByRank: string[] = [];
  for (const character of characters) {
    const rank = ranks.get(character);
    if (rank === undefined) {
      ordered += marksByRank.join("") + character;
      marksByRank = [];
    } else {
      marksByRank[rank] = (marksByRank[rank] ?? "") + character;
    }
  }
  return ordered + marksByRank.join("");
}

/** A text that normalises to `form` as `text` does, and in linear time. */
export function withMarksOrdered(text: string, form: string): string {
  return text.length > SHORT ? decompose(text, form.replace("C", "D")) : text;
}
