// Collects the text that Markdown shows.

import { BLOCK_ELEMENT, readCells } from "../github/lines.ts";
import type { Leaf } from "../read/leaf.ts";
import { isCode, isWrap, type Mark } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import { TASK_BOX } from "../read/tokens.ts";
import { decodeEntity } from "./entities.ts";

const HIDDEN_SPOILER = "▮▮▮";

/** The elements whose content is not drawn. */
const UNSEEN_ELEMENT =
  /^(?:script|style|template|noscript|iframe|title|head|video|audio|canvas|progress|meter|rp)$/;

const CLOSED_DIALOG = /^<dialog(?![^\s/>])(?![^>]*\sopen[\s=/>])/i;

/** In a block of HTML, nothing else is markup. */
const HTML_SYNTAX =
  /<!--[\s\S]*?(?:-->|$)|<[/!?]?[a-z[][^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>|&#?\w+;/gi;

export class PlainText {
  readonly #reader: Reader;
  readonly #texts: string[] = [];
  /** What stands before the next text, if any follows. */
  #owed = "";
  #isAtLineStart = true;
  /** The name of the open element that hides its content. */
  #hiddenBy: string | undefined;
  #isPreformatted = false;
  #last: Leaf | undefined;
  /** The columns of the table that is being read. A row's further cells are not drawn. */
  #columns = 0;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  get text(): string {
    return this.#texts.join("").trim();
  }

  add(leaf: Leaf): void {
    const { block, text, breaks } = leaf;
    const last = this.#last;
    this.#last = leaf;
    if (block.kind === "code" && block === last?.block) this.#write("\n".repeat(Math.max(0, breaks - 1)));
    else if (breaks > 0) this.#breakLine();

    if (block.kind === "code") {
      this.#write(leaf.goesOn ? text : `${text}\n`);
    } else if (block.kind === "html") {
      this.#addHtml(text);
    } else if (block.kind === "table") {
      const cells = readCells(text.split("\n")[0]);
      if (block !== last?.block) this.#columns = cells.length;
      for (const cell of cells.slice(0, this.#columns)) {
        this.#addInline(cell.replace(/\\([\\|])/g, (found, sign) => (sign === "|" ? sign : found)));
        this.#breakLine();
      }
    } else if (block.kind !== "rule") {
      const [item] = block.containers.slice(-1);
      const opensItem =
        item?.kind === "item" && (last?.block.kind === "empty" || !last?.block.containers.includes(item));
      this.#addInline(opensItem && !this.#reader.dialect.isLiteral ? text.replace(TASK_BOX, "") : text);
    }
  }

  #addInline(text: string): void {
    const marks = this.#reader.dialect.readInline(text, (label) => this.#reader.lookUp(label));
    /** The links and emphasis that are open, the innermost last. */
    const open: Mark[] = [];
    let done = 0;
    const closeUpTo = (offset: number) => {
      for (let mark = open.pop(); mark; mark = open.pop()) {
        if (mark.end > offset) return void open.push(mark);
        this.#addWords(text.slice(done, mark.contentEnd));
        done = mark.end;
      }
    };
    for (const mark of marks) {
      const { kind, start, contentStart } = mark;
      if (start < done || kind === "token" || (kind === "url" && start === contentStart)) continue;
      closeUpTo(start);
      this.#addWords(text.slice(done, start));
      const showsContent =
        kind === "link" ? text[start] !== "!" : isWrap(mark) && !isCode(mark) && kind !== "spoiler";
      if (showsContent) open.push(mark);
      else this.#addMark(mark, text.slice(contentStart, mark.contentEnd));
      done = showsContent ? contentStart : mark.end;
    }
    closeUpTo(Infinity);
    this.#addWords(text.slice(done));
  }

  /** Adds what stands for a mark that holds no other. An image and a comment give nothing. */
  #addMark({ kind }: Mark, content: string): void {
    if (kind === "spoiler") this.#write(HIDDEN_SPOILER);
    else if (kind === "escape") this.#write(content.slice(1));
    else if (kind === "entity") this.#addWords(decodeEntity(content));
    else if (kind === "break") this.#write("\n", false);
    else if (kind === "tag") this.#addTag(content);
    else if (kind === "url") this.#addWords(content);
    else if (kind === "code")
      this.#addWords(
        /^[ \n].*[ \n]$/s.test(content) && content.trim() !== "" ? content.slice(1, -1) : content,
      );
    else if (kind === "codeBlock") {
      this.#breakLine();
      this.#write(content);
      this.#breakLine();
    }
  }

  #addHtml(html: string): void {
    let done = 0;
    for (const { 0: markup, index } of html.matchAll(HTML_SYNTAX)) {
      this.#addWords(html.slice(done, index));
      if (markup[0] === "&") this.#addWords(decodeEntity(markup));
      else this.#addTag(markup);
      done = index + markup.length;
    }
    this.#addWords(html.slice(done));
  }

  #addTag(tag: string): void {
    const [, slash, name] = /^<(\/?)([a-z\d]*)/.exec(tag.toLowerCase()) as RegExpExecArray;
    if (this.#hiddenBy) {
      if (slash && name === this.#hiddenBy) this.#hiddenBy = undefined;
    } else if (!slash && (UNSEEN_ELEMENT.test(name) || CLOSED_DIALOG.test(tag))) {
      this.#hiddenBy = name;
    } else if (name === "br") {
      this.#write("\n", false);
    } else if (name === "pre" || BLOCK_ELEMENT.test(tag)) {
      if (name === "pre") this.#isPreformatted = !slash;
      this.#breakLine();
    }
  }

  /** Adds text whose white space collapses, unless it is drawn as it was typed. */
  #addWords(text: string): void {
    if (this.#hiddenBy) return;
    if (this.#isPreformatted || this.#reader.dialect.isLiteral) {
      this.#write(text);
      return;
    }
    const [, before, words, after] = /^( ?)(.*?)( ?)$/s.exec(
      text.replace(/[ \t\n\f\r]+/g, " "),
    ) as RegExpExecArray;
    if (before && !this.#isAtLineStart) this.#owed = " ";
    this.#write(words);
    if (after) this.#owed = " ";
  }

  #breakLine(): void {
    if (!this.#isAtLineStart) this.#write("\n", false);
  }

  #write(text: string, keepsSpace = true): void {
    if (text === "" || this.#hiddenBy) return;
    this.#texts.push(keepsSpace ? this.#owed + text : text);
    this.#owed = "";
    this.#isAtLineStart = text.endsWith("\n");
  }
}
