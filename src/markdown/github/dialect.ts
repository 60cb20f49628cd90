// GitHub's Markdown: CommonMark with tables, tasks, strikethrough and bare URLs.

import { countBelow } from "../../data/sorted.ts";
import type { Dialect } from "../read/dialect.ts";
import { type LookUp, type Mark, moveMark } from "../read/marks.ts";
import { withTokens } from "../read/tokens.ts";
import { GitHubBlocks } from "./blocks.ts";
import { findBlockMarkers } from "./lines.ts";
import { parseInline, SYNTAX } from "./parser.ts";

/**
 * The parser is shown this many places of `SYNTAX` at a time, which keeps its time linear and its stack shallow.
 * Markup that holds over half as many may be missed.
 */
const WINDOW = 1000;

function parseInWindows(text: string, lookUp: LookUp | undefined): Mark[] {
  if (text.search(SYNTAX) < 0) return [];
  if (text.length <= WINDOW) return parseInline(text, lookUp);
  SYNTAX.lastIndex = 0;
  const places = Array.from(text.matchAll(SYNTAX), ({ index }) => index);
  const marks: Mark[] = [];
  for (let start = 0; start < text.length; ) {
    const passed = countBelow(places, start);
    const end = places[passed + WINDOW] ?? text.length;
    // What starts in the second half may be cut short, and is left to the next window.
    let next = end < text.length ? places[passed + WINDOW / 2] : end;
    for (const mark of parseInline(text.slice(start, end), lookUp)) {
      if (start + mark.start >= next) break;
      marks.push(moveMark(mark, start));
      next = Math.max(next, start + mark.end);
    }
    start = next;
  }
  return marks;
}

export const github: Dialect = {
  newBlockReader: () => new GitHubBlocks(github.readInline),
  readInline: (text, lookUp) => withTokens(text, parseInWindows(text, lookUp)),
  findBlockMarkers,
  isLiteral: false,
};
