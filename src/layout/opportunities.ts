// Where the lines of one paragraph may end.

import { type Boundary, PreferredCuts } from "../cut/boundary.ts";
import { advance, finish } from "../data/automaton.ts";
import { BREAK, HOLD, HOLDING, RELEASE, ROW_SHIFT } from "../data/step.ts";
import { codePointAt, stepBack, unitAt } from "../data/utf16.ts";
import { lineAutomaton } from "../segment/line-automaton.ts";

/** The tab, and the spaces other than the no-break ones. */
export function isBreakingSpace(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20 || unit === 0x09;
  return (
    unit === 0x1680 ||
    (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007) ||
    unit === 0x205f ||
    unit === 0x3000
  );
}

/** For each class, whether the state after it depends on the state before. After a letter or an ideograph it does not. */
let remembers: boolean[] | undefined;

function findRemembering(): boolean[] {
  const { steps, columns } = lineAutomaton();
  const found = new Array<boolean>(columns).fill(false);
  steps.forEach((step, index) => {
    found[index % columns] ||= (step ^ steps[index % columns]) >= HOLDING;
  });
  return found;
}

/** Whether the rules of UAX #14 would let a line end at `offset`, if the text on either side stood beside an ideograph. */
function suitsPunctuation(text: string, offset: number): boolean {
  const IDEOGRAPH = 0x4e00;
  const automaton = lineAutomaton();
  const allows = (own: number, before: number, after: number) =>
    // A caller's boundary may well be at one of these, in a path or a URL.
    "/\\|-+%$".includes(String.fromCodePoint(own)) ||
    (advance(automaton, advance(automaton, 0, before), after) & (BREAK | HOLD)) > 0;
  let end = offset;
  let next = offset;
  while (end > 1 && isBreakingSpace(unitAt(text, end - 1))) end--;
  while (next < text.length - 1 && isBreakingSpace(unitAt(text, next))) next++;
  const last = codePointAt(text, stepBack(text, end));
  const first = codePointAt(text, next);
  return allows(last, last, IDEOGRAPH) && allows(first, IDEOGRAPH, first);
}

/** Reads only near the ends of lines, which spares most of the text and any array of its length. */
export class Opportunities {
  readonly #text: string;
  readonly #further: PreferredCuts | undefined;
  readonly #instead: PreferredCuts | undefined;
  /** A place that no later line starts before, and the automaton's step there. */
  #known = 0;
  #knownStep = 0;

  constructor(text: string, boundary: Boundary | undefined, breakAt: Boundary | undefined) {
    this.#text = text;
    this.#further = boundary && new PreferredCuts(text, boundary);
    this.#instead = breakAt && new PreferredCuts(text, breakAt);
  }

  /** Those above `from` and up to `to`, rising, for the line at `start`. Some are inside a cluster. */
  between(start: number, from: number, to: number): number[] {
    const text = this.#text;
    const found = this.#instead ? this.#instead.between(from, to) : this.#byRules(start, from, to);
    if (to === text.length) found.push(to);
    if (!this.#further) return found;
    // All the offsets in a run of spaces end a line alike, so only the first needs judging.
    const further = this.#further
      .between(from, to)
      .filter(
        (offset, index, all) =>
          !(all[index - 1] === offset - 1 && isBreakingSpace(unitAt(text, offset - 1))) &&
          suitsPunctuation(text, offset),
      );
    return found.concat(further).sort((a, b) => a - b);
  }

  #byRules(start: number, from: number, to: number): number[] {
    const text = this.#text;
    const length = text.length;
    const automaton = lineAutomaton();
    const { classes, steps } = automaton;
    remembers ??= findRemembering();
    let offset = from;
    while (
      offset > this.#known &&
      (remembers[classes[unitAt(text, offset)]] || (unitAt(text, offset) & 0xf800) === 0xd800)
    )
      offset--;

    const found: number[] = [];
    let step = offset === this.#known ? this.#knownStep : 0;
    let held = 0;
    while (offset < length && (offset <= to || (step & HOLDING && held > from && held <= to))) {
      const codePoint = String.prototype.codePointAt.call(text, offset) as number;
      if (offset <= start) {
        this.#known = offset;
        this.#knownStep = step;
      }
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      if (step & RELEASE && held > from && held <= to) found.push(held);
      if (step & HOLD) held = offset;
      if (step & BREAK && offset > from && offset <= to) found.push(offset);
      offset += codePoint > 0xffff ? 2 : 1;
    }
    if (offset === length && finish(automaton, step) & RELEASE && held > from && held <= to) found.push(held);
    return found;
  }
}
