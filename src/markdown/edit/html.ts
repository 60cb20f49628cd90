// Edits a block of HTML. Markdown is not read in it, but its tags, entities and URLs stay whole.

import { type Mark, Marks } from "../read/marks.ts";
import type { Part } from "../write/part.ts";
import { toParagraph } from "./prose.ts";
import type { Room } from "./room.ts";

const COMMENT = /<!--(?:-?>|[\s\S]*?(?:-->|$))/g;

const WHOLE_IN_HTML: readonly Mark["kind"][] = ["tag", "comment", "entity", "url"];

/** A very long comment comes in several leaves. This is what the next would start with, were the comment whole. */
export function openComment(html: string): string {
  const [last] = (html.match(COMMENT) ?? []).slice(-1);
  return last === undefined || last.endsWith("-->") ? "" : "<!-- ";
}

/** Leaves out the comments that cannot fit. `opened` is the `openComment` of the leaves before. */
export function editHtml(part: Part, opened: string, room: Room): Part {
  const source = opened + part.text;
  const kept = source.replace(COMMENT, (comment, at) => {
    const isPartial = (opened !== "" && at === 0) || (part.goesOn && !comment.endsWith("-->"));
    return !isPartial && room.keepsComment(comment, part) ? comment : "";
  });
  const text = kept === source ? source : kept.trim();
  // Only its comment made it a block of HTML.
  if (text !== source && /^[^<]/.test(text) && part.breaks > 0) return toParagraph(part, text, room);
  const readMarks = () => room.dialect.readInline(text).filter(({ kind }) => WHOLE_IN_HTML.includes(kind));
  return { ...part, text, marks: new Marks(readMarks) };
}
