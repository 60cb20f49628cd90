// Edits a block of HTML: a comment, script or style that cannot fit is left out, and a tag that cannot is undone.

import { isEndTag, readHtml } from "../read/html.ts";
import { type Mark, Marks } from "../read/marks.ts";
import type { Part } from "../write/part.ts";
import { applyEdits, type Edit, remove } from "./edits.ts";
import { toParagraph, withNesting } from "./prose.ts";
import type { Room } from "./room.ts";
import { undoUnfitTag } from "./tags.ts";

/** One that is not closed would take in whatever followed its piece. */
const CLOSED_COMMENT = /^<!--.*-->$|^<(?!!--)[!?].*>$|^<s.*<\/(?:script|style)\s*>$/is;

const asCode = (url: string) => `<code>${url.replaceAll("<", "&lt;")}</code>`;

const withText = (part: Part, text: string, room: Room) =>
  withNesting({ ...part, text, marks: Marks.of(readHtml(text)) }, room);

function undoUnfit(mark: Mark, part: Part, room: Room): Edit[] {
  const { kind, start } = mark;
  const source = part.text.slice(start, mark.end);
  if (kind === "comment")
    return CLOSED_COMMENT.test(source) && room.keepsComment(source, part, start) ? [] : [remove(mark)];
  if (kind !== "tag") return [];
  if (source.endsWith(">")) return undoUnfitTag(mark, part, room, asCode);
  return [isEndTag(source) ? remove(mark) : { start, end: mark.end, text: source.replaceAll("<", "&lt;") }];
}

export function editHtml(unread: Part, room: Room): Part {
  const part = withText(unread, unread.text, room);
  const edits = part.marks.all.flatMap((mark) => undoUnfit(mark, part, room));
  if (edits.length === 0) return part;
  const text = applyEdits(part.text, edits).trim();
  // Only a comment made it a block of HTML, and what is left has no tags.
  if (text !== "" && !text.includes("<")) return toParagraph(unread, text, room);
  // A blank line would end any block but these.
  return withText(
    unread,
    /^<(?:pre|textarea)/i.test(text) ? text : text.replace(/\n[ \t]*(?=\n)/g, ""),
    room,
  );
}
