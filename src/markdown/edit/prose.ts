// Edits a paragraph or a heading: references are written inline, and a link or comment that cannot fit is undone.

import { trimEnd } from "../read/blocks.ts";
import type { Dialect } from "../read/dialect.ts";
import { toBlock } from "../read/leaf.ts";
import { type Mark, Marks } from "../read/marks.ts";
import { staysWhenBare } from "../write/fragment.ts";
import type { Part } from "../write/part.ts";
import { applyEdits, type Edit, inlineReferences, isLink, remove, Unlinker } from "./edits.ts";
import type { Room } from "./room.ts";

/** One round writes references inline, one takes a link apart, and one the image in its label. */
const ROUNDS = 3;

/** A bracket that does not plainly end an inline link, or a comment. A text that fits needs no edit without these. */
export const MAY_NEED_EDITS: RegExp = /\](?!\([^\s()<\\]*\))|<!--/;

/** Edits what starts at `from` or later. */
export function editProse(part: Part, room: Room, from = 0): Part {
  const { dialect } = room;
  let { text } = part;
  if (!MAY_NEED_EDITS.test(text) && (room.isPreview || room.fits(text, part)))
    return { ...part, marks: new Marks(() => dialect.readInline(text)) };

  for (let round = 0; ; round++) {
    const edited = { ...part, text, marks: Marks.of(dialect.readInline(text, room.lookUp)) };
    if (round === ROUNDS) return edited;
    const marks = edited.marks.startingIn(from, text.length);
    const references = inlineReferences(marks);
    const edits = references.length > 0 ? references : undoUnfit(edited, marks, room);
    if (edits.length === 0) return edited;
    text = applyEdits(text, edits);
    if (!part.goesOn) text = trimEnd(text);
    if (edits !== references && from === 0 && part.breaks > 0) text = keepInOneBlock(text, dialect);
  }
}

function undoUnfit(part: Part, marks: readonly Mark[], room: Room): Edit[] {
  const { text } = part;
  let unlinker: Unlinker | undefined;
  return marks.flatMap((mark) => {
    const source = text.slice(mark.start, mark.end);
    if (mark.kind === "comment") return room.keepsComment(source, part) ? [] : [remove(mark)];
    if (room.isPreview || !isLink(mark)) return [];
    if (room.fits(part.marks.around(mark.start).some(staysWhenBare) ? `||${source}||` : source, part))
      return [];
    unlinker ??= new Unlinker(text, part.marks.all, room.dialect);
    return [unlinker.unlink(mark, true)];
  });
}

/** An edit may have left a blank line, or the marker of a block at the start of one. */
function keepInOneBlock(text: string, dialect: Dialect): string {
  const lines = dialect.isLiteral ? text : text.replace(/^[ \t\n]+|\n[ \t]*(?=\n)/g, "");
  const markers = dialect.findBlockMarkers(lines).filter((at) => !/[<`]/.test(lines[at]));
  const escapes = markers.map((at) => ({ start: at, end: at, text: "\\" }));
  return applyEdits(lines, escapes);
}

/** A paragraph of `text` in the place of `part`. */
export function toParagraph(part: Part, text: string, room: Room): Part {
  const block = toBlock("paragraph", part.block.containers);
  return editProse({ ...part, block, text: keepInOneBlock(text, room.dialect) }, room);
}

/** `part` with the label of `link` in the link's place. */
export function withLabelOnly(part: Part, link: Mark, dialect: Dialect): Part {
  const edit = new Unlinker(part.text, part.marks.all, dialect).unlink(link, false);
  const text = keepInOneBlock(applyEdits(part.text, [edit]), dialect);
  return { ...part, text, marks: Marks.of(dialect.readInline(text)) };
}
