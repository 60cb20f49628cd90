// Hides the HTML that has only half arrived at the end of a text.

import { Marks } from "../read/marks.ts";
import { parseInline } from "./windows.ts";

const HALF_TAG = /<[a-z]+\s+[\w-]+=[^<>]*$|<\/[a-z\d]*$/i;

/** Until its end comes, a comment or a tag would be shown as text. `text` is that of the last leaf. */
export function withoutUnfinishedHtml(text: string): string {
  if (!text.includes("<")) return text;
  const marks = new Marks(() => parseInline(text, undefined));
  const isText = (at: number) => at >= 0 && marks.around(at + 1).every(({ kind }) => kind !== "code");
  let comment = text.indexOf("<!--", text.lastIndexOf("-->"));
  while (comment >= 0 && !isText(comment)) comment = text.indexOf("<!--", comment + 1);
  const start = comment >= 0 ? comment : text.search(HALF_TAG);
  return isText(start) ? text.slice(0, start) : text;
}
