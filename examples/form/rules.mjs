// The one statement of the limits. The page and the server both import it.

import { lengthRule } from "grapheme-string";

export const rules = {
  // For a varchar(200) column, which counts code points. The longest emoji has 10, so any 20 fit.
  name: lengthRule({ max: { graphemes: 20, codePoints: 200 }, allowBlank: false }),
  // A textarea holds LF and its form sends CRLF, so both sides count the two bytes that are stored.
  post: lengthRule({ max: { graphemes: 140, bytes: 1000 }, allowBlank: false, newline: "crlf" }),
};
