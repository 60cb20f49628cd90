// The reader of HTML: the text that a page shows, with marks that say where in the source each run of it stands.

import { splitsPair, unitAt } from "../data/utf16.ts";
import type { Mark, Marked } from "../marks/marked.ts";
import { checkDepth, checkHeld, checkReopened } from "./limits.ts";
import { holdsForeign, Nesting } from "./nesting.ts";
import { Scanner } from "./scanner.ts";
import type { Element } from "./stack.ts";
import type { Survey } from "./survey.ts";
import type { Tag } from "./tokenizer.ts";
import { HIDDEN, PREFORMATTED, RAW } from "./traits.ts";

/** What is open at one point of the source. */
export interface Surroundings {
  readonly element: Element;
  readonly formatting: readonly Tag[];
  readonly isInCdata: boolean;
}

/** Text that one lexeme of the source shows. They differ only in white space, unless it `isEncoded`. */
export interface Run extends Mark, Surroundings {
  readonly sourceStart: number;
  readonly sourceEnd: number;
  /** An entity, or a NUL. */
  readonly isEncoded: boolean;
}

/** Whether a browser drops a line break that comes just after the start tag. */
export function dropsFirstBreak(name: string): boolean {
  return name === "pre" || name === "listing" || name === "textarea";
}

export class HtmlReader implements Marked<Run> {
  /** What has been read. It never starts with white space, but may end with some. */
  text = "";
  readonly marks: Run[] = [];
  readonly #html: string;
  readonly #preservesSpace: boolean;
  readonly #keepsMarks: boolean;
  readonly #survey: Survey | undefined;
  readonly #nesting: Nesting = new Nesting((element) => this.#breakLine(element), true);
  readonly #scanner = new Scanner(this.#nesting);
  #isAtLineStart = true;
  /** Collapsed white space shows only if text follows on its line. */
  #owesSpace = false;
  /** Whether the text ends in a line break that only the edge of a block put there. */
  #endsAtBlockEdge = false;
  /** Where the last `br` that shows starts. */
  #brStart = -1;

  /** Each mark keeps the elements around it in memory, so a reader that will not cut asks for none. */
  constructor(html: string, preservesSpace: boolean, keepsMarks: boolean, survey?: Survey) {
    this.#survey = survey;
    this.#keepsMarks = keepsMarks;
    this.#html = html;
    this.#preservesSpace = preservesSpace;
    this.#scanner.load(html, true);
  }

  /** What is open where reading has stopped. */
  get surroundings(): Surroundings {
    const { top, formatting } = this.#nesting.stack;
    return { element: top, formatting, isInCdata: this.#scanner.isInCdata };
  }

  /** Reads until the text is `length` code units long. `false` if the HTML ends first. */
  readTo(length: number): boolean {
    const scanner = this.#scanner;
    const { stack } = this.#nesting;
    while (this.text.length < length) {
      const lexeme = scanner.next();
      if (!lexeme) return false;
      if (lexeme !== "markup" && !(stack.inherited & HIDDEN)) this.#show(lexeme === "entity");
      this.#survey?.note(lexeme, scanner, stack, this.#brStart === scanner.start);
      checkDepth(stack.top.depth);
      checkReopened(stack.opened, this.#html);
      if (this.#keepsMarks) checkHeld(stack.opened + stack.attributes + this.marks.length);
    }
    return true;
  }

  #breakLine(element: Element): void {
    if (element.inherited & HIDDEN) return;
    const isBr = element.name === "br";
    if (isBr) this.#brStart = this.#scanner.start;
    if (isBr ? this.text !== "" : !this.#isAtLineStart) {
      this.text += "\n";
      this.#endsAtBlockEdge = !isBr;
    }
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

    const keepsSpace = this.#preservesSpace || (inherited & PREFORMATTED) !== 0;
    if (keepsSpace) text = this.#asPreformatted(text, isEntity);
    else if (this.#scanner.isSpacedOddly) text = text === "\n" ? " " : text.replace(/[\t\n\f\r ]+/g, " ");

    let endsWithSpace = false;
    if (text.length > 0 && !keepsSpace) {
      const startsWithSpace = unitAt(text, 0) === 0x20;
      if (startsWithSpace) this.#owesSpace = !this.#isAtLineStart;
      endsWithSpace = unitAt(text, text.length - 1) === 0x20;
      text = text.slice(Number(startsWithSpace), text.length - Number(endsWithSpace));
    }
    if (this.text === "") text = text.trimStart();
    if (text.length === 0) return;

    if (this.#owesSpace) this.text += " ";
    if (this.#keepsMarks)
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
    this.#endsAtBlockEdge = false;
  }

  #asPreformatted(lexeme: string, isEntity: boolean): string {
    const { start } = this.#scanner;
    const text = isEntity ? lexeme : lexeme.replace(/\r\n?/g, "\n");
    // A CR and its LF may come in two lexemes.
    if (!isEntity && lexeme[0] === "\n" && this.#html[start - 1] === "\r") return text.slice(1);
    return text[0] === "\n" && this.#skipsBreak() ? text.slice(1) : text;
  }

  /** Whether a line break that starts the present lexeme adds nothing to the text. */
  #skipsBreak(): boolean {
    if (this.#preservesSpace) {
      // Telegram adds no break at a block's edge, so one that is written there must not count twice.
      const isCounted = this.#endsAtBlockEdge;
      this.#endsAtBlockEdge = false;
      return isCounted;
    }
    const { stack } = this.#nesting;
    const { name, tag } = stack.at(stack.top.specialDepth);
    return this.#scanner.start === tag?.end && dropsFirstBreak(name);
  }
}

/** With a `survey`, it reads for a cut, and keeps marks. */
export function readAll(html: string, preservesSpace: boolean, survey?: Survey): HtmlReader {
  const reader = new HtmlReader(html, preservesSpace, survey !== undefined, survey);
  reader.readTo(Infinity);
  return reader;
}
