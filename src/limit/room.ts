// What is left of caps that add up, as the parts of a result are taken from them one by one.

import type { Unit } from "../measure/unit.ts";
import { sizeBetween } from "../measure/walk.ts";
import type { WidthRule } from "../measure/width-rule.ts";
import type { Cap } from "./reach.ts";

export class Room {
  readonly #unit: Unit;
  readonly #rule: WidthRule;
  readonly #next: Room | undefined;
  #left: number;

  /** The room of `cap` and those after it, beside `marker`. */
  constructor({ unit, most, next }: Cap, rule: WidthRule, marker: string) {
    this.#unit = unit;
    this.#rule = rule;
    this.#next = next && new Room(next, rule, marker);
    this.#left = most - sizeBetween(marker, 0, marker.length, unit, rule);
  }

  /** Takes the cluster from `start` to `end`, if every unit has room for it. */
  take(text: string, start: number, end: number): boolean {
    const size = this.#unit === "graphemes" ? 1 : sizeBetween(text, start, end, this.#unit, this.#rule);
    if (size > this.#left || this.#next?.take(text, start, end) === false) return false;
    this.#left -= size;
    return true;
  }
}
