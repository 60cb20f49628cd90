// Writes pieces that start at one place and end at any, so that each can stand alone.

import { bidiClosers } from "../../cut/bidi.ts";
import type { Dialect } from "../read/dialect.ts";
import { type Block, closesFence, isFence } from "../read/leaf.ts";
import { Draft, TEXT } from "./draft.ts";
import { Fragment } from "./fragment.ts";
import { Margins } from "./margins.ts";
import { type FindMarkers, mend } from "./mend.ts";
import type { Part, Place, Rest } from "./part.ts";
import {
  asHtmlBlock,
  closed,
  type Edge,
  joinEndTags,
  joinStartTags,
  reopened,
  writeOutside,
} from "./tags.ts";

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

/** What stands for the text after a cut. */
export interface Ending {
  readonly ellipsis: string;
  /** Whether the bidi controls that are open at the cut are closed before it. */
  readonly balanceBidi: boolean;
}

const NO_ENDING: Ending = { ellipsis: "", balanceBidi: false };

export class Writer {
  readonly rest: Rest;
  readonly dialect: Dialect;
  readonly margins: Margins;
  /** For when there is no room for markup: the text comes without containers, emphasis or the marker of a heading. */
  readonly isBare: boolean;
  /** All that stands before each part. Many ends are tried, and this is written once for them all. */
  readonly #before: string[];
  /** The last line of the tags that the piece starts with, if it does. */
  readonly #opening: Part | undefined;
  /** The elements that are opened again inside the first part. */
  readonly #reopened: readonly Edge[];
  /** Whether no backslash could make the rest of the first part read as it should. */
  isFirstUnsound = false;

  constructor(rest: Rest, dialect: Dialect, isBare = false) {
    this.rest = rest;
    this.dialect = dialect;
    this.isBare = isBare;
    this.margins = new Margins(rest, isBare, dialect.isLiteral);
    const [first] = rest.parts;
    const { outside, inside } = reopened(rest, isBare, this.#isHtml(first, rest.from));
    const { text, last } = writeOutside(outside, this.margins, first, undefined);
    this.#before = [last ? text + this.margins.between(last, { ...first, breaks: 2 }) : ""];
    this.#opening = last;
    this.#reopened = inside;
  }

  /** Where in a piece its first part starts. */
  get partsStart(): number {
    return this.#before[0].length;
  }

  /** The piece as it would be if its end needed no backslash. It costs far less than `write`. */
  sketch(end: Place, ending: Ending = NO_ENDING): string {
    return this.#write(end, ending, false) as string;
  }

  /** `undefined` if no backslash can make it read as it should. */
  write(end: Place, ending: Ending = NO_ENDING): string | undefined {
    return this.#write(end, ending, true);
  }

  #write(end: Place, { ellipsis, balanceBidi }: Ending, mends: boolean): string | undefined {
    const before = this.#writeBefore(end.index);
    const isShut = this.#isLineShut(end);
    const closers = balanceBidi && !isShut ? this.#bidiClosers(end) : "";
    const last = this.#writePart(end, isShut ? "" : closers + ellipsis, mends, undefined);
    if (last === undefined) return undefined;
    const { lineBreak } = this.rest.parts[end.index];
    return (
      before + last + (isShut && ellipsis ? lineBreak + lineBreak + writeAlone(ellipsis, this.dialect) : "")
    );
  }

  /** A line break ends all that is open, but only where it is drawn as one. A control may be written as an entity. */
  #bidiClosers({ index, offset }: Place): string {
    const { block, marks, text } = this.rest.parts[index];
    const start = text.slice(0, offset);
    if (this.dialect.isLiteral || block.kind === "code") return bidiClosers(start);
    const decode = (entity: string, number: string, at: number) =>
      marks.around(at + 1).pop()?.kind === "entity" ? String.fromCharCode(Number(`0${number}`)) : entity;
    return bidiClosers(start.replace(/&#(x20[26][\da-f]|82\d\d);/gi, decode).replaceAll("\n", " "));
  }

  /** Where there is no room for markup, the rest of a block of HTML is a paragraph, unless it starts with a tag. */
  #isHtml({ block, text }: Part, start: number): boolean {
    return block.kind === "html" && (!this.isBare || text[start] === "<");
  }

  #writeBefore(index: number): string {
    const { parts } = this.rest;
    const before = this.#before;
    for (let last = before.length - 1; last < index; last++) {
      const end = { index: last, offset: parts[last].text.length };
      const mended = this.#writePart(end, "", true, parts[last + 1]);
      this.isFirstUnsound ||= mended === undefined;
      const written = mended ?? this.#writePart(end, "", false, parts[last + 1]);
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

  /** Writes the part at `index` up to `offset`, and closes what does not go on in the `next` part of the piece. */
  #writePart(
    { index, offset }: Place,
    ellipsis: string,
    mends: boolean,
    next: Part | undefined,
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
      isText || next?.block === block
        ? ""
        : isCut && block.kind === "heading"
          ? shortUnderline(block.close)
          : block.close;

    const opened = index === 0 ? this.#reopened : [];
    const { inside, outside } = closed(this.rest, this.isBare, part, offset, next);

    let text: string | undefined = part.text;
    if (block.kind === "code") {
      text = writeCode(text.slice(start, offset) + ellipsis, block);
    } else if (this.#isHtml(part, start)) {
      const content = text.slice(start, offset) + ellipsis.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      text = asHtmlBlock(joinStartTags(opened) + content + joinEndTags(inside), this.isBare);
    } else if (isCut || isText) {
      const fragment = new Fragment(part, start, offset, this.dialect, this.isBare, opened, inside);
      const findMarkers = open === "" ? this.dialect.findBlockMarkers : findClosingHashes;
      text = mends ? fragment.write(ellipsis, findMarkers) : fragment.sketch(ellipsis);
    } else if (inside.length > 0) {
      text += (text.endsWith("\\") ? " " : "") + joinEndTags(inside);
    }
    if (text === undefined) return undefined;
    const laid = this.margins.lay(open + text + close, part, previous ?? this.#opening);
    return outside.length === 0
      ? laid
      : laid + writeOutside([...outside].reverse(), this.margins, part, part).text;
  }
}

/** Unless it is indented as code, a line that was cut could close its fence. */
function writeCode(line: string, block: Block): string {
  return isFence(block) && line.includes(block.close[1]) && closesFence(line.replace(/^ {1,3}/, ""), block)
    ? `    ${line}`
    : block.indent + line;
}
