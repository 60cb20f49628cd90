// Reads a text into leaves, only as far as it is asked to and as the text has arrived.

import { copyOf } from "../../data/utf16.ts";
import type { BlockReader } from "./blocks.ts";
import type { Dialect } from "./dialect.ts";
import { toShownDefinition } from "./late-definition.ts";
import { type Block, isFence, type Leaf } from "./leaf.ts";
import { Lines } from "./lines.ts";
import type { Definition } from "./marks.ts";
import { withoutUnfinished } from "./unfinished.ts";

/** The start of a line says what block it is, and this much of it is enough. */
const LINE_START = 200;

/** Once so many labels wait for a definition, no more are kept, and every definition is shown. */
const MAX_AWAITED = 10_000;

/** Labels match whatever their case and spacing. */
const toKey = (label: string) => label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();

export class Reader {
  readonly dialect: Dialect;
  #lines = new Lines();
  #blocks: BlockReader;
  /** The next is the last. */
  #leaves: Leaf[] = [];
  #definitions = new Map<string, Definition>();
  /** The labels that pieces have given as brackets. A fork shares them. */
  #awaited = new Set<string>();
  /** What the text was refused for. Reading on would misread the rest, so it is thrown again. */
  #refusal: unknown;
  /** The reader that this is a fork of, which knows the earlier definitions. */
  #origin: Reader | undefined;
  /** Whether the unread text is known to hold no more definitions. */
  #hasLookedAhead = false;
  #foreseenLength = 0;
  #isCutShort = false;
  /** Whether the text has ended, and every line was read. */
  #isRead = false;
  /** A fence that the end of the text left open, and that may stay so. */
  unclosed: Block | undefined;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.#blocks = dialect.newBlockReader();
  }

  /** A reader of a text that is all there. */
  static of(text: string, dialect: Dialect): Reader {
    const reader = new Reader(dialect);
    reader.push(text);
    reader.end();
    return reader;
  }

  /** How much has been read. */
  get offset(): number {
    return this.#lines.offset + this.#lines.unfinished.length;
  }

  /** How much has arrived. */
  get received(): number {
    return this.offset + this.#lines.unread.length;
  }

  /** Whether all of the text has arrived. */
  get isEnded(): boolean {
    return this.#lines.isEnded;
  }

  /** The block that the next leaf may belong to. */
  get block(): Block | undefined {
    return this.#leaves[this.#leaves.length - 1]?.block ?? this.#blocks.block;
  }

  /** Whether there will be no more leaves. */
  get isDone(): boolean {
    return this.#isRead && this.#leaves.length === 0;
  }

  push(text: string): void {
    this.#lines.unread += text;
    this.#hasLookedAhead = false;
  }

  end(): void {
    this.#lines.isEnded = true;
    this.#hasLookedAhead = false;
  }

  /** The next leaf, or `undefined` if none is final. */
  peek(): Leaf | undefined {
    if (this.#refusal) throw this.#refusal;
    try {
      while (this.#leaves.length === 0 && this.#readLine());
    } catch (error) {
      this.#refusal = error;
      throw error;
    }
    return this.#leaves[this.#leaves.length - 1];
  }

  /** Takes what `peek` gives. */
  next(): Leaf | undefined {
    return this.peek() && this.#leaves.pop();
  }

  /** The first definition of `label` in all that has arrived. */
  lookUp(label: string): Definition | undefined {
    const key = toKey(label);
    if (!this.#find(key)) this.#lookAhead();
    return this.#find(key);
  }

  /** As `lookUp`, for a link that is in a piece. If its definition comes later, that becomes a leaf. */
  lookUpOrAwait(label: string): Definition | undefined {
    const definition = this.lookUp(label);
    if (!definition && this.#awaited.size < MAX_AWAITED) this.#awaited.add(copyOf(toKey(label)));
    return definition;
  }

  /** How many definitions have arrived. */
  countDefinitions(): number {
    this.#lookAhead();
    return this.#definitions.size + (this.#origin?.countDefinitions() ?? 0);
  }

  /** A copy that ends where the text has got to. If that `isCutShort`, what has only half arrived is hidden or closed. */
  endedCopy(isCutShort: boolean): Reader {
    const fork = this.#fork();
    const lines = fork.#lines;
    fork.#isCutShort = isCutShort;
    fork.#leaves = [...this.#leaves];
    const text = lines.unfinished + lines.unread;
    lines.unfinished = "";
    lines.unread = isCutShort ? withoutUnfinished(text, this.#blocks.block, this.dialect) : text;
    fork.end();
    return fork;
  }

  #fork(): Reader {
    const fork = new Reader(this.dialect);
    fork.#lines = Object.assign(new Lines(), this.#lines);
    fork.#blocks = this.#blocks.fork();
    fork.#origin = this;
    fork.#awaited = this.#awaited;
    fork.#isRead = this.#isRead;
    return fork;
  }

  #find(key: string): Definition | undefined {
    const earlier = this.#origin ? this.#origin.#find(key) : undefined;
    return earlier ?? this.#definitions.get(key);
  }

  /** Reads on for definitions alone, and keeps no leaf. */
  #lookAhead(): void {
    if (this.#hasLookedAhead) return;
    this.#hasLookedAhead = true;
    const { unfinished, unread } = this.#lines;
    if (unread === "" && !this.#lines.isEnded) return;
    // A definition may have begun in the paragraph or the line that is being read.
    if (![unread, this.#blocks.text, unfinished + unread.charAt(0)].some((text) => text.includes("]:")))
      return;
    const scout = this.#fork();
    scout.#definitions = this.#definitions;
    while (scout.next());
  }

  /** `false` if there is nothing more to read for now. */
  #readLine(): boolean {
    if (this.#isRead) return false;
    const blocks = this.#blocks;
    const line = this.#lines.next();
    if (line) {
      blocks.read(line);
      this.#foreseenLength = 0;
    } else if (this.#lines.isEnded) {
      // Discord draws no fence that is not closed.
      const mayStayOpen = !this.#isCutShort && !this.dialect.isLiteral;
      if (mayStayOpen && blocks.block && isFence(blocks.block)) this.unclosed = blocks.block;
      blocks.end(this.#isCutShort);
      this.#isRead = true;
    } else if (this.#foreseenLength < LINE_START) {
      this.#foreseenLength = this.#lines.unfinished.length;
      blocks.foresee(this.#lines.unfinished.slice(0, LINE_START));
    }

    while (blocks.leaves.length > 0) this.#leaves.push(blocks.leaves.pop() as Leaf);
    if (blocks.definitions.length > 0) for (const leaf of this.#define().reverse()) this.#leaves.push(leaf);
    return line !== undefined;
  }

  /** Takes the definitions that were met, and gives a leaf for each that was awaited. */
  #define(): Leaf[] {
    const shown: Leaf[] = [];
    const awaitsAll = this.#awaited.size >= MAX_AWAITED;
    for (const [definition, leaf] of this.#blocks.definitions.splice(0)) {
      const key = toKey(definition.label);
      if (!this.#find(key)) this.#definitions.set(key, definition);
      const isAwaited = this.#awaited.has(key) || awaitsAll;
      if (!isAwaited || this.#find(key)?.target !== definition.target) continue;
      shown.push(toShownDefinition(definition, leaf));
      if (!this.#origin && !awaitsAll) this.#awaited.delete(key);
    }
    return shown;
  }
}
