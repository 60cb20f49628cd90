/**
 * Measure, cut, pad and wrap text that has colours and links, and draw boxes and tables.
 *
 * A piece of a text opens and closes its own style (SGR) and link (OSC 8), and has no unterminated escape. Other escapes,
 * such as cursor movements, stay or go with the text around them, and the resets `ESC c` and `CSI ! p` end the style and
 * the link. A cut that keeps a change of mode or character set, as one that hides the cursor, leaves it as the whole text
 * would. An ellipsis, a fill or an indent may have a style of its own.
 *
 * A cut at the end reads only the start of a huge text. Its `boundary` is given that start, which reaches at least one
 * whole segment past the cut.
 *
 * @module grapheme-string/terminal
 */

export { type BoxOptions, box } from "./box.ts";
export { sliceColumns, truncateColumns } from "./cut.ts";
export { detectWidthOptions } from "./detect.ts";
export type { Border } from "./frame.ts";
export { displayWidth, stripEscapes } from "./measure.ts";
export { pad } from "./pad.ts";
export { type TableOptions, table } from "./table.ts";
export { wrap } from "./wrap.ts";
