// Tokens in a normalisation form.

import { toChoice } from "../../arguments.ts";
import type { Filter } from "../token.ts";
import { mapTokens } from "./map.ts";
import { withMarksOrdered } from "./order-marks.ts";

/**
 * Puts each token in a Unicode normalisation form. Default `"NFC"`.
 *
 * @example
 * tokenize("ﬁve ｶﾅ").pipe(normalize("NFKC")).join(); // => "five カナ"
 *
 * @group Filters
 */
export function normalize(form?: "NFC" | "NFD" | "NFKC" | "NFKD"): Filter {
  const chosen = toChoice(form, "form", ["NFC", "NFD", "NFKC", "NFKD"]);
  return mapTokens((text) => withMarksOrdered(text, chosen).normalize(chosen));
}
