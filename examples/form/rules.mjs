// The one statement of the limits. The page and the server both import it.

import { lengthRule } from "grapheme-string";

export const rules = {
  // For a varchar(80) column, which counts code points.
  name: lengthRule({ min: 1, max: { graphemes: 20, codePoints: 80 } }),
  // A textarea holds LF and its form sends CRLF, so both sides count the two bytes that are stored.
  post: lengthRule({ min: 1, max: { graphemes: 140, bytes: 1000 }, newline: "crlf" }),
};
