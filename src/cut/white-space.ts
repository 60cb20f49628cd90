// Boundaries at white space and at line breaks.

import { toText } from "../arguments.ts";
import type { Boundary } from "./boundary.ts";

/** A run of `White_Space`, less the no-break spaces. It is global, so use it only with methods that keep no state. */
export const BREAKING_SPACE: RegExp =
  /[\t-\r \x85\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]+/g;

const LINE_BREAKS = /[\n-\r\x85\u2028\u2029]+/g;

const after = (runs: RegExp, counts?: (run: string) => boolean): Boundary => ({
  *segment(text) {
    for (const match of toText(text, "text").matchAll(runs)) {
      if (!counts || counts(match[0])) yield { index: match.index + match[0].length };
    }
  },
});

/**
 * A {@link Boundary} after each run of white space that may break, so not after U+00A0, U+2007 or U+202F.
 *
 * @example
 * chunk("git push --force", 12, { boundary: spaces }); // => ["git push ", "--force"]
 *
 * @group Cut and lay out
 */
export const spaces: Boundary = /* @__PURE__ */ after(BREAKING_SPACE);

/**
 * A {@link Boundary} after each run of hard line breaks.
 *
 * @example
 * chunk("one two\nthree four", 14, { boundary: newlines }); // => ["one two\n", "three four"]
 *
 * @group Cut and lay out
 */
export const newlines: Boundary = /* @__PURE__ */ after(LINE_BREAKS);

/**
 * A {@link Boundary} after each run of two or more hard line breaks. CR LF is one break.
 *
 * @example
 * chunk("one\n\ntwo\nthree", 10, { boundary: paragraphs }); // => ["one\n\n", "two\nthree"]
 *
 * @group Cut and lay out
 */
export const paragraphs: Boundary = /* @__PURE__ */ after(
  LINE_BREAKS,
  (run) => run.length > 1 && run !== "\r\n",
);
