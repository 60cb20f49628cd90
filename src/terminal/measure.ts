// The width and the plain text of styled text.

import { toText } from "../arguments.ts";
import { displayWidth as plainWidth } from "../measure/width.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";
import { strip } from "./escapes.ts";

/**
 * The text without its escape sequences, broken ones included. Other controls, such as CR and backspace, stay.
 *
 * Here and in the whole entry, escapes are those of ECMA-48: CSI; OSC, ended by BEL or ST; DCS, SOS, PM and APC; the short
 * ones such as `ESC 7`; and the C1 forms, but for NEL, which is a line break. As in xterm.js, a control such as NUL, CR or
 * DEL inside one is part of it; a line feed is so in a CSI or a string, but not straight after ESC.
 *
 * An unterminated one takes what a terminal would take. OSC, DCS, SOS, PM and APC run up to the next ESC, CAN, SUB or C1
 * control, or else to the end; any other, up to the first character that cannot be part of it.
 *
 * @example
 * stripEscapes("\x1b[1;31merror\x1b[0m: no"); // => "error: no"
 *
 * @group Measure
 */
export function stripEscapes(text: TextLike): string {
  return strip(toText(text, "text"));
}

/**
 * The columns that a text takes. Escapes take none, and a cluster with an escape inside stays one cluster.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * displayWidth("\x1b[32m日本\x1b[39m 👍🏽"); // => 7
 *
 * @group Measure
 */
export function displayWidth(text: TextLike, options?: WidthOptions | number): number {
  return plainWidth(stripEscapes(text), options);
}
