// The inline markup of a text, as ranges of it.

import { countBelow } from "../../data/sorted.ts";

/** Markup that can be closed at a cut and opened again. A `"codeBlock"` is Discord's, inside a line. */
const WRAPS = ["emphasis", "strong", "underline", "strike", "spoiler", "code", "codeBlock"] as const;

export type WrapKind = (typeof WRAPS)[number];

/** Markup that is whole or absent. A `"token"` is text to Markdown, but means something to a chat: a mention, say. */
type AtomKind = "link" | "url" | "escape" | "entity" | "break" | "tag" | "comment" | "formula" | "token";

export interface Mark {
  readonly kind: WrapKind | AtomKind;
  readonly start: number;
  readonly end: number;
  /** What lies between its markers; of a link, its label. */
  readonly contentStart: number;
  readonly contentEnd: number;
  /** Where it leads, as it was written. */
  readonly target?: string | undefined;
  /** Of a link by reference, the `inlineEnd` of its definition. */
  readonly inlineEnd?: string | undefined;
}

/** Where a link by reference leads, as it was written. */
export interface Definition {
  readonly label: string;
  readonly target: string;
  /** What would follow the link's own label if it were written inline, as in `](/a "b")`. */
  readonly inlineEnd: string;
}

/** Gives the definition of a link's label, if the text has one. */
export type LookUp = (label: string) => Definition | undefined;

/** Gives the marks in the text of a paragraph, in the order of their starts. Those after `until` may be missing. */
export type ReadInline = (text: string, lookUp?: LookUp, until?: number) => readonly Mark[];

/** A mark with `before` code units of marker at its start, and `after` at its end. */
export function toMark(
  kind: Mark["kind"],
  start: number,
  end: number,
  before = 0,
  after: number = before,
  target?: string,
  inlineEnd?: string,
): Mark {
  return { kind, start, end, contentStart: start + before, contentEnd: end - after, target, inlineEnd };
}

/** Orders marks by their starts; of two that nest, the outer first. */
export const byPlace = (a: Mark, b: Mark): number => a.start - b.start || b.end - a.end;

export const isWrap = ({ kind }: Mark): boolean => WRAPS.includes(kind as WrapKind);

export const isImage = ({ kind, start, contentStart }: Mark): boolean =>
  kind === "link" && contentStart - start === "![".length;

export const isBareUrl = ({ kind, start, contentStart }: Mark): boolean =>
  kind === "url" && start === contentStart;

export const isCode = ({ kind }: Mark): boolean => kind === "code" || kind === "codeBlock";

interface Index {
  readonly all: readonly Mark[];
  readonly starts: readonly number[];
  /** For each mark, the index of the last before it that is still open at its start, or -1. */
  readonly outers: readonly number[];
}

function toIndex(all: readonly Mark[]): Index {
  const outers: number[] = [];
  for (const { start } of all) {
    let outer = outers.length - 1;
    while (outer >= 0 && all[outer].end <= start) outer = outers[outer];
    outers.push(outer);
  }
  return { all, starts: all.map(({ start }) => start), outers };
}

/** Finds marks by place, in time that grows only with those found. */
export class Marks {
  readonly #read: () => readonly Mark[];
  #index: Index | undefined;

  /** `read` is called when the marks are first needed. Most paragraphs are never cut, and so never read. */
  constructor(read: () => readonly Mark[]) {
    this.#read = read;
  }

  static of(marks: readonly Mark[]): Marks {
    return new Marks(() => marks);
  }

  /** In the order of `byPlace`. */
  get all(): readonly Mark[] {
    return this.#load().all;
  }

  /** The marks that `offset` is strictly inside, the outermost first. */
  around(offset: number): Mark[] {
    if (offset === 0) return [];
    const { all, starts, outers } = this.#load();
    const found: Mark[] = [];
    for (let index = countBelow(starts, offset) - 1; index >= 0; index = outers[index])
      if (all[index].end > offset) found.push(all[index]);
    return found.reverse();
  }

  /** The marks that start from `start` up to before `end`. */
  startingIn(start: number, end: number): Mark[] {
    const { all, starts } = this.#load();
    return all.slice(countBelow(starts, start), countBelow(starts, end));
  }

  #load(): Index {
    this.#index ??= toIndex(this.#read());
    return this.#index;
  }
}
