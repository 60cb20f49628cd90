// Converts the offsets of spans to code units and back.

import { clusterEnd } from "../cluster/clusters.ts";
import { countBelow } from "../data/sorted.ts";
import { codePointAt, splitsPair, unitsIn } from "../data/utf16.ts";
import { type Unit, utf8Size } from "../measure/unit.ts";

export type OffsetUnit = Exclude<Unit, "width">;

export const OFFSET_UNITS: readonly OffsetUnit[] = ["codeUnits", "codePoints", "bytes", "graphemes"];

/** The offsets of one text. It is read only as far as it is asked about. */
export class Offsets {
  readonly #text: string;
  readonly #unit: OffsetUnit;
  // Each place where a span may start or end, in code units and in the unit.
  readonly #places = [0];
  readonly #counts = [0];

  constructor(text: string, unit: OffsetUnit) {
    this.#text = text;
    this.#unit = unit;
  }

  /** `undefined` if `offset` is past the text's end or inside a code point. */
  toCodeUnits(offset: number): number | undefined {
    if (this.#unit === "codeUnits")
      return offset > this.#text.length || splitsPair(this.#text, offset) ? undefined : offset;
    const index = this.#indexOf(this.#counts, offset);
    return this.#counts[index] === offset ? this.#places[index] : undefined;
  }

  fromCodeUnits(place: number): number {
    return this.#unit === "codeUnits" ? place : this.#counts[this.#indexOf(this.#places, place)];
  }

  /** The index of the first of `values`, the places or the counts, that is `value` or more. */
  #indexOf(values: readonly number[], value: number): number {
    const text = this.#text;
    for (let last = values.length - 1; values[last] < value && this.#places[last] < text.length; last++) {
      const place = this.#places[last];
      const codePoint = codePointAt(text, place);
      this.#places.push(this.#unit === "graphemes" ? clusterEnd(text, place) : place + unitsIn(codePoint));
      this.#counts.push(this.#counts[last] + (this.#unit === "bytes" ? utf8Size(codePoint) : 1));
    }
    return countBelow(values, value);
  }
}
