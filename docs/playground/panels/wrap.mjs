import { displayWidth, wrap } from "grapheme-string";
import { preamble, showCode } from "../code.mjs";
import { asGrid, cutsACharacter, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";

export function inSlices(text, width) {
  const length = Math.ceil(text.length / width);
  const cuts = Array.from({ length }, (_, line) => line * width);
  return {
    source: `Array.from({ length: ${length} }, (_, i) => text.slice(i * ${width}, (i + 1) * ${width}))`,
    value: cuts.map((start) => text.slice(start, start + width)),
    cuts,
  };
}

export function showWrap(section, text, { width }) {
  const ours = { source: `wrap(text, ${width})`, value: wrap(text, width) };
  const plain = inSlices(text, width);

  const judge = (name, { value: lines, cuts = [] }) => ({
    name,
    view: asGrid(lines, width),
    size: counted(lines.length, "line"),
    faults: [
      cutsACharacter(text, cuts),
      lines.some((line) => displayWidth(line) > width) && "goes over the width",
    ],
  });
  showResults(section, judge("wrap", ours), judge("String slice", plain));
  showCode(section, [...preamble("wrap", text), ours, plain]);
}
