// GitHub's Markdown: CommonMark with tables, tasks, strikethrough, bare URLs and formulas.

import type { Dialect } from "../read/dialect.ts";
import { Marks } from "../read/marks.ts";
import { TOKEN, withTokens } from "../read/tokens.ts";
import { findBlockMarkers } from "./lines.ts";
import { GitHubBlocks } from "./second-reading.ts";
import { parseInline } from "./windows.ts";

export const github: Dialect = {
  newBlockReader: () => new GitHubBlocks(),
  readInline: (text, lookUp, until) =>
    withTokens(text.slice(0, until), parseInline(text, lookUp, until), TOKEN),
  findBlockMarkers(text) {
    const marks = new Marks(() => parseInline(text, undefined));
    return findBlockMarkers(text).filter((at) => !marks.around(at).some(({ kind }) => kind === "formula"));
  },
  isLiteral: false,
};
