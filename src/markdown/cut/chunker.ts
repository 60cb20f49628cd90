// The one engine of `chunkMarkdown` and `markdownChunker`. It reads a little, cuts what is final, and forgets it.

import type { ChunkStyle } from "../../cut/plan-chunks.ts";
import { isBlank } from "../../data/blank.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { leastCap } from "../../limit/reach.ts";
import { checkGrowth } from "../../marks/growth.ts";
import { Editor } from "../edit/editor.ts";
import { Room } from "../edit/room.ts";
import { trimEnd } from "../read/blocks.ts";
import type { Dialect } from "../read/dialect.ts";
import type { Block } from "../read/leaf.ts";
import { Reader } from "../read/reader.ts";
import { HALF_CHARACTER } from "../read/unfinished.ts";
import { Backlog } from "./backlog.ts";
import { nextPiece, type Wait } from "./next-piece.ts";
import { passageEnd } from "./passage.ts";
import type { WrittenPiece } from "./search.ts";

/**
 * A try for a piece costs as much as writing one, so the next waits until this share of a limit has followed. A code
 * unit is at most three bytes, so that is never a limit's worth.
 */
const STEP = 1 / 4;

/** The next try also waits for this share of what is held, which keeps the work linear. */
const LEAST_STEP = 1 / 32;

/** Drops the blank lines at the start, but not the indentation of the first that is not. */
function fromFirstLine(text: string): string {
  const [blank] = /^[ \t\r\n]*/.exec(text) as RegExpExecArray;
  return text.slice(Math.max(blank.lastIndexOf("\n"), blank.lastIndexOf("\r")) + 1);
}

function isOnlyDefinitions(text: string, dialect: Dialect): boolean {
  const reader = Reader.of(text, dialect);
  for (let leaf = reader.next(); leaf; leaf = reader.next())
    if (leaf.text !== "" || leaf.block.kind !== "paragraph" || leaf.block.containers.length > 0) return false;
  return true;
}

export class Chunker {
  readonly #bounds: Bounds;
  readonly #style: ChunkStyle;
  readonly #backlog: Backlog;
  /** The text so far, while it may yet fit in one piece, and so be given as it is. */
  #whole: string | undefined = "";
  /** How much must have arrived before the next try. */
  #due = 0;
  /** The table whose end the next piece waits for. */
  #table: Block | undefined;
  /** Pieces that are final, and that a call which threw could not give. */
  #ready: string[] = [];
  /** The code units of all the final pieces. */
  #written = 0;

  constructor(bounds: Bounds, style: ChunkStyle, dialect: Dialect) {
    this.#bounds = bounds;
    this.#style = style;
    this.#backlog = new Backlog(new Editor(new Room(new Reader(dialect), bounds, false)));
  }

  push(text: string): string[] {
    this.#receive(text);
    const mayEndTable = this.#table !== undefined && /[\r\n]/.test(text);
    if (this.#backlog.reader.received < this.#due && !mayEndTable) return [];
    return this.#mayStayWhole() ? [] : this.#cut();
  }

  /** `text` is the last of it. */
  end(text = ""): string[] {
    const { reader } = this.#backlog;
    this.#receive(text);
    reader.end();
    const whole = this.#fittingWhole();
    if (whole === undefined) return this.#cut();
    return isBlank(whole) || isOnlyDefinitions(whole, reader.dialect) ? [] : [whole];
  }

  preview(): string {
    while (this.#backlog.pull());
    const piece = this.#nextIfEnded(true);
    const whole = piece === "" ? undefined : this.#fittingWhole();
    if (whole === undefined) return piece;
    // A text that fits is given as it is, unless something had to be closed or hidden, as an element may have.
    const mayHaveHtml = !this.#backlog.reader.dialect.isLiteral && whole.includes("<");
    return !mayHaveHtml && piece === this.#nextIfEnded(false) ? whole : piece;
  }

  #receive(text: string): void {
    this.#backlog.reader.push(text);
    if (this.#whole !== undefined) this.#whole += text;
  }

  /** Whether the text so far fits in one piece. If so, there is nothing to do for a while. */
  #mayStayWhole(): boolean {
    const backlog = this.#backlog;
    if (this.#whole === undefined) return false;
    const whole = fromFirstLine(this.#whole);
    if (!isWithin(trimEnd(whole.replace(HALF_CHARACTER, "")), this.#bounds)) return false;
    // Only white space can follow what fits, and more of it than fits is as good as all of it.
    const end = passageEnd(whole, 0, this.#bounds);
    this.#whole = whole.slice(0, end) + (HALF_CHARACTER.exec(whole.slice(end))?.[0] ?? "");
    while (!backlog.isLong && backlog.pull());
    this.#due = backlog.reader.received + this.#step(end);
    return true;
  }

  #fittingWhole(): string | undefined {
    const whole = this.#whole && trimEnd(fromFirstLine(this.#whole));
    return whole !== undefined && isWithin(whole, this.#bounds) ? whole : undefined;
  }

  /** The pieces that are final. */
  #cut(): string[] {
    const backlog = this.#backlog;
    const { reader } = backlog;
    if (this.#whole !== undefined) this.#due = 0;
    this.#whole = undefined;
    while (!(reader.isDone && backlog.isEmpty)) {
      const isDue = backlog.pullTo(this.#due) || reader.offset >= this.#due;
      const hasTableEnded = this.#table !== undefined && reader.block !== this.#table;
      if (!isDue && !reader.isDone && !hasTableEnded) break;
      checkGrowth(this.#written, reader.received);
      const taken = this.#take(backlog);
      for (const piece of typeof taken === "string" ? [] : taken) {
        this.#written += piece.length;
        this.#ready.push(piece);
      }
      this.#table = taken === "end of table" ? reader.block : undefined;
      this.#due = typeof taken === "string" ? reader.offset + this.#step(backlog.size) : 0;
    }
    checkGrowth(this.#written, reader.received);
    return this.#ready.splice(0);
  }

  /** Takes the next piece from `backlog`, and gives it unless it is blank. */
  #take(backlog: Backlog): string[] | Wait {
    backlog.revise();
    const piece = nextPiece(backlog, this.#bounds, this.#style);
    if (typeof piece === "string") return piece;
    const text = withoutLastFence(piece, backlog);
    backlog.awaitDefinitions(piece.end);
    backlog.dropTo(piece.next);
    return isBlank(text) ? [] : [text];
  }

  #step(held: number): number {
    const cap = leastCap(this.#bounds);
    // A piece may end well before the row or the line of code that overflows it, and is then due soon after that.
    const kind = this.#backlog.reader.block?.kind;
    const step = kind === "table" || kind === "code" ? 0 : STEP * (cap === Infinity ? held : cap);
    return Math.max(1, step, LEAST_STEP * held);
  }

  /** The piece that would come next if the text ended here. */
  #nextIfEnded(isCutShort: boolean): string {
    const backlog = this.#backlog.fork(this.#backlog.reader.endedCopy(isCutShort));
    while (backlog.pull());
    while (!backlog.isEmpty) {
      const [piece] = this.#take(backlog) as string[];
      if (piece) return piece;
    }
    return "";
  }
}

/** A fence that the text never closes is left so, unless an end tag follows it. */
function withoutLastFence({ text, end, next }: WrittenPiece, { reader, writer }: Backlog): string {
  const { parts } = writer.rest;
  const { source, nesting } = parts[end.index];
  const isUnclosed = next.index === parts.length && source === reader.unclosed && !nesting.at(0);
  return isUnclosed ? trimEnd(text.slice(0, Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")))) : text;
}
