import { countGraphemes, excerpt } from "grapheme-string";
import { preamble, showCode } from "../code.mjs";
import { asText, cutsACharacter, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";
import { withSlice } from "./truncate.mjs";

const cutsAWord = (text, offset) =>
  offset > 0 && /^[\p{LC}\p{M}]{2}$/u.test(text.slice(offset - 1, offset + 1));

const isInFirstWord = (text, offset) => /^[^\p{L}\p{N}]*\p{L}[\p{L}\p{M}]*$/u.test(text.slice(0, offset));

/** Where a preview stops following the line that it was cut from. */
function cutsOf(preview, line) {
  if (preview === line) return [];
  let offset = 0;
  while (offset < preview.length && preview[offset] === line[offset]) offset++;
  return [offset];
}

export function showExcerpt(section, text, { limit }) {
  const ours = { source: `excerpt(text, ${limit})`, value: excerpt(text, limit) };
  const plain = withSlice(text, { limit, position: "end", ellipsis: "…" });

  function judge(name, value, whole) {
    const cuts = cutsOf(value, whole);
    const inWords = cuts.filter((offset) => cutsAWord(whole, offset));
    // With no whole word to keep, to cut the first is no fault.
    const isForced = inWords.some((offset) => isInFirstWord(whole, offset));
    return {
      name,
      view: asText(value),
      size: counted(countGraphemes(value), "grapheme") + (isForced ? " (the first word is too long)" : ""),
      faults: [
        cutsACharacter(whole, cuts) || (inWords.length > 0 && !isForced && "cuts a word apart"),
        value.includes("\n") && "is not one line",
      ],
    };
  }
  showResults(
    section,
    judge("excerpt", ours.value, excerpt(text, Infinity)),
    judge("String slice", plain.value, text),
  );
  showCode(section, [...preamble("excerpt", text), ours, plain]);
}
