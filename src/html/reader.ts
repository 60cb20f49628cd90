// The reader of HTML: the text that a page shows, with marks that say where in the source each run of it stands.

import { splitsPair, unitAt } from "../data/utf16.ts";
import type { Mark, Marked } from "../marks/marked.ts";
import { holdsForeign, Nesting } from "./nesting.ts";
import { Scanner } from "./scanner.ts";
import type { Element } from "./stack.ts";
import type { Tag } from "./tokenizer.ts";
import { HIDDEN, PREFORMATTED, RAW } from "./traits.ts";

/** Text that one piece of the source shows. They differ only in white space, unless it `isEncoded`. */
export interface Run extends Mark {
  readonly sourceStart: number;
  readonly sourceEnd: number;
  /** An entity, or a NUL. */
  readonly isEncoded: boolean;
  readonly isInCdata: boolean;
  /** What is open around it. */
  readonly element: Element;
  readonly formatting: readonly Tag[];
}

export class Reader implements Marked<Run> {
  /** What has been read. It never starts with white space, but may end with some. */
  text = "";
  readonly marks: Run[] = [];
  readonly #html: string;
  readonly #nesting: Nesting = new Nesting((element) => this.#breakLine(element), true);
  readonly #scanner = new Scanner(this.#nesting);
  #isAtLineStart = true;
  /** Collapsed white space shows only if text follows on its line. */
  #owesSpace = false;

  constructor(html: string) {
    this.#html = html;
    this.#scanner.load(html, true);
  }

  /** Reads until the text is `length` code units long. `false` if the HTML ends first. */
  readTo(length: number): boolean {
    const scanner = this.#scanner;
    const { stack } = this.#nesting;
    while (this.text.length < length) {
      const piece = scanner.next();
      if (!piece) return false;
      if (piece !== "markup" && !(stack.inherited & HIDDEN)) this.#show(piece === "entity");
    }
    return true;
  }

  #breakLine(element: Element): void {
    if (element.inherited & HIDDEN) return;
    if (element.name === "br" ? this.text !== "" : !this.#isAtLineStart) this.text += "\n";
    this.#isAtLineStart = true;
    this.#owesSpace = false;
  }

  #show(isEntity: boolean): void {
    const { start, end, isInCdata } = this.#scanner;
    const { top, formatting, inherited } = this.#nesting.stack;
    let { text } = this.#scanner;
    const isNul = unitAt(text, 0) === 0;
    const isEncoded = isEntity || isNul;
    if (isNul) text = top.traits & RAW || holdsForeign(top) ? "\ufffd" : "";

    if (inherited & PREFORMATTED) text = this.#asPreformatted(text, isEntity);
    else if (this.#scanner.isSpacedOddly) text = text === "\n" ? " " : text.replace(/[\t\n\f\r ]+/g, " ");

    let endsWithSpace = false;
    if (text.length > 0 && !(inherited & PREFORMATTED)) {
      const startsWithSpace = unitAt(text, 0) === 0x20;
      if (startsWithSpace) this.#owesSpace = !this.#isAtLineStart;
      endsWithSpace = unitAt(text, text.length - 1) === 0x20;
      text = text.slice(Number(startsWithSpace), text.length - Number(endsWithSpace));
    }
    if (this.marks.length === 0) text = text.trimStart();
    if (text.length === 0) return;

    if (this.#owesSpace) this.text += " ";
    this.marks.push({
      start: this.text.length,
      end: this.text.length + text.length,
      atomic: isEncoded && text.length > 1 && !splitsPair(text, 1),
      sourceStart: start,
      sourceEnd: end,
      isEncoded,
      isInCdata,
      element: top,
      formatting,
    });
    this.text += text;
    this.#isAtLineStart = unitAt(text, text.length - 1) === 0x0a;
    this.#owesSpace = endsWithSpace;
  }

  #asPreformatted(piece: string, isEntity: boolean): string {
    const { start } = this.#scanner;
    const { stack } = this.#nesting;
    const text = isEntity ? piece : piece.replace(/\r\n?/g, "\n");
    // A CR and its LF may come in two pieces.
    if (!isEntity && piece[0] === "\n" && this.#html[start - 1] === "\r") return text.slice(1);
    // A browser drops a line break just after the start tag.
    const { name, tag } = stack.at(stack.top.specialDepth);
    const isFirst = start === tag?.end && (name === "pre" || name === "listing" || name === "textarea");
    return isFirst && text[0] === "\n" ? text.slice(1) : text;
  }
}
