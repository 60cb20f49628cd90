// Cuts and wraps styled lines to the command's limits: columns count what is shown, and every other unit all that is written.

import { clusterEnd } from "../cluster/clusters.ts";
import { nextHardBreak } from "../cluster/hard-breaks.ts";
import { isBreakingSpace } from "../cluster/white-space.ts";
import type { CutStyle } from "../cut/style.ts";
import { unitAt } from "../data/utf16.ts";
import { lineText } from "../layout/line.ts";
import { planLines } from "../layout/lines.ts";
import { type Bounds, isWithin } from "../limit/limit.ts";
import { gallop } from "../limit/search.ts";
import { cutStyled } from "../terminal/cut.ts";
import { strip } from "../terminal/escapes.ts";
import { LineWriter, type StyledLayout } from "../terminal/line-writer.ts";

/** The limits that count escapes too, if there are any. */
function withoutWidth(bounds: Bounds): Bounds | undefined {
  const caps = bounds.caps.filter(({ unit }) => unit !== "width");
  return caps.length > 0 ? { ...bounds, caps } : undefined;
}

export function truncateStyled(line: string, bounds: Bounds, style: CutStyle): string {
  const longest = cutStyled(line, bounds, style);
  const whole = withoutWidth(bounds);
  if (!whole || isWithin(longest, whole)) return longest;
  const cutTo = (most: number) =>
    cutStyled(line, { ...bounds, caps: [{ unit: "graphemes", most }, ...bounds.caps] }, style);
  const move = (from: number, steps: number) => (from + steps < longest.length ? from + steps : undefined);
  const kept = gallop(0, move, (graphemes) => isWithin(cutTo(graphemes), whole));
  const shown = kept > 0 ? strip(cutTo(kept)) : "";
  if (shown !== "" && shown !== strip(style.ellipsis)) return cutTo(kept);
  // Where the escapes leave no room for one cluster, the line goes without them.
  return cutStyled(strip(line), bounds, { ...style, ellipsis: strip(style.ellipsis) });
}

export function wrapStyled(source: string, layout: StyledLayout, write: (line: string) => void): void {
  const writer = new LineWriter(source, layout);
  // With its break, so that a blank line is a paragraph too.
  const text = `${writer.text}\n`;
  const whole = withoutWidth(layout.bounds);
  if (!whole) {
    planLines(text, layout, (paragraph, line, at) => write(writer.write(line, at, paragraph.length)));
    return;
  }

  // Where the line to come is.
  let at = 0;
  let length = nextHardBreak(text, 0);
  let from = 0;
  let prefix = layout.indent;
  const fitsUpTo = (start: number, end: number) => {
    let next = end;
    while (isBreakingSpace(unitAt(text, at + next))) next++;
    return isWithin(
      writer.preview({ prefix, start, end, next, suffix: "", hasEllipsis: false }, at, length),
      whole,
    );
  };
  const accepts = (candidate: string) => {
    if (candidate.length <= prefix.length) return true;
    // It starts further on if leading spaces had no room.
    const start = text.indexOf(candidate[prefix.length], at + from) - at;
    const end = start + candidate.length - prefix.length;
    // Where the escapes leave no room for one cluster, the line goes without them.
    return fitsUpTo(start, end) || !fitsUpTo(start, clusterEnd(text, at + start) - at);
  };
  planLines(text, { ...layout, bounds: { ...layout.bounds, accepts, addsUp: false } }, (paragraph, line) => {
    const [written, bare] = [writer.write(line, at, length), lineText(paragraph, line)];
    write(isWithin(written, whole) || !isWithin(bare, whole) ? written : bare);
    [from, prefix] = [line.next, layout.hangingIndent];
    if (from < length) return;
    at += length + 1;
    [from, prefix, length] = [0, layout.indent, nextHardBreak(text, at) - at];
  });
}
