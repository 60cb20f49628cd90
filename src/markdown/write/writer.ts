// Writes pieces that start at one place and end at any, so that each can stand alone.

import type { Dialect } from "../read/dialect.ts";
import { type Block, closesFence, isFence } from "../read/leaf.ts";
import { Draft, TEXT } from "./draft.ts";
import { Fragment } from "./fragment.ts";
import { Margins } from "./margins.ts";
import { type FindMarkers, mend } from "./mend.ts";
import type { Part, Place, Rest } from "./part.ts";

/** The underline of a heading, shortened to three signs. Empty for a `# heading`. */
export const shortUnderline = (close: string): string =>
  close[0] === "\n" ? close.slice(0, "\n===".length) : "";

/** The ellipsis as a paragraph of its own. */
export function writeAlone(ellipsis: string, dialect: Dialect): string {
  return mend(new Draft().add(ellipsis, TEXT), dialect, dialect.findBlockMarkers) ?? "";
}

/** The signs at the end of a heading would be taken for its closing marker. */
const findClosingHashes: FindMarkers = (text) => {
  const hashes = text.endsWith("#") ? text.search(/(?:^|[ \t])#+$/) : -1;
  return hashes < 0 ? [] : [text.indexOf("#", hashes)];
};

export class Writer {
  readonly rest: Rest;
  readonly dialect: Dialect;
  readonly margins: Margins;
  /** For when there is no room for markup: the text comes without containers, emphasis or the marker of a heading. */
  readonly isBare: boolean;
  /** All that stands before each part. Many ends are tried, and this is written once for them all. */
  readonly #before = [""];
  /** Whether no backslash could make the rest of the first part read as it should. */
  isFirstUnsound = false;

  constructor(rest: Rest, dialect: Dialect, isBare = false) {
    this.rest = rest;
    this.dialect = dialect;
    this.isBare = isBare;
    this.margins = new Margins(rest, isBare, dialect.isLiteral);
  }

  /** The piece as it would be if its end needed no backslash. It costs far less than `write`. */
  sketch(end: Place, ellipsis = ""): string {
    return this.#write(end, ellipsis, false) as string;
  }

  /** `undefined` if no backslash can make it read as it should. */
  write(end: Place, ellipsis = ""): string | undefined {
    return this.#write(end, ellipsis, true);
  }

  #write(end: Place, ellipsis: string, mends: boolean): string | undefined {
    const before = this.#writeBefore(end.index);
    const isApart = ellipsis !== "" && this.#isLineShut(end);
    const last = this.#writePart(end, isApart ? "" : ellipsis, mends, true);
    if (last === undefined) return undefined;
    const { lineBreak } = this.rest.parts[end.index];
    return before + last + (isApart ? lineBreak + lineBreak + writeAlone(ellipsis, this.dialect) : "");
  }

  #writeBefore(index: number): string {
    const { parts } = this.rest;
    const before = this.#before;
    for (let last = before.length - 1; last < index; last++) {
      const end = { index: last, offset: parts[last].text.length };
      const closes = parts[last + 1].block !== parts[last].block;
      const mended = this.#writePart(end, "", true, closes);
      this.isFirstUnsound ||= mended === undefined;
      const written = mended ?? this.#writePart(end, "", false, closes);
      before.push(before[last] + written + this.margins.between(parts[last], parts[last + 1]));
    }
    return before[index];
  }

  /** More on the line would be lost after a table's row, and would undo a rule or the end of a fence. */
  #isLineShut({ index, offset }: Place): boolean {
    const { parts } = this.rest;
    const { block, text } = parts[index];
    if (offset < text.length || block.kind === "paragraph" || block.kind === "heading") return false;
    return block.kind === "code" ? isFence(block) && parts[index + 1]?.block !== block : true;
  }

  /** Writes the part at `index` up to `offset`, and then ends its block if it `closes`. */
  #writePart(
    { index, offset }: Place,
    ellipsis: string,
    mends: boolean,
    closes: boolean,
  ): string | undefined {
    const { parts, from } = this.rest;
    const part = parts[index];
    const previous: Part | undefined = parts[index - 1];
    const { block } = part;
    const start = index === 0 ? from : 0;
    const isCut = start > 0 || offset < part.text.length || ellipsis !== "";
    const isText = this.isBare && block.kind !== "code" && block.kind !== "table";
    const open =
      isText || previous?.block === block ? "" : part.isFirst && start === 0 ? block.open : block.reopen;
    const close =
      isText || !closes ? "" : isCut && block.kind === "heading" ? shortUnderline(block.close) : block.close;

    let text: string | undefined = part.text;
    if (block.kind === "code") {
      text = writeCode(text.slice(start, offset) + ellipsis, block);
    } else if (block.kind === "html" && start === 0 && !isText) {
      text = text.slice(0, offset) + ellipsis.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    } else if (isCut || isText) {
      const fragment = new Fragment(part, start, offset, this.dialect, this.isBare);
      const findMarkers = open === "" ? this.dialect.findBlockMarkers : findClosingHashes;
      text = mends ? fragment.write(ellipsis, findMarkers) : fragment.sketch(ellipsis);
    }
    return text === undefined ? undefined : this.margins.lay(open + text + close, part, previous);
  }
}

/** Unless it is indented as code, a line that was cut could close its fence. */
function writeCode(line: string, block: Block): string {
  return isFence(block) && closesFence(line.replace(/^ {1,3}/, ""), block)
    ? `    ${line}`
    : block.indent + line;
}
