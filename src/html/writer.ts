// The writer of HTML: the source up to a cut in its visible text, the ellipsis, and the end tags.

import type { Plan } from "../cut/plan.ts";
import { detached } from "../data/utf16.ts";
import type { Marked } from "../marks/marked.ts";
import { escapeText, keepApart, openEndOf } from "./escape.ts";
import { rawTextEnd } from "./raw-text.ts";
import type { Run } from "./reader.ts";
import { CDATA_END } from "./scanner.ts";
import { endTags } from "./stack.ts";

/** Where the source of `shown` ends. That is the start of a run, and does not end with white space. */
function sourceEndOf(html: string, run: Run, shown: string): number {
  if (run.isEncoded) return run.sourceEnd;
  let end = run.sourceStart;
  if (html.startsWith(shown, end)) return end + shown.length;
  for (const word of shown.split(/\s+/)) end = html.indexOf(word, end) + word.length;
  return end;
}

export function writeHtmlCut(html: string, { text, marks }: Marked<Run>, plan: Plan): string {
  const { head } = plan;
  const end = text.slice(0, head).trimEnd().length;
  // White space is left before an ellipsis only as the end of a cluster, after a prepended sign.
  const ellipsis = plan.ellipsis && text.slice(end, head) + plan.ellipsis;
  let index = marks.length - 1;
  while (index >= 0 && marks[index].start >= end) index--;
  const run: Run | undefined = marks[index];
  // The planner cuts an entity of two characters only if nothing else would remain.
  if (!run || (run.isEncoded && head < run.end)) return escapeText(ellipsis);

  const kept = detached(html.slice(0, sourceEndOf(html, run, text.slice(run.start, end))), html);
  const { name, tag } = run.element;
  // Nothing ends `plaintext`, and neither it nor `xmp` takes entities.
  if (name === "plaintext") return kept + ellipsis;
  const closers = endTags(run.element, run.formatting);
  if (run.isInCdata) return kept + CDATA_END + escapeText(ellipsis) + closers;
  if (name === "xmp")
    return kept + (rawTextEnd(kept + ellipsis, tag?.end ?? 0, name) < 0 ? ellipsis : "") + closers;

  const last = kept[kept.length - 1];
  if (last === "<" || last === "&") return kept.slice(0, -1) + escapeText(last + ellipsis) + closers;
  // Only an ellipsis that starts with ASCII can go on from a tag or an entity.
  const openEnd = ellipsis < "\x7f" ? openEndOf(kept) : "";
  return kept + keepApart(openEnd, escapeText(ellipsis)) + closers;
}
