// The elements that are open at one point of a page, and the formatting that waits to be opened again.
// Every question takes constant time, however deep the page is.

import type { Tag } from "./tokenizer.ts";
import {
  BLOCK,
  FOREIGN,
  FORMATTING,
  HIDDEN,
  MARKER,
  OPAQUE,
  PREFORMATTED,
  SCOPE,
  SPECIAL,
  TABLE_PART,
  VOID,
} from "./traits.ts";

/** An open element. Through `parent` it is the whole stack as it was then, so a reader can keep it for nothing. */
export interface Element {
  /** In lower case; a foreign one's has `svg/` or `math/` before it. */
  readonly name: string;
  /** `undefined` if it was only implied. */
  readonly tag: Tag | undefined;
  readonly traits: number;
  /** Whether it or an element around it is `HIDDEN`, `PREFORMATTED` or `OPAQUE`. */
  readonly inherited: number;
  readonly parent: Element | undefined;
  readonly depth: number;
  /** The next open element of its name. */
  readonly namesake: Element | undefined;
  /** The formatting that was in force outside it, if it is a `MARKER`. Any other would only keep the list in memory. */
  readonly outerFormatting: readonly Tag[];
  /** How many `SPECIAL` elements are open. */
  readonly specials: number;
  // The depth of the nearest element of each kind, which may be this one.
  readonly scopeDepth: number;
  readonly specialDepth: number;
  readonly itemScopeDepth: number;
  readonly htmlDepth: number;
  readonly tablePartDepth: number;
}

/** So many unclosed formatting elements are opened again, hidden ones before others. A browser has no such limit, and takes quadratic time. */
const MOST_FORMATTING = 32;
/** A browser gives up on a misnested end tag after so many blocks. */
const MOST_BLOCKS = 8;
/** How many equal formatting elements a browser opens again, and how many it carries into a block. */
const MOST_REPEATS = 3;

const NO_FORMATTING: readonly Tag[] = [];

/** Whether text in it is moved out, to before its table. */
export function holdsOnlyTableParts({ name, traits }: Element): boolean {
  return name === "table" || (traits & (TABLE_PART | MARKER)) === TABLE_PART;
}

/** Which of `formatting` must go to make room for `tag`, or -1. */
function surplusIndex(formatting: readonly Tag[], { source }: Tag): number {
  let first = -1;
  let equals = 0;
  for (let index = 0; index < formatting.length; index++) {
    if (formatting[index].source === source && equals++ === 0) first = index;
  }
  if (equals >= MOST_REPEATS) return first;
  return formatting.length < MOST_FORMATTING
    ? -1
    : Math.max(
        0,
        formatting.findIndex(({ isHidden }) => !isHidden),
      );
}

export class Stack {
  /** Stands for what the HTML is put into. */
  top: Element = {
    name: "",
    tag: undefined,
    traits: 0,
    inherited: 0,
    parent: undefined,
    depth: 0,
    namesake: undefined,
    outerFormatting: NO_FORMATTING,
    specials: 0,
    scopeDepth: 0,
    specialDepth: 0,
    itemScopeDepth: 0,
    htmlDepth: 0,
    tablePartDepth: 0,
  };
  /** The standard's "active formatting elements" since the last marker. Replaced, never changed. */
  formatting: readonly Tag[] = NO_FORMATTING;
  /** How many elements have been opened, or opened again. */
  opened = 0;
  /** How many attributes their tags have had. */
  attributes = 0;
  readonly #elements = [this.top];
  readonly #innermost = new Map<string, Element | undefined>();
  readonly #onBlockEdge: (element: Element) => void;

  constructor(onBlockEdge: (element: Element) => void) {
    this.#onBlockEdge = onBlockEdge;
  }

  at(depth: number): Element {
    return this.#elements[depth];
  }

  /** The depth of the innermost element of that name, or -1. */
  depthOf(name: string): number {
    return this.#innermost.get(name)?.depth ?? -1;
  }

  /** What text, or an element that is no part of a table, inherits here. */
  get inherited(): number {
    const { top } = this;
    if (top.inherited === 0 || !holdsOnlyTableParts(top)) return top.inherited;
    return this.at(Math.max(this.depthOf("table") - 1, this.depthOf("template"))).inherited;
  }

  open(name: string, traits: number, tag?: Tag): void {
    this.#push(name, traits, tag);
    if (tag) this.attributes += tag.attributes.length / 2;
    if (traits & BLOCK) this.#onBlockEdge(this.top);
    if (traits & VOID) this.#pop();
    else if (traits & FORMATTING && tag) this.#remember(tag);
  }

  /** Closes the element at `depth`, and all inside it. */
  close(depth: number): void {
    while (this.top.depth >= depth) {
      if (this.top.traits & BLOCK) this.#onBlockEdge(this.top);
      this.#pop();
    }
  }

  /** "Reconstruct the active formatting elements". */
  reopenFormatting(): void {
    const { formatting } = this;
    let index = formatting.length;
    while (index > 0 && this.#depthOfTag(formatting[index - 1]) < 0) index--;
    for (; index < formatting.length; index++) {
      const tag = formatting[index];
      this.#push(tag.name, tag.traits, tag);
    }
  }

  /** What the "adoption agency algorithm" leaves open. `false` if no such formatting is in force. */
  closeFormatting(name: string): boolean {
    const { formatting, top } = this;
    let index = formatting.length - 1;
    if (top.name === name && index >= 0 && top.tag === formatting[index]) {
      this.formatting = formatting.slice(0, index);
      this.#pop();
      return true;
    }
    if (top.name === name && !formatting.includes(top.tag as Tag)) return false;
    while (index >= 0 && formatting[index].name !== name) index--;
    if (index < 0) return false;

    const depth = this.#depthOfTag(formatting[index]);
    if (depth >= 0) {
      if (depth < top.scopeDepth || top.specials - this.at(depth).specials >= MOST_BLOCKS) return true;
      this.close(Math.max(depth, top.specialDepth + 1));
      this.#closeAroundBlocks(depth);
    }
    this.forget(formatting[index]);
    return true;
  }

  forget(tag: Tag | undefined): void {
    this.formatting = this.formatting.filter((other) => other !== tag);
  }

  /** The blocks inside the element at `depth` stay open, with the formatting just around each. */
  #closeAroundBlocks(depth: number): void {
    const kept: Element[] = [];
    for (let distance = 0; this.top.depth >= depth; this.#pop()) {
      const { top } = this;
      distance = top.traits & SPECIAL ? 0 : distance + 1;
      if (distance > MOST_REPEATS) this.forget(top.tag);
      if (distance === 0 || (top.depth > depth && this.formatting.includes(top.tag as Tag))) kept.push(top);
    }
    for (const { name, traits, tag, inherited } of kept.reverse()) {
      this.#push(name, traits, tag);
      if (traits & BLOCK && inherited & HIDDEN) this.#onBlockEdge(this.top);
    }
  }

  #remember(tag: Tag): void {
    const { formatting } = this;
    const dropped = formatting.length < MOST_REPEATS ? -1 : surplusIndex(formatting, tag);
    // Unlike a push or a spread, `concat` leaves no spare room in a list that each run of text may keep.
    if (dropped >= 0)
      this.formatting = formatting.slice(0, dropped).concat(formatting.slice(dropped + 1), [tag]);
    else this.formatting = formatting.length === 0 ? [tag] : formatting.concat([tag]);
  }

  /** Where a tag of `formatting` is open, or -1. */
  #depthOfTag(tag: Tag): number {
    let element = this.#innermost.get(tag.name);
    for (let left = MOST_FORMATTING; element && left > 0; element = element.namesake, left--) {
      if (element.tag === tag) return element.depth;
    }
    return -1;
  }

  #push(name: string, traits: number, tag: Tag | undefined): void {
    const parent = this.top;
    const depth = parent.depth + 1;
    const own = traits | (tag?.isHidden ? HIDDEN : 0);
    const isSpecial = (traits & SPECIAL) !== 0;
    const stopsItems = isSpecial && name !== "p" && name !== "div" && name !== "address";
    const isTablePart = traits & TABLE_PART || name === "table" || name === "template";
    this.top = {
      name,
      tag,
      traits,
      inherited:
        (traits & TABLE_PART ? parent.inherited : this.inherited) | (own & (HIDDEN | PREFORMATTED | OPAQUE)),
      parent,
      depth,
      namesake: this.#innermost.get(name),
      outerFormatting: traits & MARKER ? this.formatting : NO_FORMATTING,
      specials: parent.specials + Number(isSpecial),
      scopeDepth: traits & SCOPE ? depth : parent.scopeDepth,
      specialDepth: isSpecial ? depth : parent.specialDepth,
      itemScopeDepth: stopsItems ? depth : parent.itemScopeDepth,
      htmlDepth: traits & FOREIGN ? parent.htmlDepth : depth,
      tablePartDepth: isTablePart ? depth : parent.tablePartDepth,
    };
    this.opened++;
    this.#elements.push(this.top);
    this.#innermost.set(name, this.top);
    if (traits & MARKER) this.formatting = [];
  }

  #pop(): void {
    const { name, traits, namesake, outerFormatting, parent } = this.top;
    // Setting is faster, but a stream of ever new names would fill the map.
    if (namesake || (traits & ~FOREIGN) !== 0) this.#innermost.set(name, namesake);
    else this.#innermost.delete(name);
    if (traits & MARKER) this.formatting = outerFormatting;
    this.#elements.pop();
    this.top = parent as Element;
  }
}

/** HTML that follows the end tag of an element. */
export interface Sequel {
  readonly after: Element;
  readonly html: string;
}

/** The end tags after which nothing of `top` and `formatting` is left, to take in what follows. */
export function endTags(top: Element, formatting: readonly Tag[], sequel?: Sequel): string {
  let tags = "";
  let waiting = formatting;
  for (let element = top; element.parent; element = element.parent) {
    const { name, tag, traits } = element;
    // The names of SVG keep their case, for those who read it as XML.
    if (tag) tags += `</${traits & FOREIGN ? tag.source.slice(0, tag.name.length) : name}>`;
    if (element === sequel?.after) tags += sequel.html;
    if (traits & MARKER) waiting = element.outerFormatting;
    else if (traits & FORMATTING) waiting = waiting.filter((other) => other !== tag);
  }
  return waiting.reduceRight((all, { name }) => `${all}</${name}>`, tags);
}
