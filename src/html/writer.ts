// The writer of HTML: the source up to a cut in its visible text, the ellipsis, and the end tags.

import type { Plan } from "../cut/plan.ts";
import { detached, unitAt } from "../data/utf16.ts";
import type { Marked } from "../marks/marked.ts";
import { escapeText, keepApart, openEndOf } from "./escape.ts";
import { splitClosers } from "./isolates.ts";
import { rawTextEnd } from "./raw-text.ts";
import type { Run, Surroundings } from "./reader.ts";
import { CDATA_END } from "./scanner.ts";
import { endTags, type Sequel } from "./stack.ts";
import { RAW } from "./traits.ts";

const SPACE = 0x20;

/** Where the code unit at `offset` of the text, which is in `run`, starts in the source. */
export function sourceStartOf(html: string, text: string, run: Run, offset: number): number {
  if (run.isEncoded) return run.sourceStart;
  // The two are compared from their ends, since a run may have lost any amount of white space at its start.
  let position = run.sourceEnd;
  for (let index = run.end - 1; index >= offset; index--) {
    const unit = unitAt(text, index);
    if (unit > SPACE) while (unitAt(html, position - 1) !== unit) position--;
    else if (html.endsWith("\r\n", position)) position--;
    position--;
  }
  return position;
}

/** Where the text before `offset`, which ends in `run`, ends in the source. */
export function sourceEndOf(html: string, text: string, run: Run, offset: number): number {
  if (run.isEncoded) return run.sourceEnd;
  // Most runs stand in the source as they show, and that is found sooner than by comparing from the end.
  const isVerbatim =
    unitAt(text, offset - 1) > SPACE && html.startsWith(text.slice(run.start, offset), run.sourceStart);
  if (isVerbatim) return run.sourceStart + offset - run.start;
  const last = sourceStartOf(html, text, run, offset - 1);
  return last + (html.startsWith("\r\n", last) ? 2 : 1);
}

/** `kept`, then `ellipsis` as text, then the end tags of what is open there. */
export function closeHtml(
  kept: string,
  surroundings: Surroundings,
  ellipsis: string,
  sequel?: Sequel,
): string {
  const { element, formatting, isInCdata } = surroundings;
  const { name, tag } = element;
  // Nothing ends `plaintext`, and neither it nor `xmp` takes entities.
  if (name === "plaintext") return kept + ellipsis;
  const closers = endTags(element, formatting, sequel);
  if (isInCdata) return kept + CDATA_END + escapeText(ellipsis) + closers;
  if (name === "xmp")
    return kept + (rawTextEnd(kept + ellipsis, tag?.end ?? 0, name) < 0 ? ellipsis : "") + closers;

  const last = kept[kept.length - 1];
  if (last === "<" || last === "&") return kept.slice(0, -1) + escapeText(last + ellipsis) + closers;
  // At the very end of the source this was text, but it would make a comment of an end tag.
  if (last === "/" && kept.endsWith("</") && !(element.traits & RAW))
    return kept.slice(0, -2) + escapeText(`</${ellipsis}`) + closers;
  // Only an ellipsis that starts with ASCII can go on from a tag or an entity.
  const openEnd = ellipsis !== "" && ellipsis < "\x7f" ? openEndOf(kept) : "";
  return kept + keepApart(openEnd, escapeText(ellipsis)) + closers;
}

export function writeHtmlCut(html: string, marked: Marked<Run>, plan: Plan): string {
  const { text, marks } = marked;
  const { head } = plan;
  const end = text.slice(0, head).trimEnd().length;
  const marker = plan.headClosers + plan.ellipsis;
  // White space is left before closers that stand alone, and before an ellipsis as the end of a cluster.
  const ellipsis = marker && text.slice(end, head) + marker;
  let index = marks.length - 1;
  while (index >= 0 && marks[index].start >= end) index--;
  const run: Run | undefined = marks[index];
  // The planner cuts an entity of two characters only if nothing else would remain.
  if (!run || (run.isEncoded && head < run.end)) return escapeText(ellipsis);
  const kept = detached(html.slice(0, sourceEndOf(html, text, run, end)), html);
  const split = splitClosers(marked, run, plan);
  if (!split) return closeHtml(kept, run, ellipsis);
  const [isolate, inside] = split;
  const parting = head - end + inside;
  const sequel = { after: isolate, html: escapeText(ellipsis.slice(parting)) };
  return closeHtml(kept, run, ellipsis.slice(0, parting), sequel);
}
