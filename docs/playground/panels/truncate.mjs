import { measure, truncate } from "grapheme-string";
import { literal, preamble, showCode } from "../code.mjs";
import { asText, cutsACharacter, showResults } from "../results.mjs";
import { counted, NOUNS } from "../wording.mjs";

/** The same job with `slice`, making room for the ellipsis as a careful caller would. */
export function withSlice(text, { limit, position, ellipsis }) {
  if (text.length <= limit) return { source: `text.slice(0, ${limit})`, value: text, cuts: [] };
  const mark = ellipsis.length <= limit ? ellipsis : "";
  const room = limit - mark.length;
  const head = { end: room, middle: Math.ceil(room / 2), start: 0 }[position];
  const tail = text.length - (room - head);
  const parts = [
    position !== "start" && `text.slice(0, ${head})`,
    mark && literal(mark),
    position !== "end" && `text.slice(${tail})`,
  ];
  return {
    source: parts.filter(Boolean).join(" + "),
    value: text.slice(0, head) + mark + text.slice(tail),
    cuts: [head, tail],
  };
}

export function showTruncate(section, text, settings) {
  const { limit, unit, position, ellipsis } = settings;
  const budget = { [unit]: limit };
  const options = position === "end" ? { ellipsis } : { ellipsis, position };
  const ours = {
    source: `truncate(text, ${literal(budget)}, ${literal(options)})`,
    value: truncate(text, budget, options),
  };
  const plain = withSlice(text, settings);

  const judge = (name, { value, cuts = [] }) => ({
    name,
    view: asText(value),
    size: counted(measure(value, unit), NOUNS[unit]),
    faults: [cutsACharacter(text, cuts), measure(value, unit) > limit && "goes over the limit"],
  });
  showResults(section, judge("truncate", ours), judge("String slice", plain));
  showCode(section, [...preamble("truncate", text), ours, plain]);
}
