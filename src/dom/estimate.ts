// Guesses how much room a text needs, on a canvas, which costs no layout. The page has the last word.

/** Gives the width of a text. */
export type Measure = (text: string) => number;

/** A word with the space or hyphen after it, or one character of the scripts that break anywhere. */
const WORD = /[^ \u2e80-\ud7ff-]*.?/gs;

/** By font. Only the labels of one batch share them, since a web font can load at any time. */
const measures = /* @__PURE__ */ new Map<string, Measure>();

/** Measures each text once. */
export function remembered(measure: Measure): Measure {
  const widths = new Map<string, number>();
  return (text) => widths.get(text) ?? (widths.set(text, measure(text)).get(text) as number);
}

/** Measures words in the element's present font. */
export function wordMeasurer(element: Element): Measure {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(element);
  const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const key = font + letterSpacing;
  if (!measures.size) queueMicrotask(() => measures.clear());
  if (!measures.has(key)) {
    const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    Object.assign(context, { font, letterSpacing });
    measures.set(
      key,
      remembered((word) => context.measureText(word).width),
    );
  }
  return measures.get(key) as Measure;
}

const wordsOf = (text: string) => text.trim().match(WORD) as string[];

export const lineWidth = (text: string, measure: Measure): number =>
  wordsOf(text).reduce((sum, word) => sum + measure(word), 0);

/** How many lines a text takes, if each is filled with as many words as it has room for. */
export function countLines(text: string, room: number, measure: Measure): number {
  let lines = 1;
  let filled = 0;
  for (const word of wordsOf(text)) {
    const width = measure(word.trimEnd());
    if (filled > 0 && filled + width > room) {
      lines++;
      filled = 0;
    }
    // A word that is longer than a line is broken.
    const broken = Math.floor(width / room);
    lines += broken;
    filled += measure(word) - broken * room;
  }
  return lines;
}
