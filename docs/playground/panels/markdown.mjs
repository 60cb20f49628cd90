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

const render = (markdown) =>
  likeness(micromark(markdown, { extensions: [gfm()], htmlExtensions: [gfmHtml()] }));

export function showMarkdown(section, _text, { source: markdown, limit }) {
  const ours = {
    source: `chunkMarkdown(text, { codeUnits: ${limit} })`,
    value: chunkMarkdown(markdown, { codeUnits: limit }),
  };
  const plain = inSlices(markdown, limit);

  function judge(name, { value: pieces, cuts = [] }) {
    const messages = firstFew(pieces, "more piece", (piece) =>
      element(
        "div",
        { className: "piece", dir: "auto" },
        render(piece),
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
      ],
    };
  }
  showResults(section, judge("chunkMarkdown", ours), judge("String slice", plain));
  showCode(section, [...preamble("chunkMarkdown", markdown, "/markdown"), ours, plain]);
}
