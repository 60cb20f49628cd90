// Cuts the start from a text, with an ellipsis. It ends at the last place that fits, so a larger limit never shows less.

import { clusterEnd } from "../../cluster/clusters.ts";
import { PreferredCuts } from "../../cut/boundary.ts";
import { clearHead } from "../../cut/seam.ts";
import type { CutStyle } from "../../cut/style.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { Editor } from "../edit/editor.ts";
import { isLink } from "../edit/edits.ts";
import { withLabelOnly } from "../edit/prose.ts";
import { Room } from "../edit/room.ts";
import { rowAsText } from "../edit/table.ts";
import type { Dialect } from "../read/dialect.ts";
import { toBlock } from "../read/leaf.ts";
import { isWrap, type Mark, Marks } from "../read/marks.ts";
import { NO_NESTING } from "../read/nesting.ts";
import { Reader } from "../read/reader.ts";
import { TASK_BOX } from "../read/tokens.ts";
import { findMisread } from "../write/outline.ts";
import { contentStart, endOf, type Part } from "../write/part.ts";
import { Writer, writeAlone } from "../write/writer.ts";
import { Backlog } from "./backlog.ts";
import { findFirstWords, isInWord } from "./first-words.ts";
import { Passage, passageEnd } from "./passage.ts";
import { findPiece, type WrittenPiece } from "./search.ts";

/** How many ends are tried one by one. More fail only in a text of nothing but markers, where ends are then skipped. */
const PATIENCE = 16;

/** How often the start can be turned into text: it may be a table's header, that starts with a link, around an image. */
const MAX_UNLINKED = 3;

/** How many parts with no words in them are passed in search of some. */
const MAX_WORDLESS = 100;

/** In code units. Tags that take no more are kept as soon as one cluster fits in them. */
const SHORT_TAGS = 20;

/** Reads twice as far each time, until there is more than fits. `undefined` if the text has no parts. */
function readPassage(backlog: Backlog): Passage | undefined {
  const { reader } = backlog;
  for (let due = 1; ; due = 2 * reader.offset) {
    while (backlog.pull() && reader.offset < due);
    const passage = backlog.passage();
    if (passage || reader.isDone) return passage;
  }
}

export class Preview {
  readonly #bounds: Bounds;
  readonly #dialect: Dialect;
  readonly #boundary: CutStyle["boundary"];
  readonly #balanceBidi: boolean;
  /** Empty if it does not fit by itself. */
  readonly #ellipsis: string;

  constructor(bounds: Bounds, { ellipsis, boundary, balanceBidi }: CutStyle, dialect: Dialect) {
    const alone = writeAlone(ellipsis, dialect);
    this.#bounds = bounds;
    this.#dialect = dialect;
    this.#boundary = boundary;
    this.#balanceBidi = balanceBidi;
    this.#ellipsis = alone !== "" && isWithin(alone, bounds) ? ellipsis : "";
  }

  /** `text` does not fit as it is. */
  write(text: string): string {
    const room = new Room(Reader.of(text, this.#dialect), this.#bounds, true);
    const backlog = new Backlog(new Editor(room));
    const passage = readPassage(backlog);
    if (!passage) return text.trim() === "" ? writeAlone(this.#ellipsis, this.#dialect) : "";

    // It may fit once its comments and definitions are gone, and then nothing that shows is missing.
    const { parts } = passage.rest;
    if (passage.fitting === parts.length) {
      const whole = backlog.writer.sketch(endOf(parts, parts.length - 1));
      if (findMisread(whole, backlog.writer, parts.length - 1) === undefined) return whole;
    }
    const marked = this.#cut(passage, passage.stop);
    const piece =
      (marked ? undefined : this.#cutAsText(parts[0], room)) ??
      this.#cutFirstWords(backlog, marked) ??
      marked ??
      this.#cutBare(passage, passage.stop);
    return piece?.text ?? writeAlone(this.#ellipsis, this.#dialect);
  }

  /** The words after the tags that the text starts with, or those of its formula, if they show more than `marked`. */
  #cutFirstWords(backlog: Backlog, marked: WrittenPiece | undefined): WrittenPiece | undefined {
    const { parts } = backlog.writer.rest;
    if (this.#dialect.isLiteral || !/^[[*_]*[<$\\]/.test(parts[0].text)) return undefined;
    for (let index = 0, skipped = 0; index < MAX_WORDLESS; skipped += parts[index++].text.length) {
      while (index === parts.length) if (!backlog.pull()) return undefined;
      const words = findFirstWords(parts[index]);
      if (words === "none") continue;
      if (!words || (marked && marked.end.index > index)) return undefined;

      const text = parts[index].text.slice(words.start, words.end).trimEnd();
      const marks = Marks.of(this.#dialect.readInline(text).filter(isInWord));
      const block = toBlock("paragraph", []);
      const passage = this.#passageOf({ ...parts[index], block, text, marks, nesting: NO_NESTING });
      // If it showed much more than the tags take, no larger limit could bring them back without showing less.
      const most = words.isOfAtom ? text.length : skipped + words.start - SHORT_TAGS;
      const stop = passage.clusters.ceil(Math.min(passage.stop, Math.max(1, most)));
      const bare = this.#find(passage, stop, true);
      const shown = marked?.end.index === index ? marked.end.offset - words.start : 0;
      return bare && bare.end.offset > shown ? bare : undefined;
    }
    return undefined;
  }

  /**
   * For when nothing would remain: the text of the table's header or of the link that comes first, and no more. The
   * label of a link may be an image, which then gives its own.
   */
  #cutAsText(first: Part, room: Room, unlinked = 0): WrittenPiece | undefined {
    const isHeader = first.block.kind === "table";
    const mayUnlink = !isHeader && first.block.kind !== "html" && unlinked < MAX_UNLINKED;
    const link = mayUnlink ? firstLink(first) : undefined;
    if (!isHeader && !link) return undefined;
    const part = link ? withLabelOnly(first, link, room) : rowAsText(first, room);
    const after = link ? first.text.length - link.end : 0;
    const passage = this.#passageOf(part);
    const stop = Math.min(passage.stop, part.text.length - after);
    return (
      this.#cut(passage, stop) ?? this.#cutAsText(part, room, unlinked + 1) ?? this.#cutBare(passage, stop)
    );
  }

  #passageOf(part: Part): Passage {
    const end = { index: 0, offset: passageEnd(part.text, 0, this.#bounds) };
    return new Passage({ parts: [part], from: 0, begun: [] }, end, 0);
  }

  /** The cut with its markup; or without, for as long as that shows more. */
  #cut(passage: Passage, stop: number): WrittenPiece | undefined {
    const piece = this.#find(passage, stop, false);
    if (!piece || passage.offsetOf(piece.end) >= bareStop(passage)) return piece;
    const bare = this.#cutBare(passage, stop);
    return bare && bare.end.offset > piece.end.offset && piece.end.index === 0 ? bare : piece;
  }

  #cutBare(passage: Passage, stop: number): WrittenPiece | undefined {
    const { kind } = passage.rest.parts[0].block;
    return kind === "code" ? undefined : this.#find(passage, Math.min(stop, bareStop(passage)), true);
  }

  #find(passage: Passage, stop: number, isBare: boolean): WrittenPiece | undefined {
    const ellipsis = this.#ellipsis;
    const { text, clusters, rest } = passage;
    const preferred = this.#boundary && new PreferredCuts(text, this.#boundary);

    /** The last cut up to `reach` that follows some text, and goes through nothing that is whole or absent. */
    const lastCut = (reach: number, cuts?: PreferredCuts) => {
      for (let offset = reach; offset > 0; ) {
        offset = cuts ? cuts.atOrBefore(offset) : clusters.floor(offset);
        if (ellipsis !== "") offset = clearHead(text, offset, ellipsis, true);
        const seam = passage.seamAt(offset, isBare);
        if (!seam) break;
        const { end, next } = seam;
        const { block, text: own, nesting } = rest.parts[end.index];
        const isInRow = next.offset > 0 && (block.kind === "table" || block.kind === "rule");

        const atom = passage.marksAt(seam).find((mark) => !isWrap(mark));
        const empty = nesting.isAfterStartTag(end.offset) ? nesting.at(end.offset) : undefined;
        if (!atom && !empty && !isInRow && own !== "") return offset;
        offset = Math.min(offset - 1, passage.offsetOf({ ...end, offset: (atom ?? empty)?.start ?? 0 }));
      }
      return 0;
    };
    const choose = (reach: number) => (preferred && lastCut(reach, preferred)) || lastCut(reach);
    const writer = new Writer(rest, this.#dialect, isBare);
    const ending = { ellipsis, balanceBidi: this.#balanceBidi };
    return findPiece({ passage, writer, bounds: this.#bounds, choose, ending, patience: PATIENCE }, stop);
  }
}

/** The link that holds the first character, or the first after a task's box. */
function firstLink(part: Part): Mark | undefined {
  const { text, marks } = part;
  const from = TASK_BOX.exec(text)?.[0].length ?? 0;
  const start = contentStart({ parts: [part], from, begun: [] });
  return marks.startingIn(start, start + 1).find(isLink);
}

/**
 * Where the limit has no room for markers, a preview shows one cluster, or as much as the markers would have taken.
 * If it showed more, a larger limit that had room for them would show less.
 */
function bareStop({ rest, text, starts, clusters }: Passage): number {
  const start = Math.min(contentStart(rest), text.length - 1);
  const markers = 2 * start;
  const end = Math.max(clusterEnd(text, start), clusters.floor(Math.min(start + markers, text.length)));
  return Math.min(end, starts[1] ?? end);
}
