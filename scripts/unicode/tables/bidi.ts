// Bidi_Class, and the set of right-to-left characters.

import { enumerated } from "../data.ts";
import { constant, encodeProperty } from "../encode.ts";

export const bidiClass = await enumerated("Bidi_Class");

/** Arabic digits are among them, since the spaces between two numbers in those run from right to left too. */
const RIGHT_TO_LEFT = ["Right_To_Left", "Arabic_Letter", "Arabic_Number"];

export const rightToLeftTable = () => [
  constant(
    "RIGHT_TO_LEFT",
    "The code points whose Bidi_Class is R, AL or AN, as runs.",
    encodeProperty((codePoint) => RIGHT_TO_LEFT.includes(bidiClass(codePoint))),
  ),
];
