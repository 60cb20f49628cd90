// What the edits of one text need to know: how much room a piece has, and what the text defines.

import { type Bounds, isWithin } from "../../limit/limit.ts";
import type { Dialect } from "../read/dialect.ts";
import type { LookUp } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import type { Part } from "../write/part.ts";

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

  /** Whether `text` fits in a piece by itself, once it has the line breaks of `part`. */
  fits(text: string, { lineBreak }: Part): boolean {
    return isWithin(lineBreak === "\n" ? text : text.replaceAll("\n", lineBreak), this.bounds);
  }

  keepsComment(comment: string, part: Part): boolean {
    return !this.isPreview && this.fits(comment, part);
  }
}
