// Collects the text that Markdown shows.

import { readCells } from "../github/lines.ts";
import {
  afterTag,
  findOpen,
  isBareName,
  isBlockTag,
  listOpen,
  type OpenElement,
  openAt,
} from "../read/elements.ts";
import { isEndTag, LET_THROUGH, nameOf, readHtml } from "../read/html.ts";
import type { Leaf } from "../read/leaf.ts";
import { isBareUrl, isCode, isImage, isWrap, type Mark } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import { TASK_BOX } from "../read/tokens.ts";
import { decodeEntity } from "./entities.ts";

const HIDDEN_SPOILER = "▮▮▮";

export class PlainText {
  readonly #reader: Reader;
  readonly #texts: string[] = [];
  /** What stands before the next text, if any follows. */
  #owed = "";
  #isAtLineStart = true;
  readonly #markdown: string;
  /** For each name, where its last end tag is. */
  #lastEndTags: Map<string, number> | undefined;
  #element: OpenElement | undefined;
  #isHidden = false;
  #isPreformatted = false;
  #last: Leaf | undefined;
  /** The columns of the table that is being read. A row's further cells are not drawn. */
  #columns = 0;

  constructor(markdown: string, reader: Reader) {
    this.#markdown = markdown;
    this.#reader = reader;
  }

  get text(): string {
    return this.#texts.join("").trim();
  }

  add(leaf: Leaf): void {
    const { block, text, breaks } = leaf;
    const last = this.#last;
    this.#last = leaf;
    if (this.#element) this.#enter(leaf);
    if (block.kind === "code" && block === last?.block) this.#write("\n".repeat(Math.max(0, breaks - 1)));
    else if (breaks > 0) this.#breakLine();

    if (block.kind === "code") {
      this.#write(`${text}\n`);
    } else if (block.kind === "html") {
      this.#addHtml(text);
    } else if (block.kind === "table") {
      const cells = readCells(text.split("\n")[0]);
      if (block !== last?.block) this.#columns = cells.length;
      for (const cell of cells.slice(0, this.#columns)) {
        this.#addInline(cell.replace(/\\([\\|])/g, (found, sign) => (sign === "|" ? sign : found)));
        this.#enter(leaf);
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
      if (start < done || kind === "token" || isBareUrl(mark)) continue;
      closeUpTo(start);
      this.#addWords(text.slice(done, start));
      const showsContent =
        kind === "link" ? !isImage(mark) : isWrap(mark) && !isCode(mark) && kind !== "spoiler";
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
    else if (kind === "tag" && LET_THROUGH.test(content)) this.#addTag(content);
    else if (kind === "tag" || kind === "url" || kind === "formula") this.#addWords(content);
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
    for (const { kind, start, end } of readHtml(html)) {
      const markup = html.slice(start, end);
      if (kind === "token" || (kind === "tag" && this.#isText(markup))) continue;
      this.#addWords(html.slice(done, start));
      if (kind === "entity") this.#addWords(decodeEntity(markup));
      else if (kind === "tag") this.#addTag(markup);
      done = end;
    }
    this.#addWords(html.slice(done));
  }

  /** Whether what starts like a tag in a block of HTML is half of one, or a placeholder such as `<filename>`. */
  #isText(tag: string): boolean {
    return !tag.endsWith(">") || (isBareName(tag) && this.#lastEndTag(nameOf(tag)) < 0);
  }

  #addTag(tag: string): void {
    const name = nameOf(tag);
    const wasHidden = this.#isHidden;
    this.#setElement(afterTag(this.#element, tag, this.#last as Leaf, 0));
    if (wasHidden && isEndTag(tag)) return;
    if (name === "br") this.#write("\n", false);
    else if (isBlockTag(tag, name)) this.#breakLine();
  }

  /** An element that is never closed hides nothing after its own block. */
  #enter({ block, offset }: Leaf): void {
    const element = openAt(block, this.#element);
    const unclosed = listOpen(element).find(
      ({ name, isUnseen }) => isUnseen && this.#lastEndTag(name) < offset,
    );
    this.#setElement(unclosed ? unclosed.outer : element);
  }

  #lastEndTag(name: string): number {
    const entry = ({ 0: tag, index }: RegExpExecArray) => [nameOf(tag), index] as const;
    this.#lastEndTags ??= new Map(Array.from(this.#markdown.matchAll(/<\/[a-z][^\s/<>]*/gi), entry));
    return this.#lastEndTags.get(name) ?? -1;
  }

  #setElement(element: OpenElement | undefined): void {
    this.#element = element;
    this.#isHidden = findOpen(element, ({ isUnseen }) => isUnseen) !== undefined;
    this.#isPreformatted = findOpen(element, ({ name }) => name === "pre") !== undefined;
  }

  /** Adds text whose white space collapses, unless it is drawn as it was typed. */
  #addWords(text: string): void {
    if (this.#isHidden) return;
    if (this.#isPreformatted || this.#reader.dialect.isLiteral) {
      this.#write(text);
      return;
    }
    const collapsed = text.replace(/[ \t\n\f\r]{2,}|[\t\n\f\r]/g, " ");
    const [before, after] = [collapsed.startsWith(" "), collapsed.length > 1 && collapsed.endsWith(" ")];
    if (before && !this.#isAtLineStart) this.#owed = " ";
    this.#write(collapsed.slice(Number(before), collapsed.length - Number(after)));
    if (after) this.#owed = " ";
  }

  #breakLine(): void {
    if (!this.#isAtLineStart) this.#write("\n", false);
  }

  #write(text: string, keepsSpace = true): void {
    if (text === "" || this.#isHidden) return;
    this.#texts.push(keepsSpace ? this.#owed + text : text);
    this.#owed = "";
    this.#isAtLineStart = text.endsWith("\n");
  }
}
