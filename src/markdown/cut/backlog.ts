// Fills the backlog from the reader, and empties it as pieces are cut.

import { type Bounds, isWithin } from "../../limit/limit.ts";
import { gallop } from "../../limit/search.ts";
import type { Editor } from "../edit/editor.ts";
import { isWrap } from "../read/marks.ts";
import type { Reader } from "../read/reader.ts";
import { endOf, joinParts, type Part, type Place, type Rest, restFrom } from "../write/part.ts";
import { Writer } from "../write/writer.ts";
import { Passage, passageEnd, skipSpace } from "./passage.ts";

export class Backlog {
  readonly reader: Reader;
  readonly #editor: Editor;
  readonly #bounds: Bounds;
  #parts: Part[] = [];
  #from = 0;
  #begun: Rest["begun"] = [];
  #writer: Writer | undefined;
  /** How many parts are known to fit in the next piece. */
  #fitting = 0;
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

  /** About how many code units it holds. */
  get size(): number {
    return this.isEmpty ? 0 : this.reader.offset - this.#parts[0].offset - this.#from;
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
    // The editor asks the caller's limit, and if that throws, the leaf is still there.
    const parts = this.#editor.toParts(leaf);
    this.reader.next();
    for (const part of parts) {
      if (part.breaks > 0) this.#parts.push(part);
      else this.#join(part);
    }
    return true;
  }

  /** Forgets all before `place`, which a piece has taken. */
  dropTo(place: Place): void {
    this.#restart(restFrom(this.writer.rest, place));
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
      isWithin(parts[count - 1].text.slice(count === 1 ? this.#from : 0), this.#bounds) &&
      isWithin(this.writer.sketch(endOf(parts, count - 1)), this.#bounds);
    const move = (count: number, steps: number) =>
      count < parts.length ? Math.min(parts.length, count + steps) : undefined;
    this.#fitting = gallop(this.#fitting, move, fits);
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
    const { text, goesOn } = parts[index];
    const offset = passageEnd(text, index === 0 ? this.#from : 0, this.#bounds);
    return goesOn && offset === text.length
      ? undefined
      : new Passage(this.writer.rest, { index, offset }, fitting);
  }

  /** Adds more to the last part, and forgets what pieces have taken of it. */
  #join(more: Part): void {
    const parts = this.#parts;
    const last = parts.pop() as Part;
    // A mark that is still open stays whole, and one character before it shows that the part has begun.
    const needed = last.marks.around(this.#from)[0]?.start ?? this.#from;
    const taken = parts.length === 0 ? Math.max(0, needed - 1) : 0;
    parts.push(joinParts(last, more, taken));
    this.#restart({ parts, from: this.#from - taken, begun: this.#begun });
  }

  #restart(rest: Rest): void {
    const [first] = rest.parts;
    const from = first && rest.from > 0 ? skipUnwritten(first, rest.from) : 0;
    const isTaken = from > 0 && from === first.text.length && !first.goesOn;
    this.#parts = rest.parts.slice(Number(isTaken));
    this.#from = isTaken ? 0 : from;
    this.#begun = rest.begun;
    this.#writer = undefined;
    this.#fitting = 0;
  }
}

/** Passes the white space and the halves of markers that no piece may start with. */
function skipUnwritten(part: Part, from: number): number {
  const offset = skipSpace(part, from);
  for (const { contentStart, contentEnd, end } of part.marks.around(offset).filter(isWrap)) {
    if (offset >= contentEnd) return skipUnwritten(part, end);
    if (offset < contentStart) return skipUnwritten(part, contentStart);
  }
  return offset;
}
