// Fills the backlog from the reader, and empties it as pieces are cut.

import type { Bounds } from "../../limit/limit.ts";
import { gallop } from "../../limit/search.ts";
import type { Editor } from "../edit/editor.ts";
import { MAY_NEED_EDITS } from "../edit/prose.ts";
import { isEndTag } from "../read/html.ts";
import { isWrap } from "../read/marks.ts";
import { matchAt } from "../read/match.ts";
import type { Reader } from "../read/reader.ts";
import { endOf, type Part, type Place, type Rest, restFrom } from "../write/part.ts";
import { Writer } from "../write/writer.ts";
import { isTryWithin, Passage, passageEnd, skipSpace } from "./passage.ts";

const REST_OF_LABEL = /[^[\]]{0,999}\](?:\[[^[\]]{0,999}\]|\([^\s()]*\))?/y;

/** How many parts are read at once. Each piece copies the list of them, and one line may release any number. */
const BATCH = 256;

export class Backlog {
  readonly reader: Reader;
  readonly #editor: Editor;
  readonly #bounds: Bounds;
  #parts: Part[] = [];
  #from = 0;
  #begun: Rest["begun"] = [];
  /** Where in the whole text the last leaf that was read ends. */
  #pulledTo = 0;
  #writer: Writer | undefined;
  /** How many parts are known to fit in the next piece. */
  #fitting = 0;
  /** How many did in the last, which is a good guess. */
  #fitted = 0;
  /** How many definitions the parts were made with. */
  #definitions = 0;

  constructor(editor: Editor) {
    this.reader = editor.room.reader;
    this.#editor = editor;
    this.#bounds = editor.room.bounds;
  }

  get isEmpty(): boolean {
    return this.#parts.length === 0;
  }

  get isLong(): boolean {
    return this.#parts.length > BATCH;
  }

  /** About how many code units it holds, with those that the reader has not given it yet. */
  get size(): number {
    return this.reader.offset - (this.isEmpty ? this.#pulledTo : this.#parts[0].offset + this.#from);
  }

  /** The writer of the next piece. There must be a part. */
  get writer(): Writer {
    this.#writer ??= new Writer(
      { parts: this.#parts, from: this.#from, begun: this.#begun },
      this.reader.dialect,
    );
    return this.#writer;
  }

  /** A copy that goes on with the leaves of `reader`. */
  fork(reader: Reader): Backlog {
    const fork = new Backlog(this.#editor.fork(reader));
    fork.#restart({ parts: this.#parts, from: this.#from, begun: this.#begun });
    fork.#definitions = this.#definitions;
    return fork;
  }

  /** Reads one more leaf. `false` if none is final. */
  pull(): boolean {
    const leaf = this.reader.peek();
    if (!leaf) return false;
    const wasEmpty = this.isEmpty;
    // The editor asks the caller's limit, and if that throws, the leaf is still there.
    this.#editor.addParts(leaf, this.#parts);
    this.reader.next();
    this.#pulledTo = leaf.offset + leaf.text.length;
    if (wasEmpty) this.#restart({ parts: this.#parts, from: 0, begun: this.#begun });
    return true;
  }

  /** Reads up to `offset`, or until it holds twice the parts. `false` if it runs out of final leaves first. */
  pullTo(offset: number): boolean {
    const most = 2 * this.#parts.length + BATCH;
    while (this.reader.offset < offset && this.#parts.length < most) if (!this.pull()) return false;
    return true;
  }

  /** Forgets all before `place`, which a piece has taken. */
  dropTo(place: Place): void {
    this.#fitted = this.#fitting;
    this.#restart(restFrom(this.writer.rest, place));
  }

  /** Has the reader wait for the definitions of the links before `end`, which a piece gives as brackets. */
  awaitDefinitions(end: Place): void {
    const { reader } = this;
    if (reader.isEnded || !this.#editor.room.hasMetUndefined) return;
    for (const [index, { block, text }] of this.#parts.slice(0, end.index + 1).entries()) {
      if (block.kind === "code" || block.kind === "html") continue;
      const offset = index === end.index ? end.offset : text.length;
      // Brackets are text until they are defined, so the cut may be between them.
      const given =
        text.slice(index === 0 ? this.#from : 0, offset) + (matchAt(REST_OF_LABEL, text, offset) ?? "");
      if (MAY_NEED_EDITS.test(given))
        reader.dialect.readInline(given, (label) => reader.lookUpOrAwait(label));
    }
  }

  /** Writes inline the links whose definitions have arrived since their parts were made. */
  revise(): void {
    const count = this.#editor.room.hasMetUndefined ? this.reader.countDefinitions() : this.#definitions;
    if (count === this.#definitions) return;
    this.#definitions = count;
    const parts = this.#parts.map((part, index) => this.#editor.revise(part, index === 0 ? this.#from : 0));
    this.#restart({ parts, from: this.#from, begun: this.#begun });
  }

  /** How many parts fit whole in the next piece. */
  countFitting(): number {
    const parts = this.#parts;
    const fits = (count: number) =>
      // The text is measured first, so that one that is far too long is never written.
      fitsFrom(parts[count - 1].text, count === 1 ? this.#from : 0, this.#bounds) &&
      isTryWithin(this.writer.sketch(endOf(parts, count - 1)), this.#bounds);
    const move = (count: number, steps: number) =>
      count < parts.length ? Math.min(parts.length, count + steps) : undefined;
    const guess = Math.min(this.#fitted, parts.length);
    this.#fitting = gallop(guess > this.#fitting && fits(guess) ? guess : this.#fitting, move, fits);
    return this.#fitting;
  }

  /**
   * `undefined` if too little has been read. The passage does not depend on how much has been read beyond it, so a
   * stream gives the same pieces as a whole text.
   */
  passage(): Passage | undefined {
    const parts = this.#parts;
    const fitting = this.countFitting();
    if (parts.length === 0 || (fitting === parts.length && !this.reader.isDone)) return undefined;
    const index = Math.min(fitting, parts.length - 1);
    const offset = passageEnd(parts[index].text, index === 0 ? this.#from : 0, this.#bounds);
    return new Passage(this.writer.rest, { index, offset }, fitting);
  }

  #restart({ parts, from, begun }: Rest): void {
    let taken = 0;
    let start = from;
    for (; taken < parts.length; taken++, start = 0) {
      if (start > 0 || parts[taken].block.kind === "html") start = skipUnwritten(parts[taken], start);
      if (start === 0 || start < parts[taken].text.length) break;
    }
    this.#parts = parts.slice(taken);
    this.#from = start;
    this.#begun = begun;
    this.#writer = undefined;
    this.#fitting = 0;
  }
}

/** A caller's function reads all that it is given, so it gets the rest of a long paragraph only if that may fit. */
function fitsFrom(text: string, from: number, bounds: Bounds): boolean {
  return (
    (!bounds.accepts || passageEnd(text, from, bounds) === text.length) &&
    isTryWithin(text.slice(from), bounds)
  );
}

/** Passes what no piece may start with: white space, the halves of markers, and end tags, which the last piece wrote. */
function skipUnwritten(part: Part, from: number): number {
  const { text, marks, nesting } = part;
  const offset = skipSpace(part, from);
  for (const { contentStart, contentEnd, end } of marks.around(offset).filter(isWrap)) {
    if (offset >= contentEnd) return skipUnwritten(part, end);
    if (offset < contentStart) return skipUnwritten(part, contentStart);
  }
  const [tag] =
    text[offset] === "<" && isEndTag(text.slice(offset)) ? marks.startingIn(offset, offset + 1) : [];
  return tag && nesting.at(tag.end) !== nesting.at(offset) ? skipUnwritten(part, tag.end) : offset;
}
