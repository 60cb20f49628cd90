// truncate, pad and wrap: each rewrites its input line by line.

import { planCut, writeCut } from "../../cut/plan.ts";
import { toCutStyle } from "../../cut/style.ts";
import { lineText } from "../../layout/line.ts";
import { planLines } from "../../layout/lines.ts";
import { ALIGNMENTS, type PadOptions, pad } from "../../layout/pad.ts";
import { toBounds } from "../../limit/limit.ts";
import { checkGrowth } from "../../marks/growth.ts";
import { sentences } from "../../segment/sentences.ts";
import { words } from "../../segment/words.ts";
import { toStyledLayout } from "../../terminal/line-writer.ts";
import { pad as padStyled } from "../../terminal/pad.ts";
import { isStyled, StyledLines, shownOf } from "../colour.ts";
import { Failure } from "../failure.ts";
import type { Command, Flags } from "../flags.ts";
import { forEachFile, linesOf } from "../input.ts";
import { print } from "../output.ts";
import { budgetOf, LIMIT_FLAGS, WIDTH_FLAGS, widthOptionsOf } from "../shared-flags.ts";
import { truncateStyled, wrapStyled } from "../styled-limits.ts";

/** Writes the lines that stand for `line`. `hasStyles` says whether it or a flag's text has any. */
type Rewrite = (line: string, hasStyles: boolean, write: (line: string) => void) => void;

const LINK_START = "\x1b]8;";

function rewriteLines(flags: Flags, rewrite: Rewrite): Promise<void> {
  const isFlagStyled = flags.given.some(([, value]) => isStyled(value));
  const isFlagLinked = flags.given.some(([, value]) => value.includes(LINK_START));
  // So that the library refuses a bad option before any input is waited for.
  rewrite("", isFlagStyled, () => {});
  return forEachFile(flags, async (chunks) => {
    const styledLines = new StyledLines();
    let printing: Promise<void> | undefined;
    // A link is opened again on each line of the file, and then on each line that those are wrapped to. The first takes
    // time even where a limit then leaves the link out.
    let read = 0;
    let reopened = 0;
    let written = 0;
    const write = (line: string) => {
      if (!isFlagLinked && line.includes(LINK_START)) written += line.length - shownOf(line).length;
      checkGrowth(read + written, read);
      printing = print(`${line}\n`) ?? printing;
    };
    for await (const lines of linesOf(chunks)) {
      for (const source of lines) {
        read += source.length + 1;
        const line = styledLines.next(source);
        if (line.length > source.length && line.includes(LINK_START)) reopened += line.length - source.length;
        checkGrowth(read + reopened, read);
        rewrite(line, isFlagStyled || isStyled(line), write);
        if (printing) await printing;
        printing = undefined;
      }
    }
  });
}

const BOUNDARIES = { words, sentences };

export const truncateCommand: Command = {
  summary: "Cut each line to a limit",
  needs: "<limit>",
  flags: {
    ...LIMIT_FLAGS,
    ellipsis: { value: "TEXT", help: "stands for the removed text, within the limit" },
    position: { value: ["end", "start", "middle"], help: "where text is removed (default end)" },
    boundary: { value: Object.keys(BOUNDARIES), help: "prefer to cut between these" },
    ...WIDTH_FLAGS,
  },
  examples: [
    "grapheme-string truncate --width 6 --ellipsis … names.txt",
    "find . | grapheme-string truncate --width 40 --position middle --ellipsis …",
  ],
  run(flags) {
    const bounds = toBounds(budgetOf(flags));
    const boundary = flags.text<keyof typeof BOUNDARIES>("boundary");
    const style = toCutStyle({
      ellipsis: flags.text("ellipsis"),
      position: flags.text("position"),
      boundary: boundary && BOUNDARIES[boundary],
    });
    return rewriteLines(flags, (line, hasStyles, write) =>
      write(hasStyles ? truncateStyled(line, bounds, style) : writeCut(line, planCut(line, bounds, style))),
    );
  },
};

/** Far beyond any use, and far short of the longest string. */
const WIDEST_PADDING = 2 ** 24;

export const padCommand: Command = {
  summary: "Pad each line to a width",
  needs: "--width N",
  flags: {
    width: { value: "N", help: "the columns to reach; a longer line is not cut" },
    align: { value: ALIGNMENTS, help: "where the text goes (default left)" },
    fill: { value: "TEXT", help: "fills the rest (default a space)" },
    ...WIDTH_FLAGS,
  },
  examples: ["grapheme-string pad --width 20 --align right --fill . names.txt"],
  run(flags) {
    const width = flags.amount("width");
    if (width === undefined) throw new Failure("give the columns to reach, with --width");
    if (width > WIDEST_PADDING)
      throw new Failure(`--width must be at most ${WIDEST_PADDING}; got "${width}"`);
    const options: PadOptions = {
      ...widthOptionsOf(flags),
      align: flags.text("align"),
      fill: flags.text("fill"),
    };
    return rewriteLines(flags, (line, hasStyles, write) =>
      write((hasStyles ? padStyled : pad)(line, width, options)),
    );
  },
};

export const wrapCommand: Command = {
  summary: "Wrap each line to a limit",
  needs: "<limit>",
  flags: {
    ...LIMIT_FLAGS,
    indent: { value: "TEXT", help: "goes before each paragraph's first line" },
    "hanging-indent": { value: "TEXT", help: "goes before its other lines" },
    "keep-long-words": { help: "let a word that is longer than a line overflow" },
    ...WIDTH_FLAGS,
  },
  examples: [
    "grapheme-string wrap --width 72 letter.txt",
    'grapheme-string wrap --width 40 --indent "- " --hanging-indent "  " list.txt',
  ],
  run(flags) {
    const layout = toStyledLayout(budgetOf(flags), {
      breakLongWords: !flags.has("keep-long-words"),
      indent: flags.text("indent"),
      hangingIndent: flags.text("hanging-indent"),
    });
    return rewriteLines(flags, (source, hasStyles, write) => {
      if (hasStyles) return wrapStyled(source, layout, write);
      // With its break, so that a blank line is a paragraph too.
      planLines(`${source}\n`, layout, (paragraph, line) => write(lineText(paragraph, line)));
    });
  },
};
