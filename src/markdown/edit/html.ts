// Edits a block of HTML: a comment, script or style that cannot fit is left out, and a tag that cannot is undone.

import { trimEnd } from "../read/blocks.ts";
import { FORMATTING } from "../read/elements.ts";
import { isEndTag, readHtml } from "../read/html.ts";
import { toBlock } from "../read/leaf.ts";
import { type Mark, Marks } from "../read/marks.ts";
import type { Part } from "../write/part.ts";
import { applyEdits, type Edit, remove } from "./edits.ts";
import { editProse, toParagraph, withNesting } from "./prose.ts";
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

/**
 * Inside a paragraph, a browser ignores the end tag of an element such as `<think>` that began before it, and leaves
 * the element open. So the tag becomes a block of its own.
 */
export function withEndTagApart(part: Part, room: Room): Part[] {
  const { text, marks, nesting, offset } = part;
  const element = nesting.at(0);
  if (!element || element.isBlock || FORMATTING.test(element.name) || !text.includes("</")) return [part];
  const tag = marks.all.find(({ end }) => (nesting.at(end)?.depth ?? 0) < element.depth);
  // Inside other markup it stays, since that would come apart.
  if (tag?.kind !== "tag" || nesting.at(tag.start) !== element) return [part];
  const rest = text.slice(tag.end).trimStart();
  // No backslash could keep this from starting a block.
  if (/^[<`]/.test(rest) && room.dialect.findBlockMarkers(rest)[0] === 0) return [part];

  const block = toBlock("html", element.leaf.block.containers);
  const before = editProse({ ...part, text: trimEnd(text.slice(0, tag.start)) }, room);
  const apart = {
    ...part,
    block,
    breaks: 2,
    offset: offset + tag.start,
    nesting: before.nesting.next(block),
  };
  const html = withText(apart, text.slice(tag.start, tag.end), room);
  const after = { ...apart, offset: offset + tag.end, nesting: html.nesting.next(part.block) };
  return [before, html, toParagraph(after, rest, room)];
}
