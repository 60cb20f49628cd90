// The match options, applied to a whole token.

import { foldClusters, type MatchOptions, toFold } from "../../text/fold.ts";
import { withMarksOrdered } from "./order-marks.ts";

export function toTextFold(options: MatchOptions): (text: string) => string {
  const fold = toFold(options);
  if (!fold) return (text) => text;
  // But for a Turkic locale and a caller's fold, all that the options can do to ASCII is lower it.
  const foldAscii = !options.fold && fold("I") === "i" ? (text: string) => text.toLowerCase() : undefined;
  const normalises = options.canonical || options.ignoreAccents;
  return (text) => {
    if (foldAscii && !/[^ -~]/.test(text)) return foldAscii(text);
    return foldClusters(normalises ? withMarksOrdered(text, "NFD") : text, fold);
  };
}
