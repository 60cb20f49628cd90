// Makes parts of leaves. What could not stand in any piece as it is, it rewrites, so that a cut never meets it.

import { clusterEnd } from "../../cluster/clusters.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { readCells, splitAtPipes } from "../github/lines.ts";
import { MAX_LANGUAGE, trimEnd } from "../read/blocks.ts";
import { type Block, countShared, type Leaf } from "../read/leaf.ts";
import { type Mark, Marks, toMark } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import { applyEdits, type Edit, inlineReferences, isLink, remove, Unlinker } from "./edits.ts";
import { staysWhenBare } from "./fragment.ts";
import { type Part, withText } from "./part.ts";
import { shortUnderline } from "./writer.ts";

/** One round writes references inline, one takes a link apart, and one the image in its label. */
const ROUNDS = 3;

/** The breaks that leave a blank line. */
const APART = 2;

const FENCE_LENGTH = 3;

const COMMENT = /<!--(?:-?>|[\s\S]*?(?:-->|$))/g;

/** A text that fits needs no edit but for a reference or a comment. */
const MAY_NEED_EDITS = /\](?!\([^\s()<\\]*\))|<!--/;

const NO_MARKS = /* @__PURE__ */ Marks.of([]);

const asBlock = (kind: Block["kind"], { containers }: Block): Block => ({
  kind,
  containers,
  open: "",
  reopen: "",
  close: "",
  indent: "",
});

export class Editor {
  readonly #reader: Reader;
  readonly #bounds: Bounds;
  /**
   * A preview may leave out what does not fit, and so rewrites less. What it does rewrite must not depend on the limit,
   * or a larger one could show less.
   */
  readonly #isPreview: boolean;
  /** The last part that was made, and the last leaf, which may have made none. */
  #part: Part | undefined;
  #leaf: Leaf | undefined;
  /** How the block of that leaf is written. A table's has its header as `reopen`. */
  #block: Block | undefined;
  /** The breaks before the next part, if it must stand apart from the last. */
  #owedBreaks = 0;
  #isInComment = false;
  #lineBreak = "\n";
  /** Whether brackets were met that a later definition could make a link. */
  hasMetUndefined = false;

  constructor(reader: Reader, bounds: Bounds, isPreview: boolean) {
    this.#reader = reader;
    this.#bounds = bounds;
    this.#isPreview = isPreview;
  }

  /** A copy that goes on with the leaves of `reader`. */
  fork(reader: Reader): Editor {
    const fork = new Editor(reader, this.#bounds, this.#isPreview);
    fork.#part = this.#part;
    fork.#leaf = this.#leaf;
    fork.#block = this.#block;
    fork.#owedBreaks = this.#owedBreaks;
    fork.#isInComment = this.#isInComment;
    fork.hasMetUndefined = this.hasMetUndefined;
    return fork;
  }

  toParts(leaf: Leaf): Part[] {
    const isFirst = leaf.block !== this.#leaf?.block;
    if (isFirst) this.#block = leaf.block;
    this.#lineBreak = leaf.lineBreak;
    const { text, breaks, goesOn, offset, lineBreak } = leaf;
    const block = this.#block as Block;
    const part = {
      block,
      text,
      breaks,
      goesOn,
      offset,
      lineBreak,
      source: leaf.block,
      unedited: text,
      isFirst,
      marks: NO_MARKS,
    };
    const parts = this.#edit(part).map((edited) => this.#place(edited));
    this.#leaf = leaf;
    return parts.filter((it) => it !== undefined);
  }

  /** `part` with the links from `from` on whose definitions have arrived since it was made. */
  revise(part: Part, from: number): Part {
    const { kind } = part.block;
    if (!part.text.includes("[")) return part;
    if (kind === "paragraph" || kind === "heading") return this.#editProse(part, from);
    return kind === "table" ? this.#editRow(part) : part;
  }

  /** A row as a paragraph of its cells. */
  rowAsText(part: Part): Part {
    const [row] = part.text.split("\n");
    const text =
      part.goesOn || part.breaks === 0 ? row : readCells(row).join(" ").trim().replaceAll("\\|", "|");
    return this.#editProse(
      { ...part, block: asBlock("paragraph", part.block), text: this.#asParagraph(text) },
      0,
    );
  }

  /** `part` with the label of `link` in its place. */
  unlink(part: Part, link: Mark): Part {
    const { dialect } = this.#reader;
    const edit = new Unlinker(part.text, part.marks.all, dialect).unlink(link, false);
    const text = this.#asParagraph(applyEdits(part.text, [edit]));
    return withText(part, text, Marks.of(dialect.readInline(text)));
  }

  #fits(text: string): boolean {
    return isWithin(this.#lineBreak === "\n" ? text : text.replaceAll("\n", this.#lineBreak), this.#bounds);
  }

  #edit(part: Part): Part[] {
    const { block, text } = part;
    if (part.isFirst && /^ *[`~]/.test(block.open)) return this.#editFence(part);
    if (block.kind === "code" || block.kind === "empty") return [part];
    if (block.kind === "rule") return [text === "" || this.#fits(text) ? part : { ...part, text: "___" }];
    if (block.kind === "html") return [this.#editHtml(part)];
    if (part.source.kind === "table") return [this.#editRow(part)];
    if (block.close === "" || this.#fits(text + block.close)) return [this.#editProse(part, 0)];
    return [this.#editProse({ ...part, block: { ...block, close: shortUnderline(block.close) } }, 0)];
  }

  /** Leaves out a part that is now blank, and keeps apart those that had something between them. */
  #place(part: Part): Part | undefined {
    const previous = this.#part;
    const { block } = part;
    const isGone =
      part.text === "" && part.breaks > 0 && !part.goesOn && /paragraph|heading|html/.test(block.kind);
    const opened = block.containers.slice(countShared(block.containers, previous?.block.containers ?? []));
    if (isGone && !opened.some(({ kind }) => kind === "item")) {
      this.#owedBreaks = APART;
      return undefined;
    }
    const hasChangedKind = previous?.source === part.source && previous.block !== block;
    // A blank line would end an item that has nothing in it yet.
    const fillsItem =
      previous?.block.kind === "empty" &&
      opened.length + previous.block.containers.length === block.containers.length;
    const breaks = fillsItem
      ? 1
      : part.breaks && Math.max(part.breaks, hasChangedKind ? APART : this.#owedBreaks);
    this.#part =
      isGone || breaks !== part.breaks
        ? { ...part, breaks, block: isGone ? asBlock("empty", block) : block }
        : part;
    this.#owedBreaks = 0;
    return this.#part;
  }

  #editProse(part: Part, from: number): Part {
    const { dialect } = this.#reader;
    let { text } = part;
    if (!this.#mayNeedEdits(text)) return withText(part, text, new Marks(() => dialect.readInline(text)));
    for (let round = 0; ; round++) {
      const marks = Marks.of(dialect.readInline(text, this.#lookUp));
      const edits = round < ROUNDS ? this.#findEdits(text, marks, from) : [];
      if (edits.length === 0) return withText(part, text, marks);
      text = applyEdits(text, edits);
      if (!part.goesOn) text = trimEnd(text);
      // What was edited may have left a blank line, or the marker of a block at the start of one.
      if (from === 0 && part.breaks > 0 && edits.some((edit) => edit.text[0] !== "]"))
        text = this.#asParagraph(text);
    }
  }

  #mayNeedEdits(text: string): boolean {
    return MAY_NEED_EDITS.test(text) || !(this.#isPreview || this.#fits(text));
  }

  readonly #lookUp = (label: string) => {
    const definition = this.#reader.lookUp(label);
    this.hasMetUndefined ||= !definition;
    return definition;
  };

  #findEdits(text: string, marks: Marks, from: number): Edit[] {
    const later = marks.startingIn(from, text.length);
    const references = inlineReferences(later);
    if (references.length > 0) return references;
    let unlinker: Unlinker | undefined;
    return later.flatMap((mark) => {
      if (mark.kind === "comment") return this.#keepsComment(text, mark) ? [] : [remove(mark)];
      if (this.#isPreview || !isLink(mark)) return [];
      const spoiler = marks.around(mark.start).some(staysWhenBare) ? "||" : "";
      if (this.#fits(spoiler + text.slice(mark.start, mark.end) + spoiler)) return [];
      unlinker ??= new Unlinker(text, marks.all, this.#reader.dialect);
      return [unlinker.unlink(mark, true)];
    });
  }

  #keepsComment(text: string, { start, end }: Mark): boolean {
    return !this.#isPreview && this.#fits(text.slice(start, end));
  }

  #asParagraph(text: string): string {
    const { dialect } = this.#reader;
    const lines = dialect.isLiteral ? text : text.replace(/^[ \t\n]+|\n[ \t]*(?=\n)/g, "");
    const markers = dialect.findBlockMarkers(lines).filter((at) => !/[<`]/.test(lines[at]));
    const escapes = markers.map((at) => ({ start: at, end: at, text: "\\" }));
    return applyEdits(lines, escapes);
  }

  /** Markdown is not read in HTML, but its tags, entities and URLs stay whole. */
  #editHtml(part: Part): Part {
    const { dialect } = this.#reader;
    // A very long comment comes in several leaves.
    const source = this.#isInComment ? `<!-- ${part.text}` : part.text;
    const comments = Array.from(source.matchAll(COMMENT), ({ 0: { length }, index }) =>
      toMark("comment", index, index + length),
    );
    const goesOn =
      part.goesOn && comments.some(({ end }) => end === source.length) && !source.endsWith("-->");
    const isPartial = ({ start, end }: Mark) =>
      (this.#isInComment && start === 0) || (goesOn && end === source.length);
    const edits = comments.filter((it) => isPartial(it) || !this.#keepsComment(source, it)).map(remove);
    this.#isInComment = goesOn;
    const text = edits.length > 0 ? applyEdits(source, edits).trim() : source;
    if (text !== part.text && text !== "" && text[0] !== "<" && part.breaks > 0)
      return this.#editProse(
        { ...part, block: asBlock("paragraph", part.block), text: this.#asParagraph(text) },
        0,
      );
    const readMarks = () =>
      dialect.readInline(text).filter(({ kind }) => /^(?:tag|comment|entity|url)$/.test(kind));
    return withText(part, text, new Marks(readMarks));
  }

  /** A row that cannot stand under its header becomes text, and so do all the rows of a header that cannot fit. */
  #editRow(part: Part): Part {
    const { block, isFirst } = part;
    const text = MAY_NEED_EDITS.test(part.text)
      ? splitAtPipes(part.text).map(this.#editCell).join("|")
      : part.text;
    const isWhole = block.kind === "table" && part.breaks > 0 && !part.goesOn;
    if (!isWhole || !(this.#isPreview || this.#fits(isFirst ? text : block.reopen + text))) {
      if (isFirst && block === this.#block) this.#block = asBlock("paragraph", block);
      return this.rowAsText({ ...part, text });
    }
    if (!isFirst || block !== part.source) return { ...part, text };
    this.#block = { ...block, reopen: `${text}\n` };
    return { ...part, text, block: this.#block };
  }

  readonly #editCell = (cell: string) => {
    if (!MAY_NEED_EDITS.test(cell)) return cell;
    const marks = this.#reader.dialect.readInline(cell, this.#lookUp);
    const comments = marks.filter((mark) => mark.kind === "comment" && !this.#keepsComment(cell, mark));
    return applyEdits(cell, [...inlineReferences(marks), ...comments.map(remove)]);
  };

  /** Of a first line that leaves no room for code, what follows the language becomes a line of code. */
  #editFence(part: Part): Part[] {
    const { block, text } = part;
    const [, run, language, rest] = /^ *(`+|~+)\s*(\S*)\s*(.*)/s.exec(block.open) as RegExpExecArray;
    const hasRoom = (open: string, marker: string) =>
      this.#fits(`${open}\n${text.slice(0, clusterEnd(text, 0)) || " "}\n${marker}`);
    const isLong = block.open.length > 2 * MAX_LANGUAGE;
    if (this.#isPreview ? !isLong : hasRoom(block.open.slice(0, -1), run)) return [part];

    const marker = run.length <= MAX_LANGUAGE ? run : run.slice(0, FENCE_LENGTH);
    // A name as short as the fence is not worth a line of its own.
    const keepsLanguage =
      language.length <= FENCE_LENGTH ||
      (language.length <= MAX_LANGUAGE && (this.#isPreview || hasRoom(marker + language, marker)));
    const open = `${marker}${keepsLanguage ? language : ""}\n`;
    const line = trimEnd(keepsLanguage ? rest : `${language} ${rest}`);
    this.#block = { ...block, kind: "code", open, reopen: open, close: `\n${marker}` };
    const first = { ...part, block: this.#block };
    if (line === "") return [first];
    const lineAsCode = { ...first, text: line, goesOn: false };
    return block.kind === "code" ? [lineAsCode, { ...first, breaks: 1, isFirst: false }] : [lineAsCode];
  }
}
