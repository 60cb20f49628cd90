// Boundaries at white space and at line breaks.

import { toText } from "../arguments.ts";
import { HARD_BREAKS, isBreakingSpace, isHardBreak } from "../cluster/white-space.ts";
import { unitAt } from "../data/utf16.ts";
import { type Boundary, localBoundary } from "./boundary.ts";

const isSpaceAt = (text: string, offset: number) => {
  const unit = unitAt(text, offset);
  return isBreakingSpace(unit) || isHardBreak(unit);
};

const endsSpaces = (text: string, offset: number) =>
  isSpaceAt(text, offset - 1) && (offset === text.length || !isSpaceAt(text, offset));

/** A boundary after each run of hard line breaks, if the run `counts`. */
function afterBreaks(counts?: (run: string) => boolean): Boundary {
  const runs = new RegExp(`[${HARD_BREAKS}]+`, "g");
  return {
    *segment(text) {
      for (const match of toText(text, "text").matchAll(runs)) {
        if (!counts || counts(match[0])) yield { index: match.index + match[0].length };
      }
    },
  };
}

/**
 * A {@link Boundary} after each run of white space that may break, so not after U+00A0, U+2007 or U+202F.
 *
 * @example
 * chunk("git push --force", 12, { boundary: spaces }); // => ["git push ", "--force"]
 *
 * @group Cut and lay out
 */
export const spaces: Boundary = /* @__PURE__ */ localBoundary(endsSpaces);

/**
 * A {@link Boundary} after each run of hard line breaks.
 *
 * @example
 * chunk("one two\nthree four", 14, { boundary: newlines }); // => ["one two\n", "three four"]
 *
 * @group Cut and lay out
 */
export const newlines: Boundary = /* @__PURE__ */ afterBreaks();

/**
 * A {@link Boundary} after each run of two or more hard line breaks with nothing between them. CR LF is one break.
 *
 * @example
 * chunk("one\n\ntwo\nthree", 10, { boundary: paragraphs }); // => ["one\n\n", "two\nthree"]
 *
 * @group Cut and lay out
 */
export const paragraphs: Boundary = /* @__PURE__ */ afterBreaks((run) => run.length > 1 && run !== "\r\n");
