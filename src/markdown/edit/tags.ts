// Takes apart a tag that cannot fit. Cut as text, half of one would take in whatever followed its piece.

import { afterTag, conceals, VOID } from "../read/elements.ts";
import { attributeOf, isEndTag, nameOf } from "../read/html.ts";
import type { Mark } from "../read/marks.ts";
import type { Part } from "../write/part.ts";
import { endTag } from "../write/tags.ts";
import { type Edit, shownOf } from "./edits.ts";
import type { Room } from "./room.ts";

/** Like a link, it gives its label and its URL, which `asCode` writes. The element stays, if it fits without attributes. */
export function undoUnfitTag(
  { start, end }: Mark,
  part: Part,
  room: Room,
  asCode: (url: string) => string,
): Edit[] {
  const tag = part.text.slice(start, end);
  if (room.isPreview || isEndTag(tag)) return [];
  const name = nameOf(tag);
  const isVoid = VOID.test(name);
  // It needs room for a letter and its end tag, and perhaps for the line break that makes it a block.
  const fits = (it: string) =>
    room.fits(isVoid ? it : `${it}\na${endTag({ name, tag })}`, part, part.nesting.at(start));
  if (fits(tag)) return [];

  const plain = attributeOf(tag, "hidden") === undefined ? `<${name}>` : `<${name} hidden>`;
  const element = afterTag(undefined, plain, part, start);
  const stays = element && (conceals(element) || fits(plain));
  const label = (attributeOf(tag, "alt") ?? "").trim().replaceAll("<", "&lt;");
  const url = shownOf((attributeOf(tag, "href") ?? attributeOf(tag, "src") ?? "").trim(), label);
  const words = [label, url && asCode(url)].filter((it) => it !== "").join(" ");
  const text = stays ? plain + words + (words && " ") : words;
  return text === tag ? [] : [{ start, end, text }];
}
