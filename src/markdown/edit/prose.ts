// Edits a paragraph or a heading: references are written inline, and a link, tag or comment that cannot fit is undone.

import { trimEnd } from "../read/blocks.ts";
import type { Dialect } from "../read/dialect.ts";
import type { OpenElement } from "../read/elements.ts";
import { LET_THROUGH } from "../read/html.ts";
import { toBlock } from "../read/leaf.ts";
import { type Mark, Marks } from "../read/marks.ts";
import { staysWhenBare } from "../write/fragment.ts";
import type { Part } from "../write/part.ts";
import { applyEdits, type Edit, isLink, remove, Unlinker } from "./edits.ts";
import type { Room } from "./room.ts";
import { undoUnfitTag } from "./tags.ts";

/** One round writes references inline, one takes a link apart, and one the image in its label. */
const ROUNDS = 3;

/** A bracket that does not plainly end an inline link, or a comment. A text that fits needs no edit without these. */
export const MAY_NEED_EDITS: RegExp = /\](?!\([^\s()<\\]*\))|<!--/;

/** A preview reads a longer paragraph only as far as it needs to. */
const FIRST_READ = 16_384;

/** `part` with the elements that its tags open and close. */
export function withNesting(part: Part, room: Room): Part {
  const fits = (summary: string, details: OpenElement) =>
    room.isPreview || room.fits(`\n${summary}a`, part, details);
  const nesting = part.nesting.read(part, () => part.marks.all, fits);
  return nesting === part.nesting ? part : { ...part, nesting };
}

/** A start of the text that ends outside all markup, and of which less than half can show in a preview. */
function startForPreview(part: Part, room: Room): string {
  const { text } = part;
  for (let until = FIRST_READ; until < text.length; until *= 4) {
    const marks = Marks.of(room.dialect.readInline(text, room.lookUp, until));
    // Comments are left out, and the label of a definition may be longer than its URL.
    const unseen = marks
      .startingIn(0, until / 2)
      .flatMap(({ kind, start, contentEnd, end, inlineEnd }) =>
        kind === "comment" || inlineEnd ? [remove({ start: inlineEnd ? contentEnd : start, end })] : [],
      );
    const [last] = marks.around(until);
    // The character after a closing marker is a part of what makes it one.
    if (!room.fits(applyEdits(text.slice(0, until / 2), unseen), part))
      return text.slice(0, last ? last.end + 1 : until);
  }
  return text;
}

/** Edits what starts at `from` or later. */
export function editProse(part: Part, room: Room, from = 0): Part {
  const { dialect } = room;
  let text = room.isPreview ? startForPreview(part, room) : part.text;
  const needsNoEdit = room.isPreview || (room.fits(text, part) && !text.includes("<"));
  if (needsNoEdit && !MAY_NEED_EDITS.test(text))
    return withNesting({ ...part, text, marks: new Marks(() => dialect.readInline(text)) }, room);

  for (let round = 0; ; round++) {
    const edited = withNesting(
      { ...part, text, marks: Marks.of(dialect.readInline(text, room.lookUp)) },
      room,
    );
    if (round === ROUNDS) return edited;
    const marks = edited.marks.startingIn(from, text.length);
    const references = room.inlineReferences(marks);
    const edits = references.length > 0 ? references : undoUnfit(edited, marks, room);
    if (edits.length === 0) return edited;
    text = trimEnd(applyEdits(text, edits));
    if (edits !== references && from === 0) text = keepInOneBlock(text, dialect);
  }
}

function undoUnfit(part: Part, marks: readonly Mark[], room: Room): Edit[] {
  const { text, nesting } = part;
  let made: Unlinker | undefined;
  const unlinker = () => {
    made ??= new Unlinker(text, part.marks.all, room.dialect);
    return made;
  };
  const mayBeUnfit = (mark: Mark) => mark.kind === "comment" || mark.kind === "tag" || isLink(mark);
  return marks.filter(mayBeUnfit).flatMap((mark) => {
    const source = text.slice(mark.start, mark.end);
    if (mark.kind === "comment") return room.keepsComment(source, part, mark.start) ? [] : [remove(mark)];
    if (mark.kind === "tag" && LET_THROUGH.test(source))
      return undoUnfitTag(mark, part, room, (url) => unlinker().asCode(url.replaceAll("&amp;", "&")));
    if (room.isPreview || mark.kind === "tag") return [];
    const least = part.marks.around(mark.start).some(staysWhenBare) ? `||${source}||` : source;
    return room.fits(least, part, nesting.at(mark.start)) ? [] : [unlinker().unlink(mark, true)];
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
export function withLabelOnly(part: Part, link: Mark, room: Room): Part {
  const { dialect } = room;
  const edit = new Unlinker(part.text, part.marks.all, dialect).unlink(link, false);
  const text = keepInOneBlock(applyEdits(part.text, [edit]), dialect);
  return withNesting({ ...part, text, marks: Marks.of(dialect.readInline(text)) }, room);
}
