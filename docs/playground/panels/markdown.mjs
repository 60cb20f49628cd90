// `chunkMarkdown` beside `slice`. Each piece is drawn by itself, as a chat would, by a parser that the package does not use.

import { chunkMarkdown } from "grapheme-string/markdown";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { element } from "../../theme/dom.mjs";
import { preamble, showCode } from "../code.mjs";
import { likeness } from "../likeness.mjs";
import { cutsACharacter, firstFew, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";
import { inSlices } from "./wrap.mjs";

/** What a cut can break, and how to find it in a likeness. */
const FORMATS = {
  emphasis: "strong, em, del",
  code: "code",
  "a link": ".tag-a",
  "a list": "li",
  "a quote": "blockquote",
  "a table": "table",
};

const render = (markdown) =>
  likeness(micromark(markdown, { extensions: [gfm()], htmlExtensions: [gfmHtml()] }));

function textIn(views, selector) {
  const outermost = `:is(${selector}):not(:is(${selector}) *)`;
  const nodes = views.flatMap((view) => Array.from(view.querySelectorAll(outermost)));
  return nodes.map(({ textContent }) => textContent.replace(/\s/g, "")).join("");
}

/** The pieces may have more than the whole has, as when each repeats the header of a table. */
function holdsInOrder(text, wanted) {
  let found = 0;
  for (const unit of text.split("")) if (unit === wanted[found]) found++;
  return found === wanted.length;
}

export function showMarkdown(section, _text, { source: markdown, limit }) {
  const ours = {
    source: `chunkMarkdown(text, { codeUnits: ${limit} })`,
    value: chunkMarkdown(markdown, { codeUnits: limit }),
  };
  const plain = inSlices(markdown, limit);
  const whole = render(markdown);

  function judge(name, { value: pieces, cuts = [] }) {
    const views = pieces.map(render);
    const broken = Object.entries(FORMATS)
      .filter(([, selector]) => !holdsInOrder(textIn(views, selector), textIn([whole], selector)))
      .map(([format]) => format);
    const messages = firstFew(pieces, "more piece", (piece, index) =>
      element(
        "div",
        { className: "piece", dir: "auto" },
        views[index],
        element("samp", { dir: "ltr" }, piece),
      ),
    );
    return {
      name,
      view: element("div", { className: "value pieces", tabIndex: 0 }, ...messages),
      size: counted(pieces.length, "piece"),
      faults: [
        cutsACharacter(markdown, cuts),
        pieces.some((piece) => piece.length > limit) && "goes over the limit",
        broken.length > 0 && `breaks ${new Intl.ListFormat("en-GB").format(broken)}`,
      ],
    };
  }
  showResults(section, judge("chunkMarkdown", ours), judge("String slice", plain));
  showCode(section, [...preamble("chunkMarkdown", markdown, "/markdown"), ours, plain]);
}
