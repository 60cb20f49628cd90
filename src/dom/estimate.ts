// Guesses how much room a text needs, on a canvas, which costs no layout. The page has the last word.

/** Gives the width of a text. */
export type Measure = (text: string) => number;

/** A word with the space or hyphen after it, or one character of the scripts that break anywhere. */
const WORD = /[^ \u2e80-\ud7ff-]*.?/gs;

/** By font. Only the labels of one batch share them, since a web font can load at any time. */
const measures = /* @__PURE__ */ new Map<string, Measure>();

/** Measures words in the element's present font. */
export function wordMeasurer(element: Element): Measure {
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(element);
  const font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const key = font + letterSpacing;
  if (!measures.size) queueMicrotask(() => measures.clear());
  if (!measures.has(key)) {
    const context = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    Object.assign(context, { font, letterSpacing });
    const widths = new Map<string, number>();
    measures.set(
      key,
      (word) => widths.get(word) ?? (widths.set(word, context.measureText(word).width).get(word) as number),
    );
  }
  return measures.get(key) as Measure;
}

const wordsOf = (text: string) => text.trim().match(WORD) as string[];

/** Measures lines, and those the quickest that begin as `text` does. */
export function lineMeasurer(text: string, measure: Measure): Measure {
  const words = wordsOf(text);
  const widths = words.map(measure);
  return (line) => {
    let at = 0;
    let width = 0;
    for (let index = 0; words[index] && line.startsWith(words[index], at); index++) {
      at += words[index].length;
      width += widths[index];
    }
    return wordsOf(line.slice(at)).reduce((sum, word) => sum + measure(word), width);
  };
}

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
