import { gs, highlight, looseFold } from "grapheme-string";
import { marked } from "../../theme/dom.mjs";
import { literal, preamble, showCode } from "../code.mjs";
import { asText, cutsACharacter, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";

const MODES = {
  loose: { names: "highlight, looseFold", source: ", { fold: looseFold() }", options: { fold: looseFold() } },
  exact: { names: "highlight", source: "" },
};

function withString(text, query) {
  const pieces = query ? text.split(query) : [text];
  const parts = pieces.flatMap((piece) => [{ text: query, isMatch: true }, { text: piece }]).slice(1);
  let offset = 0;
  const cuts = parts.map((part) => {
    offset += part.text.length;
    return offset;
  });
  return { parts, cuts, count: pieces.length - 1 };
}

export function showSearch(section, text, { query, match }) {
  const { names, source, options } = MODES[match];
  const parts = highlight(text, query, options);
  const ours = { parts, count: query ? gs(text).count(query, options) : 0 };
  const plain = withString(text, query);

  const judge = (name, { parts, count, cuts = [] }) => ({
    name,
    view: asText(...marked(parts)),
    size: `${counted(count, "place")} found`,
    faults: [cutsACharacter(text, cuts), count < ours.count && `misses ${ours.count - count}`],
  });
  showResults(section, judge("highlight", ours), judge("String includes", plain));
  showCode(section, [
    ...preamble(names, text),
    { source: `highlight(text, ${literal(query)}${source})`, value: parts },
    { source: `text.includes(${literal(query)})`, value: text.includes(query) },
  ]);
}
