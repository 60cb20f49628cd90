// A place in a line, counted in columns, since a margin may take only a part of a tab (GFM spec, 2.2).

import { CODE_INDENT } from "./lines.ts";

const tabWidth = (column: number) => CODE_INDENT - (column % CODE_INDENT);

export class Cursor {
  /** The columns of white space before `content`. */
  indent = 0;
  /** The rest of the line, from its next character that is no white space. */
  content = "";
  readonly #text: string;
  #offset = 0;
  #column = 0;
  #isInTab = false;

  constructor(text: string) {
    this.#text = text;
    this.#findContent();
  }

  get isBlank(): boolean {
    return this.content === "";
  }

  /** The rest of the line, with spaces for what is left of a tab. */
  get rest(): string {
    if (!this.#isInTab) return this.#text.slice(this.#offset);
    return " ".repeat(tabWidth(this.#column)) + this.#text.slice(this.#offset + 1);
  }

  /** Passes up to `count` columns of white space. */
  skipColumns(count: number): this {
    for (let left = Math.min(count, this.indent); left > 0; left--) {
      this.#isInTab = this.#text[this.#offset] === "\t" && tabWidth(this.#column) > 1;
      if (!this.#isInTab) this.#offset++;
      this.#column++;
      this.indent--;
    }
    return this;
  }

  /** Passes the white space, and `length` code units of the content. */
  skipMarker(length: number): void {
    this.skipColumns(this.indent);
    this.#offset += length;
    this.#column += length;
    this.#findContent();
  }

  /** Passes a `>` and the space that belongs to it. `false` if there is none. */
  skipQuoteMarker(): boolean {
    if (this.indent >= CODE_INDENT || this.content[0] !== ">") return false;
    this.skipMarker(1);
    this.skipColumns(1);
    return true;
  }

  #findContent(): void {
    const text = this.#text;
    let offset = this.#offset;
    let column = this.#column;
    for (; text[offset] === " " || text[offset] === "\t"; offset++)
      column += text[offset] === "\t" ? tabWidth(column) : 1;
    this.indent = column - this.#column;
    this.content = text.slice(offset);
  }
}
