// Writes the markers of quotes and list items before the lines of one piece.

import { type Container, countShared, isFence } from "../read/leaf.ts";
import type { Part, Rest } from "./part.ts";

export class Margins {
  /** The containers that the piece leaves out. */
  readonly #dropped: readonly Container[];
  readonly #begun: readonly Container[];
  readonly #isLiteral: boolean;
  /** The marker of each container that the piece has opened. */
  readonly #markers = new Map<Container, string>();

  /** An item that began in an earlier piece gets no second marker, unless the piece starts with a fence in it. */
  constructor({ parts: [{ block }], begun }: Rest, isBare: boolean, isLiteral: boolean) {
    const isInFence = isFence(block);
    this.#begun = block.containers.slice(0, countShared(block.containers, begun));
    this.#dropped = isBare
      ? block.containers
      : this.#begun.filter(({ kind }) => kind === "item" && !isInFence);
    this.#isLiteral = isLiteral;
  }

  /** The containers that the piece has around `part`. */
  around({ block: { containers } }: Part): readonly Container[] {
    return this.#dropped.length === 0 ? containers : containers.filter((it) => !this.#dropped.includes(it));
  }

  /** The line breaks and blank lines between two parts. */
  between(previous: Part, part: Part): string {
    const { containers } = previous.block;
    const shared = countShared(containers, part.block.containers);
    // Without its own item, text would take in a "2. next" that follows it.
    const leavesItem =
      shared < containers.length && this.#dropped.includes(containers[containers.length - 1]);
    const blanks = Math.max(part.breaks - 1, Number(leavesItem));
    if (blanks === 0) return previous.lineBreak;
    const quoted = containers.slice(0, shared).filter((it) => !this.#dropped.includes(it));
    return (
      (previous.lineBreak + this.#beforeNothing(this.#margin(quoted))).repeat(blanks) + previous.lineBreak
    );
  }

  /** `text` with its margins. The containers that `previous` is not in are opened. */
  lay(text: string, part: Part, previous: Part | undefined): string {
    const { containers } = part.block;
    if (containers.length === 0)
      return part.lineBreak === "\n" ? text : text.replaceAll("\n", part.lineBreak);
    const shared = previous ? countShared(containers, previous.block.containers) : 0;
    let first = "";
    for (let depth = 0; depth < containers.length; depth++) {
      if (this.#dropped.includes(containers[depth])) continue;
      first += depth < shared ? this.#marginOf(containers[depth]) : this.#open(part, depth);
    }
    if (!text.includes("\n")) return text === "" ? this.#beforeNothing(first) : first + text;
    const margin = this.#margin(this.around(part));
    const lines = text.split("\n").map((line, index) => {
      const before = index === 0 ? first : margin;
      return line === "" ? this.#beforeNothing(before) : before + line;
    });
    return lines.join(part.lineBreak);
  }

  #open({ block: { kind, containers } }: Part, depth: number): string {
    const container = containers[depth];
    const parent: Container | undefined = containers[depth - 1];
    const { number, first } = container;
    let { marker } = container;
    // Its indentation was measured from an item that is not in this piece, or not on its line.
    if (parent && (this.#dropped.includes(parent) || this.#begun.includes(parent)))
      marker = marker.trimStart();
    const continuesList = first !== undefined && (!this.#markers.has(first) || this.#begun.includes(first));
    if (number !== undefined && continuesList) marker = marker.replace(/\d+/, String(number));
    // With nothing after it on its line, a marker counts as having one space.
    if (kind === "empty" && depth === containers.length - 1) marker = `${marker.trimEnd()} `;
    this.#markers.set(container, marker);
    return marker;
  }

  #margin(containers: readonly Container[]): string {
    return containers.reduce((margin, container) => margin + this.#marginOf(container), "");
  }

  #marginOf(container: Container): string {
    const marker = this.#markers.get(container) ?? container.marker;
    return container.margin === "spaces"
      ? " ".repeat(marker.length)
      : container.margin === "marker"
        ? marker
        : "";
  }

  #beforeNothing(margin: string): string {
    return this.#isLiteral ? margin : margin.trimEnd();
  }
}
