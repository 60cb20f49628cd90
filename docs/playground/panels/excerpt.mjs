import { countGraphemes, excerpt } from "grapheme-string";
import { preamble, showCode } from "../code.mjs";
import { asText, cutsACharacter, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";
import { withSlice } from "./truncate.mjs";

export function showExcerpt(section, text, { limit }) {
  const ours = { source: `excerpt(text, ${limit})`, value: excerpt(text, limit) };
  const plain = withSlice(text, { limit, position: "end", ellipsis: "…" });

  const judge = (name, { value, cuts = [] }) => ({
    name,
    view: asText(value),
    size: counted(countGraphemes(value), "grapheme"),
    faults: [cutsACharacter(text, cuts), value.includes("\n") && "is not one line"],
  });
  showResults(section, judge("excerpt", ours), judge("String slice", plain));
  showCode(section, [...preamble("excerpt", text), ours, plain]);
}
