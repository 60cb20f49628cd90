// Divides HTML into text and markup. Whatever is not text is markup, so the pieces always join to the input.

import type { Reader } from "../pass.ts";
import { checkPending, createTokenizer } from "./parser.ts";
import { followScript } from "./script.ts";

/** Their content is not prose, or takes no entities and so could not be escaped. Each is markup as a whole. */
const OPAQUE_ELEMENTS = ["script", "style", "xmp", "iframe", "noembed", "noframes", "plaintext"];

/** Inside these, `<style/>` and `<title/>` close themselves. */
const FOREIGN_ELEMENTS = ["svg", "math"];

/** `onMarkup` gets each tag, comment or opaque element whole; `onText` gets text in any pieces. */
export function readMarkup(
  onText: (html: string) => void,
  onMarkup: (html: string) => void,
  maxPending: number,
): Reader {
  // The input from `offset` on is `unread`, and `markup` is what came just before it.
  let offset = 0;
  let unread = "";
  let markup = "";
  let tagName = "";
  let opaqueName: string | undefined;
  let foreignDepth = 0;
  let isInEndTag = false;
  // The opaque element's content since its last end tag.
  let content = "";
  let endsScript = followScript();

  const take = (end: number) => {
    const taken = unread.slice(0, Math.max(0, end - offset));
    unread = unread.slice(taken.length);
    offset += taken.length;
    if (opaqueName !== undefined) content += taken;
    return taken;
  };
  const takeName = (start: number, end: number) => {
    markup += take(start);
    const name = take(end);
    markup += name;
    return name.toLowerCase();
  };
  const releaseMarkup = () => {
    checkPending(markup.length, maxPending);
    if (markup !== "") onMarkup(markup);
    markup = "";
  };
  const endMarkup = (end: number) => {
    markup += take(end);
    if (opaqueName === undefined) releaseMarkup();
  };
  /** The tokenizer reports an end tag's name, but not the `>` after it. */
  const finishEndTag = () => {
    const found = unread.indexOf(">");
    isInEndTag = found < 0;
    if (isInEndTag) markup += take(Infinity);
    else endMarkup(offset + found + 1);
  };
  const finishStartTag = (last: number, isSelfClosing: boolean) => {
    const isForeign = FOREIGN_ELEMENTS.includes(tagName);
    markup += take(last + 1);
    if (opaqueName === undefined && !(isSelfClosing && (isForeign || foreignDepth > 0))) {
      if (isForeign) foreignDepth++;
      if (OPAQUE_ELEMENTS.includes(tagName)) opaqueName = tagName;
      if (tagName === "script") endsScript = followScript();
    }
    endMarkup(last + 1);
  };
  const closeOpaque = () => {
    if (opaqueName === "script" ? endsScript(content) : opaqueName !== "plaintext") opaqueName = undefined;
    content = "";
  };
  const finishOther = (_start: number, last: number) => endMarkup(last + 1);

  const tokenizer = createTokenizer(false, {
    ontext(start, end) {
      // A tag that the input ends in can be reported as text from -1.
      if (opaqueName !== undefined || start < 0) return;
      endMarkup(start);
      onText(take(end));
    },
    onopentagname(start, end) {
      tagName = takeName(start, end);
    },
    onopentagend: (last) => finishStartTag(last, false),
    onselfclosingtag: (last) => finishStartTag(last, true),
    onclosetag(start, end) {
      const name = takeName(start, end);
      if (opaqueName === undefined && foreignDepth > 0 && FOREIGN_ELEMENTS.includes(name)) foreignDepth--;
      if (name === opaqueName) closeOpaque();
      finishEndTag();
    },
    oncomment: finishOther,
    oncdata: finishOther,
    ondeclaration: finishOther,
    onprocessinginstruction: finishOther,
    isInForeignContext: () => foreignDepth > 0,
  });

  return {
    push(html) {
      if (html === "") return;
      unread += html;
      if (isInEndTag) finishEndTag();
      tokenizer.write(html);
      checkPending(markup.length + unread.length, maxPending);
    },
    end() {
      tokenizer.end();
      markup += take(Infinity);
      releaseMarkup();
    },
  };
}
