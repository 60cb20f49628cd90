// truncate, pad and wrap: each rewrites its input line by line.

import type { TruncateOptions } from "../../cut/style.ts";
import { truncate } from "../../cut/truncate.ts";
import { ALIGNMENTS, type PadOptions, pad } from "../../layout/pad.ts";
import { wrap } from "../../layout/wrap.ts";
import { sentences } from "../../segment/sentences.ts";
import { words } from "../../segment/words.ts";
import { forOutput } from "../escape.ts";
import { Failure } from "../failure.ts";
import type { Command, Flags } from "../flags.ts";
import { forEachFile, linesOf } from "../input.ts";
import { print } from "../output.ts";
import { budgetOf, LIMIT_FLAGS, WIDTH_FLAGS, widthOptionsOf } from "../shared-flags.ts";

function rewriteLines(flags: Flags, rewrite: (line: string) => string): Promise<void> {
  // So that the library refuses a bad option before any input is waited for.
  rewrite("");
  return forEachFile(flags, async (chunks) => {
    for await (const lines of linesOf(chunks)) {
      // Escaped first, so that the limit holds for what is shown.
      for (const line of lines) await print(`${rewrite(forOutput(line))}\n`);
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
    const budget = budgetOf(flags);
    const boundary = flags.text<keyof typeof BOUNDARIES>("boundary");
    const options: TruncateOptions = {
      ellipsis: flags.text("ellipsis"),
      position: flags.text("position"),
      boundary: boundary && BOUNDARIES[boundary],
    };
    return rewriteLines(flags, (line) => truncate(line, budget, options));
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
    return rewriteLines(flags, (line) => pad(line, width, options));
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
    const budget = budgetOf(flags);
    const options = {
      indent: flags.text("indent"),
      hangingIndent: flags.text("hanging-indent"),
      breakLongWords: !flags.has("keep-long-words"),
    };
    // With its break, so that a blank line is a paragraph too.
    return rewriteLines(flags, (line) => wrap(`${line}\n`, budget, options).join("\n"));
  },
};
