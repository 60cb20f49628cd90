// The numbers that a reader sees in ordered lists, so that a list can go on counting in another piece.

import { countBelow } from "../data/sorted.ts";
import type { Stack } from "./stack.ts";
import { attributeOf, type Tag } from "./tokenizer.ts";
import { HIDDEN } from "./traits.ts";

/** The elements that own the items inside them. */
export const LISTS: readonly string[] = ["ol", "ul", "menu"];

/** Read as the HTML Standard reads an integer: what follows the digits is ignored. */
function integerOf({ attributes }: Tag, name: string): number | undefined {
  const value = Number.parseInt(attributeOf(attributes, name) ?? "", 10);
  return Number.isSafeInteger(value) ? value : undefined;
}

const isReversed = ({ attributes }: Tag): boolean => attributeOf(attributes, "reversed") !== undefined;

/** Whether a list counts down from the number of its items, of which a piece has only some. */
const isCountdown = (list: Tag): boolean => isReversed(list) && integerOf(list, "start") === undefined;

interface Items {
  /** Where the start tag of each ends. */
  readonly offsets: number[];
  /** The number of each. Until an attribute gives one, it is counted from 0. */
  readonly numbers: number[];
  /** How many items come before the first whose number follows from an attribute. */
  unanchored: number;
}

export class ListNumbers {
  /** By where the tag of each list ends. */
  readonly #lists = new Map<number, Items>();
  readonly #countdowns: Tag[] = [];
  readonly #countdownEnds: number[] = [];

  /** To be called when the element of `tag` has just opened. */
  note(stack: Stack, tag: Tag): void {
    if (stack.top.name === "li") this.#addItem(stack, tag);
    if (stack.top.name === "ol" && isCountdown(tag)) {
      this.#countdowns.push(tag);
      this.#countdownEnds.push(tag.end);
    }
  }

  #addItem(stack: Stack, item: Tag): void {
    const depth = Math.max(0, ...LISTS.map((name) => stack.depthOf(name)));
    const { name, tag: list } = stack.at(depth);
    if (name !== "ol" || !list || stack.top.inherited & HIDDEN) return;
    const items = this.#lists.get(list.end) ?? { offsets: [], numbers: [], unanchored: 0 };
    this.#lists.set(list.end, items);

    const { offsets, numbers } = items;
    const count = numbers.length;
    const given = integerOf(item, "value") ?? (count === 0 ? integerOf(list, "start") : undefined);
    if (given === undefined && items.unanchored === count) items.unanchored++;
    offsets.push(item.end);
    numbers.push(given ?? (count === 0 ? 0 : numbers[count - 1] + (isReversed(list) ? -1 : 1)));
  }

  /**
   * The `start` that `list` needs in a piece that has only its items from `offset` on.
   * `undefined` if it counts rightly as it is written.
   */
  startFrom(list: Tag, offset: number): number | undefined {
    const items = this.#lists.get(list.end);
    const index = countBelow(items?.offsets ?? [], offset);
    if (!items || index === items.offsets.length) return undefined;
    if (index === 0 && !isCountdown(list)) return undefined;
    const origin = isCountdown(list) ? items.offsets.length : 1;
    return items.numbers[index] + (index < items.unanchored ? origin : 0);
  }

  /** The lists that count down from the number of their items, and whose tags are in a range, each with its `start`. */
  *countdownsBetween(from: number, to: number): Generator<[list: Tag, start: number]> {
    const ends = this.#countdownEnds;
    for (let index = countBelow(ends, from + 1); ends[index] <= to; index++) {
      const list = this.#countdowns[index];
      const start = this.startFrom(list, 0);
      if (start !== undefined) yield [list, start];
    }
  }
}
