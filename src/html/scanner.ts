// Divides HTML into text, entities and markup, as a browser does. The lexemes always join to the input.

import { splitsPair, unitAt } from "../data/utf16.ts";
import { holdsForeign, type Nesting } from "./nesting.ts";
import { commentEnd, isEndTagAt, rawTextEnd } from "./raw-text.ts";
import { readEntity, readTag } from "./tokenizer.ts";
import { ESCAPABLE, RAW } from "./traits.ts";

/** What the scanner reads at one go. The content of a script, a style and the like is `"markup"`. */
export type Lexeme = "text" | "entity" | "markup";

export const CDATA_START = "<![CDATA[";
export const CDATA_END = "]]>";

/** Text comes in short lexemes, so that a reader can stop. */
const LONGEST_TEXT = 128;
/** No entity's name is longer. */
const ENTITY = /&(?:#x[\da-f]*|#\d*|[a-z\d]{0,32});?/iy;

const isLetter = (unit: number): boolean => (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;

export class Scanner {
  /** Where the last lexeme starts and ends. */
  start = 0;
  end = 0;
  /** The last text, or what the last entity stands for. */
  text = "";
  /** Whether that text has a control character, or two spaces together. */
  isSpacedOddly = false;
  isInCdata = false;
  /** Whether the input ended inside the last markup. */
  isUnended = false;
  readonly #nesting: Nesting;
  #html = "";
  #isWhole = false;

  constructor(nesting: Nesting) {
    this.#nesting = nesting;
  }

  /** Goes on with `html`, which starts with whatever was left unread. Unless it `isWhole`, more may follow. */
  load(html: string, isWhole: boolean): void {
    this.#html = html;
    this.#isWhole = isWhole;
    this.end = 0;
  }

  /** Reads one lexeme. `undefined` at the end, or where only more input can tell what comes next. */
  next(): Lexeme | undefined {
    const html = this.#html;
    const start = this.end;
    this.start = start;
    if (start === html.length) return undefined;
    const { name, traits } = this.#nesting.stack.top;
    if (traits & RAW || this.isInCdata) return this.#readRaw(name, traits);
    const unit = unitAt(html, start);
    return unit === 0x3c ? this.#readMarkup() : unit === 0x26 ? this.#readEntity() : this.#readText();
  }

  /** Whether the next `length` code units are still to come. */
  #lacks(length: number): boolean {
    return !this.#isWhole && this.start + length > this.#html.length;
  }

  /** Markup that does not end, for which `end` is -1, takes the rest of the input. */
  #markupTo(end: number): Lexeme | undefined {
    if (end < 0 && !this.#isWhole) return undefined;
    this.isUnended = end < 0;
    this.end = end < 0 ? this.#html.length : end;
    return "markup";
  }

  /** A `<`, `&`, `]` or NUL that is text comes alone. */
  #readText(): Lexeme {
    const html = this.#html;
    const { start } = this;
    const last = Math.min(html.length, start + LONGEST_TEXT);
    let end = start;
    let isSpacedOddly = false;
    for (let previous = 0; end < last; end++) {
      const unit = String.prototype.charCodeAt.call(html, end);
      if (unit <= 0x5d) {
        if (unit === 0x3c || unit === 0x26 || unit === 0x5d || unit === 0) break;
        if (unit < 0x20 || (unit === 0x20 && previous === 0x20)) isSpacedOddly = true;
      }
      previous = unit;
    }
    if (end === start) end++;
    this.isSpacedOddly = isSpacedOddly;
    this.end = end === last && splitsPair(html, end) ? end + 1 : end;
    this.text = html.slice(this.start, this.end);
    this.#nesting.text(this.text);
    return "text";
  }

  #readEntity(): Lexeme | undefined {
    ENTITY.lastIndex = this.start;
    ENTITY.test(this.#html);
    const candidate = this.#html.slice(this.start, ENTITY.lastIndex);
    if (this.#lacks(candidate.length + 1) && !candidate.endsWith(";")) return undefined;
    const { text, length } = readEntity(candidate);
    if (length === 0) return this.#readText();
    this.end += length;
    this.text = text;
    this.isSpacedOddly = text < " ";
    this.#nesting.text(text);
    return "entity";
  }

  #readMarkup(): Lexeme | undefined {
    const html = this.#html;
    const { start } = this;
    if (this.#lacks(2)) return undefined;
    const isEndTag = html[start + 1] === "/";
    const nameStart = start + (isEndTag ? 2 : 1);
    if (nameStart >= html.length) return this.#isWhole ? this.#readText() : undefined;

    if (isLetter(unitAt(html, nameStart))) {
      const tag = readTag(html, nameStart);
      if (!tag) return this.#markupTo(-1);
      if (isEndTag) this.#nesting.endTag(tag);
      else this.#nesting.startTag(tag);
      return this.#markupTo(tag.end);
    }
    if (!isEndTag && html[nameStart] !== "!" && html[nameStart] !== "?") return this.#readText();
    // Outside SVG and MathML it is a comment, which the first `>` ends.
    this.isInCdata = html.startsWith(CDATA_START, start) && holdsForeign(this.#nesting.stack.top);
    return this.#markupTo(this.isInCdata ? start + CDATA_START.length : commentEnd(html, start));
  }

  #readRaw(name: string, traits: number): Lexeme | undefined {
    const html = this.#html;
    const { start } = this;
    if (this.isInCdata) {
      if (html[start] === "]" && this.#lacks(CDATA_END.length)) return undefined;
      this.isInCdata = !html.startsWith(CDATA_END, start);
      return this.isInCdata ? this.#readText() : this.#markupTo(start + CDATA_END.length);
    }
    if (name === "plaintext") return this.#readText();
    if (html[start] === "<") {
      if (isEndTagAt(html, start, name)) return this.#readMarkup();
      if (this.#lacks(name.length + 3)) return undefined;
    }
    if (traits & ESCAPABLE && html[start] === "&") return this.#readEntity();
    return traits & ESCAPABLE || name === "xmp"
      ? this.#readText()
      : this.#markupTo(rawTextEnd(html, start, name));
  }
}
