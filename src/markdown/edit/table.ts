// Edits the rows of a table, so that each can stand under its header in a piece.

import { readCells, splitAtPipes } from "../github/lines.ts";
import { isEndTag, nameOf } from "../read/html.ts";
import type { Mark } from "../read/marks.ts";
import type { Part } from "../write/part.ts";
import { applyEdits, type Edit, remove } from "./edits.ts";
import { MAY_NEED_EDITS, toParagraph } from "./prose.ts";
import type { Room } from "./room.ts";

const mayNeedEdits = (text: string) => MAY_NEED_EDITS.test(text) || /<table/i.test(text);

/** A cell ends every element in it but a table, which would take the end tags of the table around it for its own. */
function closeTables(cell: string, marks: readonly Mark[]): Edit {
  const tags = marks.filter(
    ({ kind, start, end }) => kind === "tag" && nameOf(cell.slice(start, end)) === "table",
  );
  const open = tags.reduce(
    (count, { start }) => Math.max(0, count + (isEndTag(cell.slice(start)) ? -1 : 1)),
    0,
  );
  const at = tags[tags.length - 1]?.end ?? 0;
  return { start: at, end: at, text: "</table>".repeat(open) };
}

function editCell(cell: string, part: Part, room: Room): string {
  if (!mayNeedEdits(cell)) return cell;
  const marks = room.dialect.readInline(cell, room.lookUp);
  const comments = marks.filter(
    ({ kind, start, end }) => kind === "comment" && !room.keepsComment(cell.slice(start, end), part),
  );
  return applyEdits(cell, [
    ...room.inlineReferences(marks),
    ...comments.map(remove),
    closeTables(cell, marks),
  ]);
}

/** A row, or a header and the line under it, without the spaces and dashes that only line its columns up. */
function withoutPadding(text: string): string {
  // A backslash must not come to escape the pipe after it.
  const toCell = (cell: string) => (cell.endsWith("\\") ? `${cell} ` : cell);
  const [row, ...under] = text.split("\n").map((line) => `|${readCells(line).map(toCell).join("|")}|`);
  return [row, ...under.map((line) => line.replace(/-+/g, "-"))].join("\n");
}

/** A row as a paragraph of its cells. */
export function rowAsText(part: Part, room: Room): Part {
  const [row] = part.text.split("\n");
  return toParagraph(part, readCells(row).join(" ").trim().replaceAll("\\|", "|"), room);
}

/** A row that cannot stand under its header becomes text, and so do all the rows of a header that cannot fit. */
export function editRow(part: Part, room: Room): Part {
  const { block, isFirst } = part;
  if (block.kind !== "table") return rowAsText(part, room);
  let { text } = part;
  if (mayNeedEdits(text))
    text = splitAtPipes(text)
      .map((cell) => editCell(cell, part, room))
      .join("|");

  // A header must leave room for a row, which is likely as wide as its own first line.
  const beside = isFirst ? text.slice(0, text.indexOf("\n") + 1) : block.reopen;
  if (!room.isPreview && !room.fits(beside + text, part)) {
    text = withoutPadding(text);
    if (!room.fits(isFirst ? text : beside + text, part)) return rowAsText({ ...part, text }, room);
  }
  const isNewHeader = isFirst && block.reopen === "";
  return { ...part, text, block: isNewHeader ? { ...block, reopen: `${text}\n` } : block };
}
