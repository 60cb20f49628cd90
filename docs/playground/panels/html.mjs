// `truncateHtml` beside `slice`.

import { countGraphemes } from "grapheme-string";
import { truncateHtml, visibleText } from "grapheme-string/html";
import { Parser } from "htmlparser2";
import { parseFragment } from "parse5";
import { element } from "../../theme/dom.mjs";
import { literal, preamble, showCode } from "../code.mjs";
import { likeness } from "../likeness.mjs";
import { asText, cutsACharacter, showResults } from "../results.mjs";
import { counted } from "../wording.mjs";
import { withSlice } from "./truncate.mjs";

function leftOpen(html) {
  const open = [];
  new Parser({ onopentag: (name) => open.push(name), onclosetag: () => open.pop() }).write(html);
  return open.at(-1);
}

function endsInTag(html) {
  const errors = [];
  parseFragment(html, { onParseError: ({ code }) => errors.push(code) });
  return errors.includes("eof-in-tag");
}

function cutsAnEntity(kept, rest) {
  const [head] = /&#?\w*$/.exec(kept) ?? [];
  const [tail] = /^#?\w*;/.exec(rest) ?? [];
  // "R&D;" has the look of one, and stays as it is.
  return head && tail && visibleText(head + tail) !== head + tail;
}

function faultsOfSlice(html, [cut]) {
  if (cut === undefined) return [];
  const kept = html.slice(0, cut);
  const open = leftOpen(kept);
  return [
    cutsACharacter(html, [cut]),
    endsInTag(kept) && "cuts a tag apart",
    cutsAnEntity(kept, html.slice(cut)) && "cuts an entity apart",
    open && `leaves <${open}> open`,
  ];
}

export function showHtml(section, _text, { source: html, limit }) {
  const options = { ellipsis: "…" };
  const ours = {
    source: `truncateHtml(text, ${limit}, ${literal(options)})`,
    value: truncateHtml(html, limit, options),
  };
  const plain = withSlice(html, { limit, position: "end", ...options });

  function judge(name, { value, cuts = [] }) {
    const view = asText(likeness(value), element("samp", { dir: "ltr" }, value));
    const size = counted(countGraphemes(visibleText(value)), "visible grapheme");
    return { name, view, size, faults: faultsOfSlice(html, cuts) };
  }
  showResults(section, judge("truncateHtml", ours), judge("String slice", plain));
  showCode(section, [...preamble("truncateHtml", html, "/html"), ours, plain]);
}
