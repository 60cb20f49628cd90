// split: one segment a line.

import { isBlank } from "../../data/blank.ts";
import { graphemes } from "../../segment/graphemes.ts";
import { lineBreaks } from "../../segment/line-breaks.ts";
import { sentences } from "../../segment/sentences.ts";
import { words } from "../../segment/words.ts";
import { withoutEscapes } from "../colour.ts";
import { escapeLine, jsonLine } from "../escape.ts";
import type { Command } from "../flags.ts";
import { bodyOf, forEachFile, segmentsOf } from "../input.ts";
import { print } from "../output.ts";
import { JSON_FLAG, RAW_FLAG } from "../shared-flags.ts";

const SEGMENTERS = { graphemes, words, sentences, "line-breaks": lineBreaks };

export const splitCommand: Command = {
  summary: "Print each grapheme, word, sentence or unbreakable piece on a line",
  flags: {
    by: { value: Object.keys(SEGMENTERS), help: "the kind of segment (default graphemes)" },
    "skip-blanks": { help: "leave out segments with nothing visible" },
    ...RAW_FLAG,
    ...JSON_FLAG,
  },
  examples: [
    "grapheme-string split --by sentences story.txt",
    "grapheme-string split --by words --skip-blanks --json story.txt",
  ],
  run(flags) {
    const segmenter = SEGMENTERS[flags.text<keyof typeof SEGMENTERS>("by") ?? "graphemes"];
    const [skipsBlanks, asJson] = [flags.has("skip-blanks"), flags.has("json")];
    return forEachFile(flags, async (chunks, file) => {
      let index = 0;
      // As in `count`, escapes are graphemes, but no part of a word.
      const text = segmenter === graphemes ? chunks : withoutEscapes(chunks);
      for await (const segments of segmentsOf(bodyOf(text, flags), segmenter)) {
        let written = "";
        for (const segment of segments) {
          if (!skipsBlanks || !isBlank(segment))
            written += asJson ? jsonLine({ file, segment, index }) : escapeLine(segment);
          index += segment.length;
        }
        await print(written);
      }
    });
  },
};
