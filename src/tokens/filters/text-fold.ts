// The match options, applied to a whole token.

import { foldClusters, type MatchOptions, toFold } from "../../text/fold.ts";

export function toTextFold(options: MatchOptions): (text: string) => string {
  const fold = toFold(options);
  if (!fold) return (text) => text;
  // Unless the locale is Turkic, all that the options can do to ASCII is lower it.
  const foldAscii = fold("I") === "i" ? (text: string) => text.toLowerCase() : undefined;
  return (text) => (foldAscii && !/[^ -~]/.test(text) ? foldAscii(text) : foldClusters(text, fold));
}
