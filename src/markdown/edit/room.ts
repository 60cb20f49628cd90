// What the edits of one text need to know: how much room a piece has, and what the text defines.

import { type Bounds, isWithin } from "../../limit/limit.ts";
import { checkGrowth } from "../../marks/growth.ts";
import type { Dialect } from "../read/dialect.ts";
import { conceals, listOpen, type OpenElement } from "../read/elements.ts";
import { checkLength } from "../read/limits.ts";
import type { LookUp, Mark } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import type { Part } from "../write/part.ts";
import { endTag } from "../write/tags.ts";
import type { Edit } from "./edits.ts";

export class Room {
  readonly reader: Reader;
  readonly dialect: Dialect;
  readonly bounds: Bounds;
  /**
   * A preview may leave out what does not fit, and so edits less. What it does edit must not depend on the limit, or a
   * larger one could show less.
   */
  readonly isPreview: boolean;
  /** Whether brackets were met that a later definition could make a link. */
  hasMetUndefined = false;
  /** How much has been written in the place of references. */
  #inlinedLength = 0;
  /** In a preview, that text itself, until it is more than fits. */
  #inlined: string | undefined = "";

  constructor(reader: Reader, bounds: Bounds, isPreview: boolean) {
    this.reader = reader;
    this.dialect = reader.dialect;
    this.bounds = bounds;
    this.isPreview = isPreview;
  }

  readonly lookUp: LookUp = (label) => {
    const definition = this.reader.lookUp(label);
    this.hasMetUndefined ||= !definition;
    return definition;
  };

  /**
   * Whether `text` fits in a piece by itself, once it has the line breaks of `part`, and those of the elements around
   * it that no piece may leave out.
   */
  fits(text: string, part: Part, innermost: OpenElement | undefined = part.nesting.at(0)): boolean {
    let piece = text;
    if (innermost && !this.isPreview)
      for (const element of listOpen(innermost).filter(conceals))
        piece = `${element.tag}\n\n${piece}\n\n${endTag(element)}`;
    return isWithin(part.lineBreak === "\n" ? piece : piece.replaceAll("\n", part.lineBreak), this.bounds);
  }

  keepsComment(comment: string, part: Part, offset = 0): boolean {
    return !this.isPreview && this.fits(comment, part, part.nesting.at(offset));
  }

  /** Writes the links by reference inline. A preview stops once it has more of them than it could show. */
  inlineReferences(marks: readonly Mark[]): Edit[] {
    const edits: Edit[] = [];
    const lengthBefore = this.#inlinedLength;
    let linkEnd = 0;
    for (const { start, contentEnd, end, inlineEnd } of marks) {
      if (!inlineEnd || (this.#inlined === undefined && start >= linkEnd)) continue;
      edits.push({ start: contentEnd, end, text: inlineEnd });
      linkEnd = Math.max(linkEnd, end);
      this.#inlinedLength += inlineEnd.length;
      if (this.isPreview) this.#measure(inlineEnd);
    }
    if (!this.isPreview) checkGrowth(this.#inlinedLength, this.reader.received);
    checkLength(this.#inlinedLength - lengthBefore);
    return edits;
  }

  /** It is measured each time that its length gains a bit, which keeps the work linear. */
  #measure(inlineEnd: string): void {
    if (this.#inlined === undefined) return;
    const text = this.#inlined + inlineEnd;
    const isDue = Math.clz32(text.length) < Math.clz32(this.#inlined.length);
    this.#inlined = isDue && !isWithin(text, this.bounds) ? undefined : text;
  }
}
