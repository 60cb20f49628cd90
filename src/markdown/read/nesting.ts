// The elements that are open at each place in the text of a leaf.

import { countBelow } from "../../data/sorted.ts";
import { afterTag, FORMATTING, findOpen, isBareName, type OpenElement, openAt } from "./elements.ts";
import { isEndTag, LET_THROUGH, nameOf } from "./html.ts";
import type { Block, Leaf } from "./leaf.ts";
import { isImage, type Mark } from "./marks.ts";

/** In code units. A summary of several blocks that is longer is not repeated. */
const MAX_SUMMARY = 1000;

/** GitHub escapes these wherever they stand (GFM spec, 6.11). */
const FILTERED = /^(?:iframe|noembed|noframes|plaintext|script|style|textarea|title|xmp)$/;

/** The tags of a leaf, and a test of whether some renderer would take one for an element. */
function findTags({ block, text }: Leaf, marks: readonly Mark[]) {
  const sourceOf = ({ start, end }: Mark) => text.slice(start, end);
  let imageEnd = 0;
  const tags = marks.filter((mark) => {
    if (isImage(mark)) imageEnd = Math.max(imageEnd, mark.end);
    return mark.kind === "tag" && mark.start >= imageEnd;
  });
  let ended: Set<string> | undefined;
  const isPaired = (name: string) => {
    ended ??= new Set(tags.map(sourceOf).filter(isEndTag).map(nameOf));
    return ended.has(name);
  };
  // In a paragraph `<String>` is none, but `<u>` and a pair are. In HTML it ends with the element that it is in.
  const isElement = (tag: string, start: number, open: OpenElement | undefined) => {
    if (LET_THROUGH.test(tag)) return true;
    const name = nameOf(tag);
    if (block.kind !== "html") return FORMATTING.test(name) || (isPaired(name) && !FILTERED.test(name));
    return !open || start === 0 || text[start - 1] === "\n" || !isBareName(tag) || isPaired(name);
  };
  return { tags, isElement };
}

export class Nesting {
  /** The ends of the tags, after a 0 for the start of the text. */
  readonly #offsets = [0];
  /** What is open from each of those on. */
  readonly #open: (OpenElement | undefined)[];
  /** What the leaves before have had of a summary that is still open. */
  readonly #summaryBefore: string | undefined;
  #summaryAfter: string | undefined;

  constructor(before?: OpenElement, summary?: string) {
    this.#open = [before];
    this.#summaryBefore = summary;
  }

  /** The innermost element that is open at `offset`. */
  at(offset: number): OpenElement | undefined {
    return this.#open[countBelow(this.#offsets, offset + 1) - 1];
  }

  /** The same, less those that a start tag at `offset` ends. A piece that starts there need not open them. */
  goingOnAt(offset: number): OpenElement | undefined {
    const next = this.startingAt(offset);
    return next ? next.outer : this.at(offset);
  }

  /** The element whose start tag is at `offset`. */
  startingAt(offset: number): OpenElement | undefined {
    const index = countBelow(this.#offsets, offset + 1);
    const next = this.#open[index];
    return next?.start === offset && this.#isStartOf(next, index) ? next : undefined;
  }

  /** Whether a start tag ends at `offset`, and its element has nothing in it yet. */
  isAfterStartTag(offset: number): boolean {
    const index = countBelow(this.#offsets, offset + 1) - 1;
    const element = this.#open[index];
    return element !== undefined && this.#offsets[index] === offset && this.#isStartOf(element, index);
  }

  /** Where `element`, which is open at `offset`, ends, if that is in this leaf and `within` so many code units of its start. */
  endOf({ depth, start }: OpenElement, offset: number, within: number): number | undefined {
    for (let index = countBelow(this.#offsets, offset + 1); this.#offsets[index] <= start + within; index++) {
      const open = this.#open[index];
      if (findOpen(open, (it) => it.depth <= depth)?.start !== start)
        return open && this.#isStartOf(open, index) ? open.start : this.#offsets[index];
    }
    return undefined;
  }

  /** Whether the tag that ends at the offset at `index` is the one that opened `element`. */
  #isStartOf({ start, tag }: OpenElement, index: number): boolean {
    return index > 0 && start + tag.length === this.#offsets[index];
  }

  /** That of the next leaf, which is in `block`, before its own tags are read. */
  next(block: Block): Nesting {
    const open = this.at(Infinity);
    return open ? new Nesting(openAt(block, open), this.#summaryAfter) : NO_NESTING;
  }

  /** That of the same leaf, with the tags among its `marks`. A summary is kept for its `details` if it `fits`. */
  read(
    leaf: Leaf,
    marks: () => readonly Mark[],
    fits: (summary: string, details: OpenElement) => boolean,
  ): Nesting {
    const { block, text, offset } = leaf;
    let open = this.#open[0];
    const isProse = block.kind === "paragraph" || block.kind === "heading";
    const hasTags = text.includes("<") && (isProse || block.kind === "html");
    if (!open && !hasTags) return NO_NESTING;

    const nesting = new Nesting(open, this.#summaryBefore);
    const summaryTo = (end: number) => {
      const summary = findOpen(open, ({ name }) => name === "summary");
      if (summary?.leaf.offset === offset) return text.slice(summary.start, end);
      const goesOn = summary && this.#summaryBefore && (isProse || block.kind === "html");
      return goesOn
        ? `${this.#summaryBefore}\n\n${block.open}${text.slice(0, end)}${block.close}`
        : undefined;
    };
    const { tags, isElement } = findTags(leaf, hasTags ? marks() : []);
    const origin = { block, offset };
    for (const { start, end } of tags) {
      const tag = text.slice(start, end);
      if (!isElement(tag, start, open)) continue;
      const summary = /^<\/summary/i.test(tag) ? summaryTo(end) : undefined;
      open = afterTag(open, tag, origin, start);
      if (summary && open?.name === "details" && !open.summary && fits(summary, open))
        open = { ...open, summary };
      nesting.#offsets.push(end);
      nesting.#open.push(open);
    }
    const summary = summaryTo(text.length);
    nesting.#summaryAfter = summary && summary.length <= MAX_SUMMARY ? summary : undefined;
    return nesting;
  }
}

export const NO_NESTING: Nesting = /* @__PURE__ */ new Nesting();
