// Guesses how much room a text needs, on a canvas, which costs no layout. The page has the last word.

/** Gives the width of a text. */
export type Measure = (text: string) => number;

/** A word with the space or hyphen after it, or one character of the scripts that break anywhere. */
const WORD = /[^ \u2e80-\ud7ff-]*.?/gs;

/** By font. They are kept only for the present batch of labels, since a web font can load at any time. */
const measures = /* @__PURE__ */ new Map<string, Measure>();

/** As a canvas takes it. */
export interface Font {
  readonly font: string;
  readonly letterSpacing: string;
}

export function readFont(element: Element): Font {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(element);
  return { font: `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`, letterSpacing };
}

/** Measures each word once. */
export function wordMeasurer(font: Font): Measure {
  const key = font.font + font.letterSpacing;
  if (!measures.size) queueMicrotask(() => measures.clear());
  if (!measures.has(key)) {
    const context = Object.assign(
      document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D,
      font,
    );
    const widths = new Map<string, number>();
    measures.set(key, (word) => {
      const width = widths.get(word) ?? context.measureText(word).width;
      widths.set(word, width);
      return width;
    });
  }
  return measures.get(key) as Measure;
}

const wordsOf = (text: string) => text.replace(/\s\s+/g, " ").trim().match(WORD) as string[];

export const lineWidth = (text: string, measure: Measure): number =>
  wordsOf(text).reduce((sum, word) => sum + measure(word), 0);

/** How many lines a text takes, if each is filled with as many words as it has room for. */
export function countLines(text: string, room: number, measure: Measure): number {
  let lines = 1;
  let filled = 0;
  for (const word of wordsOf(text)) {
    const width = measure(word.trimEnd());
    if (filled > 0 && filled + width > room) [lines, filled] = [lines + 1, 0];
    // A word that is longer than a line is broken.
    const broken = Math.floor(width / room);
    lines += broken;
    filled += measure(word) - broken * room;
  }
  return lines;
}
