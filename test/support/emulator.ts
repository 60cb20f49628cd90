// Draws text in a real terminal emulator, and reads the cells back.

import assert from "node:assert/strict";
import xterm from "@xterm/headless";

const terminal = new xterm.Terminal({ cols: 400, rows: 1, allowProposedApi: true, logLevel: "off" });

const FLAGS = [
  "Bold",
  "Dim",
  "Italic",
  "Underline",
  "Blink",
  "Inverse",
  "Invisible",
  "Strikethrough",
  "Overline",
];

/** The emulator leaves bits of an earlier colour beside a palette index, and has two values for the default. */
function underlineColour({ underlineColor = 0 }) {
  if (underlineColor >> 24 === 2) return ["palette", underlineColor & 0xff];
  return underlineColor === 0 || underlineColor === 0x3ffffff ? [] : ["rgb", underlineColor & 0xffffff];
}

function styleOf(cell) {
  // The link and the underline's style and colour are not in the public interface.
  const extended = cell.hasExtendedAttrs() ? cell.extended : {};
  const link = extended.urlId ? terminal._core._oscLinkService.getLinkData(extended.urlId) : undefined;
  // A link is drawn with an underline of its own.
  const underline = link || !cell.isUnderline() ? [] : [cell.getUnderlineStyle(), underlineColour(extended)];
  return JSON.stringify({
    flags: FLAGS.filter((flag) => cell[`is${flag}`]()),
    foreground: [cell.getFgColorMode(), cell.getFgColor()],
    background: [cell.getBgColorMode(), cell.getBgColor()],
    underline,
    // The id that wrapping adds changes no cell's look; `countLinks` sees it.
    link: link && [link.id?.replace(/^gs\d+$/, "") || undefined, link.uri],
  });
}

/** Each character drawn, with its style. The last is one printed after the text. */
async function drawWithNext(text) {
  terminal.reset();
  await new Promise((resolve) => terminal.write(`\x18\x1b]8;;\x07${text}$`, resolve));
  const line = terminal.buffer.active.getLine(0);
  const cells = Array.from({ length: terminal.buffer.active.cursorX }, (_, column) => line.getCell(column));
  return cells
    .filter((cell) => cell.getWidth() > 0)
    .map((cell) => ({ text: cell.getChars(), style: styleOf(cell) }));
}

export const [{ style: PLAIN }] = await drawWithNext("");

export const draw = async (text) => (await drawWithNext(text)).slice(0, -1);

/** As `draw`, and asserts that the next character printed is plain. */
export async function drawAlone(text) {
  const cells = await drawWithNext(text);
  assert.deepEqual(cells.pop(), { text: "$", style: PLAIN });
  return cells;
}

/** How many links the terminal sees in a text. Pieces that share an id are one. */
export async function countLinks(text) {
  await drawWithNext(text);
  const line = terminal.buffer.active.getLine(0);
  const cells = Array.from({ length: terminal.buffer.active.cursorX }, (_, column) => line.getCell(column));
  return new Set(cells.map((cell) => cell.hasExtendedAttrs() && cell.extended.urlId).filter(Boolean)).size;
}
