// Writes a part of a Markdown text so that it can stand alone.

import { type Container, type Line, lineStart } from "./blocks.ts";
import type { MarkdownMark } from "./marks.ts";
import { ANY, CODE, CODE_MARK, EMPHASIS_MARK, mayBeText, TEXT } from "./roles.ts";
import type { Source } from "./source.ts";

/** A piece, and the role that each of its characters is meant to have. */
export class Draft {
  text = "";
  roles = "";

  add(text: string, role: string): void {
    this.text += text;
    this.roles += role.repeat(text.length);
  }

  copy(source: Pick<Draft, "text" | "roles">, start: number, end: number): void {
    this.text += source.text.slice(start, end);
    this.roles += source.roles.slice(start, end);
  }
}

/** What stands before a line inside `containers`. Those that `opens` accepts get their markers. */
function margin(containers: readonly Container[], opens?: (container: Container) => boolean): string {
  return containers
    .map((it) => (it.isQuote || opens?.(it) ? it.marker : " ".repeat(it.marker.length)))
    .join("");
}

/** Reopens or closes emphasis or a code span. A space keeps the backticks of code apart from the span's. */
function addMarker(draft: Draft, { wrap }: MarkdownMark, space = ""): void {
  if (wrap?.kind === "emphasis") draft.add(wrap.marker, EMPHASIS_MARK);
  else if (wrap?.kind === "code")
    draft.add(space === "" ? wrap.marker : space.replace("`", wrap.marker), CODE_MARK);
}

/** The text from `start` to `end` and `ellipsis`, with what is open at either end opened again and closed. */
export function writePiece(source: Source, start: number, end: number, ellipsis = ""): Draft {
  const { text, lines, lineBreak } = source;
  const draft = new Draft();
  const firstIndex = source.lineIndex(start);
  const lastIndex = source.lineIndex(end);
  const first = lines[firstIndex];
  const { block } = first;

  // An item that began in an earlier piece gets no second marker, and loses its indentation. A fence keeps its list.
  const isBegun = (it: Container) => !it.isQuote && (it.firstLine < firstIndex || start > first.start);
  const dropped = block.kind === "fence" ? [] : block.containers.filter(isBegun);
  const kept = (line: Line) => line.block.containers.filter((it) => !dropped.includes(it));
  const isWhole = start <= lines[block.firstLine].start && !block.containers.some(isBegun);

  /** From here on the source is copied as it is. */
  let copied = start;
  /** Whether the margin of the last line was written anew. */
  let isRewritten = !isWhole;
  if (isWhole) {
    copied = lineStart(text, block.containers.find((it) => it.firstLine === firstIndex)?.start ?? start);
  } else {
    draft.add(
      margin(kept(first), () => true),
      ANY,
    );
    const reopened = source.marksAround(start).reverse();
    for (const mark of reopened) {
      if (mark.wrap?.kind === "fence") {
        draft.copy(source, mark.start, mark.contentStart);
        draft.add(lineBreak + margin(kept(first)), ANY);
      }
      addMarker(draft, mark, text[start] === "`" ? "` " : "");
    }
    draft.add(first.indent, ANY);

    const rewrites = block.containers.length > 0 || block.kind === "fence";
    for (let index = firstIndex + 1; index <= lastIndex; index++) {
      const [previous, line] = [lines[index - 1], lines[index]];
      isRewritten = rewrites && line.start <= block.outerEnd;
      if (!isRewritten) break;
      const [trailing, ...gap] = text.slice(previous.end, line.start).split(/\r\n?|\n/);
      const shared = kept(line).filter((it) => it.firstLine < index);
      const around = previous.block.containers;
      // "text" and "2. item" were apart while the text was in its own item.
      const leavesItem = line.block !== previous.block && dropped.includes(around[around.length - 1]);
      const isInside = line.block.containers[around.length - 1] === around[around.length - 1];
      const blanks = Math.max(gap.length - 1, Number(leavesItem && !isInside));
      draft.copy(source, copied, previous.end + trailing.length);
      draft.add((lineBreak + margin(shared).trimEnd()).repeat(blanks), ANY);
      const before = margin(kept(line), (it) => it.firstLine === index) + line.indent;
      draft.add(lineBreak + (line.end > line.start ? before : before.trimEnd()), ANY);
      copied = line.start;
    }
  }
  draft.copy(source, copied, end);

  const last = lines[lastIndex];
  const closed = source.marksAround(end);
  const isInCode =
    last.block.kind === "indented" || closed.some(({ wrap }) => wrap && wrap.kind !== "emphasis");
  // After a fence, a rule, a table or the like, more on the line would be lost or would change it.
  const isShut =
    last.block.kind === "other" ||
    !(isInCode || last.block.kind === "prose" || mayBeText(source.roles[end - 1]));
  if (ellipsis && isShut && end === last.end) draft.add(lineBreak + lineBreak, ANY);
  draft.add(ellipsis, isInCode ? CODE : TEXT);
  for (const mark of closed) {
    if (mark.wrap?.kind === "fence") {
      const opening = text.slice(lineStart(text, mark.start), mark.start).replace(/[^>\t]/g, " ");
      draft.add(lineBreak + (isRewritten ? margin(kept(last)) : opening), ANY);
      draft.add(mark.wrap.marker, CODE_MARK);
    }
    addMarker(draft, mark, !ellipsis && text[end - 1] === "`" ? " `" : "");
  }
  return draft;
}

/** For when there is no room for markup: a part of one line as text, without its markers. */
export function writeBare({ text, roles }: Source, start: number, end: number, ellipsis = ""): Draft {
  const draft = new Draft();
  let bare = "";
  for (let at = start; at < end; at++)
    if (roles[at] === CODE || mayBeText(roles[at]) || roles[at] === "\\") bare += text[at];
  draft.add(bare.trim() + ellipsis, TEXT);
  return draft;
}
