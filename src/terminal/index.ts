/**
 * Measure, cut, pad and wrap text that has colours and links, and draw boxes and tables.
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
