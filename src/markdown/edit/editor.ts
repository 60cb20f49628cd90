// Makes parts of leaves. What could not stand in any piece as it is gets edited here, so that no cut meets it.

import { type Block, countShared, type Leaf, toBlock } from "../read/leaf.ts";
import { Marks } from "../read/marks.ts";
import { NO_NESTING } from "../read/nesting.ts";
import type { Reader } from "../read/reader.ts";
import type { Part } from "../write/part.ts";
import { shortUnderline } from "../write/writer.ts";
import { editFence, FIRST_LINE } from "./fence.ts";
import { editHtml, withEndTagApart } from "./html.ts";
import { editProse } from "./prose.ts";
import { Room } from "./room.ts";
import { editRow } from "./table.ts";

/** So many line breaks leave a blank line. */
const APART = 2;

const NO_MARKS = /* @__PURE__ */ Marks.of([]);

/** Blocks that are nothing without their text. */
const TEXT_BLOCKS: readonly Block["kind"][] = ["paragraph", "heading", "html"];

export class Editor {
  readonly room: Room;
  /** The block of the last leaf, and how it is written. A table's has its header as `reopen`. */
  #open: { readonly source: Block; readonly block: Block } | undefined;
  /** That of the last leaf. */
  #nesting = NO_NESTING;
  /** The last part that was kept. */
  #previous: Part | undefined;
  /** Whether something was left out since. */
  #hasGap = false;

  constructor(room: Room) {
    this.room = room;
  }

  /** A copy that goes on with the leaves of `reader`. */
  fork(reader: Reader): Editor {
    const { bounds, isPreview, hasMetUndefined } = this.room;
    const fork = new Editor(Object.assign(new Room(reader, bounds, isPreview), { hasMetUndefined }));
    fork.#open = this.#open;
    fork.#nesting = this.#nesting;
    fork.#previous = this.#previous;
    fork.#hasGap = this.#hasGap;
    return fork;
  }

  /** Adds the parts of a leaf to `kept`. */
  addParts({ block: source, text, breaks, offset, lineBreak }: Leaf, kept: Part[]): void {
    const open = this.#open?.source === source ? this.#open : undefined;
    const parts = this.#edit({
      block: open?.block ?? source,
      text,
      breaks,
      offset,
      lineBreak,
      source,
      unedited: text,
      isFirst: !open,
      marks: NO_MARKS,
      nesting: this.#nesting.next(source),
    });
    this.#open = open ?? { source, block: parts[0].block };
    this.#nesting = parts[parts.length - 1].nesting;
    for (const part of parts) this.#place(part, kept);
  }

  /** `part` with the links from `from` on whose definitions have arrived since it was made. */
  revise(part: Part, from: number): Part {
    const { kind } = part.block;
    if (!part.text.includes("[")) return part;
    if (kind === "paragraph" || kind === "heading") return editProse(part, this.room, from);
    return kind === "table" ? editRow(part, this.room) : part;
  }

  #edit(part: Part): Part[] {
    const { room } = this;
    const { block, text } = part;
    if (part.isFirst && FIRST_LINE.test(block.open)) return editFence(part, room);
    if (block.kind === "code" || block.kind === "empty") return [part];
    if (block.kind === "rule")
      return [text === "" || room.fits(text, part) ? part : { ...part, text: "___" }];
    if (block.kind === "html") return [editHtml(part, room)];
    if (part.source.kind === "table") return [editRow(part, room)];
    if (block.kind === "paragraph") return withEndTagApart(editProse(part, room), room);
    if (block.close === "" || room.fits(text + block.close, part)) return [editProse(part, room)];
    return [editProse({ ...part, block: { ...block, close: shortUnderline(block.close) } }, room)];
  }

  /** Leaves out a part that has become blank, unless it opens an item, which must still be counted. */
  #place(part: Part, kept: Part[]): void {
    const { kind, containers } = part.block;
    const shared = countShared(containers, this.#previous?.block.containers ?? []);
    const isBlank = part.text === "" && TEXT_BLOCKS.includes(kind);
    if (isBlank && !containers.slice(shared).some((it) => it.kind === "item")) {
      this.#hasGap = true;
      return;
    }
    const breaks = this.#breaksBefore(part, shared);
    const block = isBlank ? toBlock("empty", containers) : part.block;
    this.#previous = block === part.block && breaks === part.breaks ? part : { ...part, block, breaks };
    this.#hasGap = false;
    kept.push(this.#previous);
  }

  /** Blocks stay apart that had something between them, and so do a table and a row that has become text. */
  #breaksBefore({ breaks, block, source }: Part, shared: number): number {
    const previous = this.#previous;
    // A blank line would end an item that has nothing in it yet.
    if (previous?.block.kind === "empty" && shared === previous.block.containers.length) return 1;
    const hasChangedKind = previous?.source === source && previous.block !== block;
    return this.#hasGap || hasChangedKind ? Math.max(breaks, APART) : breaks;
  }
}
