// Writes a part of a Markdown text so that it can stand alone.

import { type Container, type Line, lineStart } from "./blocks.ts";
import { Draft } from "./draft.ts";
import { ANY, CODE, CODE_MARK, EMPHASIS_MARK, ESCAPE, HEADING_MARK, mayBeText, TEXT } from "./roles.ts";
import type { Source } from "./source.ts";

export interface Ellipsis {
  readonly text: string;
  /** Whether it goes after the closing markers and a space, for when it would change what it touches. */
  readonly isApart?: boolean;
}

/** What stands before a line inside `containers`. Items whose first line is `from` or later get their markers. */
function margin(containers: readonly Container[], from = Infinity): string {
  return containers
    .map(({ isQuote, marker, firstLine }) =>
      isQuote || firstLine >= from ? marker : " ".repeat(marker.length),
    )
    .join("");
}

const without = (dropped: readonly Container[], { block }: Line) =>
  block.containers.filter((it) => !dropped.includes(it));

/** Adds what is open at `start`, which is inside `containers`. */
function reopen(draft: Draft, source: Source, start: number, containers: readonly Container[]): void {
  draft.add(margin(containers, 0), ANY);
  for (const { wrap, ...mark } of source.marksAround(start).reverse()) {
    if (wrap?.kind === "emphasis") draft.add(wrap.marker, EMPHASIS_MARK);
    if (wrap?.kind === "code") draft.add(wrap.marker + (source.text[start] === "`" ? " " : ""), CODE_MARK);
    if (wrap?.kind === "fence") {
      draft.copy(source, mark.start, mark.contentStart).add(source.lineBreak + margin(containers), ANY);
      // Unless it is indented, the rest of a line could close the fence.
      if (start > source.lineAt(start).start && source.text.startsWith(wrap.marker, start))
        draft.add("    ", ANY);
    }
  }
  draft.add(source.lineAt(start).indent, ANY);
}

/** Adds all that lies between the line at `index` and the one before, as if the `dropped` items were not there. */
function addNewMargin(draft: Draft, source: Source, index: number, dropped: readonly Container[]): void {
  const { text, lines, lineBreak } = source;
  const [previous, line] = [lines[index - 1], lines[index]];
  const [trailing, ...breaks] = text.slice(previous.end, line.start).split(/\r\n?|\n/);
  const containers = without(dropped, line);
  const blank = lineBreak + margin(containers.filter((it) => it.firstLine < index)).trimEnd();
  // Without its own item, text would take in a "2. next" that follows it.
  const [innermost] = previous.block.containers.slice(-1);
  const leavesItem = dropped.includes(innermost) && !line.block.containers.includes(innermost);
  const before = margin(containers, index) + line.indent;
  draft.copy(source, previous.end, previous.end + trailing.length);
  draft.add(blank.repeat(Math.max(breaks.length - 1, Number(leavesItem))), ANY);
  draft.add(lineBreak + (line.end > line.start ? before : before.trimEnd()), ANY);
}

/** Adds the ellipsis, and closes what is open at `end`. `newMargin` is that of the last line, if it is not the source's. */
function close(draft: Draft, source: Source, end: number, ellipsis: Ellipsis, newMargin?: string): void {
  const { text, roles, lineBreak } = source;
  const line = source.lineAt(end);
  const { kind } = line.block;
  const marks = source.marksAround(end);
  // More on the line would be lost after a table's row, and would undo a rule, an underline or the end of a fence.
  const isLineShut =
    end === line.end &&
    (kind === "other" || roles[end - 1] === HEADING_MARK || (kind === "fence" && end === line.block.end));
  const isApart = ellipsis.isApart || isLineShut;
  const isCodeBlock = kind === "fence" || kind === "indented";
  if (!isApart) draft.add(ellipsis.text, isCodeBlock || marks[0]?.wrap?.kind === "code" ? CODE : TEXT);

  for (const { wrap, start } of marks) {
    if (wrap?.kind === "emphasis") draft.add(wrap.marker, EMPHASIS_MARK);
    if (wrap?.kind === "code") draft.add((draft.text.endsWith("`") ? " " : "") + wrap.marker, CODE_MARK);
    if (wrap?.kind === "fence") {
      const oldMargin = text
        .slice(lineStart(text, start), start)
        .replace(/>(?!\s)/g, "> ")
        .replace(/[^>\t]/g, " ");
      draft.add(lineBreak + (newMargin ?? oldMargin), ANY).add(wrap.marker, CODE_MARK);
    }
  }
  if (isApart && ellipsis.text)
    draft.add((isLineShut || kind !== "prose" ? lineBreak + lineBreak : " ") + ellipsis.text, TEXT);
}

/** Three backticks at the start of a piece would open a fence, so a code span of several lines there gets fewer. */
function withShortCodeMarks(draft: Draft): Draft {
  const { text, roles } = draft;
  const [, before, marker] = /^([> \t]*)(`{3,})[^`\r\n]*[\r\n]/.exec(text) ?? [];
  if (!marker || roles[before.length] !== CODE_MARK) return draft;
  const start = before.length + marker.length;
  const end = roles.indexOf(CODE_MARK, start);
  const runs: readonly string[] = text.slice(start, end).match(/`+/g) ?? [];
  const shorter = ["`", "``"].find((run) => !runs.includes(run));
  if (end < 0 || !shorter) return draft;
  return new Draft()
    .copy(draft, 0, before.length + shorter.length)
    .copy(draft, start, end + shorter.length)
    .copy(draft, end + marker.length, text.length);
}

/** The text from `start` to `end` and the ellipsis, with what is open at either end opened again and closed. */
export function writePiece(source: Source, start: number, end: number, ellipsis: Ellipsis): Draft {
  const { text, lines } = source;
  const draft = new Draft();
  let index = source.lineIndex(start);
  const first = lines[index];
  const { kind, containers, firstLine, outerEnd } = first.block;
  const begun = containers.filter((it) => !it.isQuote && start > lines[it.firstLine].start);

  if (start === lines[firstLine].start && begun.length === 0) {
    const from = lineStart(text, containers.find((it) => it.firstLine === index)?.start ?? start);
    close(draft.copy(source, from, end), source, end, ellipsis);
    return draft;
  }

  // An item that began in an earlier piece gets no second marker, and loses its indentation. A fence keeps its list.
  const dropped = kind === "fence" ? [] : begun;
  reopen(draft, source, start, without(dropped, first));
  const newMarginsEnd = containers.length > 0 || kind === "fence" ? Math.min(outerEnd, end) : start;
  let copied = start;
  for (; lines[index + 1]?.start <= newMarginsEnd; copied = lines[index].start) {
    draft.copy(source, copied, lines[index].end);
    addNewMargin(draft, source, ++index, dropped);
  }
  const newMargin = end <= outerEnd ? margin(without(dropped, lines[index])) : undefined;
  close(draft.copy(source, copied, end), source, end, ellipsis, newMargin);
  return kind === "prose" ? withShortCodeMarks(draft) : draft;
}

/** For when there is no room for markup: a part of one line as text, without its markers. */
export function writeBare({ text, roles }: Source, start: number, end: number, ellipsis: Ellipsis): Draft {
  const draft = new Draft();
  for (let at = start; at < end; at++) {
    const role = roles[at] === CODE ? TEXT : roles[at];
    if ((role === ESCAPE || mayBeText(role)) && (draft.text || /\S/.test(text[at])))
      draft.add(text[at], role);
  }
  return draft.add((ellipsis.isApart ? " " : "") + ellipsis.text, TEXT);
}
