import { graphemes, lineBreaks, sentences, words } from "../../src/segment/index.ts";
import { assertFourWays } from "../support/four-ways.ts";
import { readBreakCases, ucdTest } from "../support/ucd.ts";

for (const [kind, segmenter, count] of [
  ["Grapheme", graphemes, 853],
  ["Word", words, 1944],
  ["Sentence", sentences, 512],
  ["Line", lineBreaks, 19_346],
]) {
  ucdTest(`all ${count} cases of ${kind}BreakTest.txt, four ways`, (t) => {
    const cases = readBreakCases(kind);
    t.is(cases.length, count);
    for (const segments of cases)
      t.notThrows(() => assertFourWays(segmenter, segments), JSON.stringify(segments));
  });
}
