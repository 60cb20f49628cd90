// Cuts text with spans on it: the reader and the writer of the simplest markup.

import { refuse, toAmount, toChoice, toFlag, toIterable, toText } from "../arguments.ts";
import type { ChunkOptions } from "../cut/chunk.ts";
import { writeCut } from "../cut/plan.ts";
import { CHUNK_KEYS, toChunkStyle } from "../cut/plan-chunks.ts";
import { CUT_KEYS, type TruncateOptions, toCutStyle } from "../cut/style.ts";
import { countBelow } from "../data/sorted.ts";
import { type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { type Mark, MarkCursor, type Marked } from "./marked.ts";
import { OFFSET_UNITS, Offsets, type OffsetUnit } from "./offsets.ts";
import { planMarkedChunks, planMarkedCut } from "./plan.ts";
import type { Span, SpannedText, SpanOptions } from "./span-types.ts";

const TRUNCATE_SPANS_KEYS = /* @__PURE__ */ CUT_KEYS.concat("offsets");
const CHUNK_SPANS_KEYS = /* @__PURE__ */ CHUNK_KEYS.concat("offsets");

interface SpanMark<S> extends Mark {
  readonly span: S;
  /** Its place in the caller's list. */
  readonly index: number;
}

function readSpans<S extends Span>(
  input: { readonly text: TextLike; readonly spans: readonly S[] },
  unit: OffsetUnit,
): Marked<SpanMark<S>> {
  if (typeof input !== "object" || !input) refuse(TypeError, "input", "an object with text and spans", input);
  const text = toText(input.text, "text");
  const offsets = new Offsets(text, unit);
  const marks: SpanMark<S>[] = [];
  // Names are put together only for an error: for each span they took longer than the cut.
  const nameOf = (key = "") => `spans[${marks.length}]${key}`;
  const toPlace = (offset: number, key: string, least: number) => {
    const isAmount = Number.isInteger(offset) && offset >= least;
    return (
      offsets.toCodeUnits(isAmount ? offset : toAmount(offset, nameOf(key), least)) ??
      refuse(
        RangeError,
        nameOf(key),
        `within the text and not inside a code point, counted in ${unit}`,
        offset,
      )
    );
  };

  for (const span of toIterable(input.spans, "spans")) {
    if (typeof span !== "object" || !span) refuse(TypeError, nameOf(), "an object with start and end", span);
    const start = toPlace(span.start, ".start", 0);
    const end = toPlace(span.end, ".end", span.start);
    const atomic = span.atomic !== undefined && toFlag(span.atomic, nameOf(".atomic"));
    marks.push({ start, end, atomic, span, index: marks.length });
  }
  return { text, marks: marks.sort((a, b) => a.start - b.start) };
}

/** `marks` are on `text`, the result. */
function writeSpans<S extends Span>(text: string, marks: SpanMark<S>[], unit: OffsetUnit): S[] {
  const offsets = new Offsets(text, unit);
  return marks
    .sort((a, b) => a.index - b.index)
    .map(({ span, start, end }) => ({
      ...span,
      start: offsets.fromCodeUnits(start),
      end: offsets.fromCodeUnits(end),
    }));
}

/**
 * As {@link truncate}, for text with spans on it: Bluesky's facets, Telegram's entities, an editor's marks. Spans are
 * clipped and moved, and dropped if none of their text is left; an empty one stays if its place does. A span covers
 * the ellipsis only if it has text on both sides.
 *
 * @throws `RangeError` for an offset outside the text or inside a code point.
 *
 * @example
 * const post = { text: "Read this now", spans: [{ start: 5, end: 13, type: "bold" }] };
 * truncateSpans(post, 10, { ellipsis: "…" });
 * // => { text: "Read this…", spans: [{ start: 5, end: 9, type: "bold" }], isCut: true }
 *
 * @group Cut and lay out
 */
export function truncateSpans<S extends Span>(
  input: { readonly text: TextLike; readonly spans: readonly S[] },
  limit: Limit,
  options?: TruncateOptions & SpanOptions,
): SpannedText<S> & {
  /** Whether the text was too long. */
  readonly isCut: boolean;
} {
  const bounds = toBounds(limit, options, TRUNCATE_SPANS_KEYS);
  const style = toCutStyle(options);
  const unit = toChoice(options?.offsets, "offsets", OFFSET_UNITS);
  const marked = readSpans(input, unit);
  const { text, marks } = marked;
  const plan = planMarkedCut(marked, bounds, style);
  if (!plan) return { text, spans: writeSpans(text, [...marks], unit), isCut: false };

  const { head, tail } = plan;
  const shift = head + plan.headClosers.length + plan.ellipsis.length - tail;
  const moved = (offset: number) => offset + shift - countBelow(plan.strays, offset);
  const kept: SpanMark<S>[] = [];
  for (const mark of marks) {
    const { start, end } = mark;
    const isInHead = start < head || (end === head && style.position !== "start");
    const isInTail = end > tail || (start === tail && style.position !== "end");
    if (!isInHead && !isInTail) continue;
    const from = isInHead ? start : moved(Math.max(start, tail));
    const to = isInTail ? moved(end) : Math.min(end, head);
    // A span may have held nothing but stray closers.
    if (from < to || start === end) kept.push({ ...mark, start: from, end: to });
  }
  const result = writeCut(text, plan);
  return { text: result, spans: writeSpans(result, kept, unit), isCut: true };
}

/**
 * As {@link chunk}, for text with spans on it. Each piece has its own part of every span, counted from its own start.
 * An empty span between two pieces goes to the first. An atomic span is cut only if it cannot fit in a piece.
 *
 * @throws `RangeError` for an offset outside the text or inside a code point, or if a cluster does not fit.
 *
 * @example
 * const pieces = chunkSpans({ text: "aaaa bbbb", spans: [{ start: 2, end: 7, type: "bold" }] }, 5);
 * pieces[1]; // => { text: "bbbb", spans: [{ start: 0, end: 2, type: "bold" }] }
 *
 * @group Cut and lay out
 */
export function chunkSpans<S extends Span>(
  input: { readonly text: TextLike; readonly spans: readonly S[] },
  limit: Limit,
  options?: ChunkOptions & SpanOptions,
): SpannedText<S>[] {
  const bounds = toBounds(limit, options, CHUNK_SPANS_KEYS);
  const unit = toChoice(options?.offsets, "offsets", OFFSET_UNITS);
  const marked = readSpans(input, unit);
  const cursor = new MarkCursor(marked.marks);
  return planMarkedChunks(marked, bounds, toChunkStyle(options)).map((end, index, ends) => {
    const start = index && ends[index - 1];
    const marks = cursor
      .within(start, end)
      .filter((mark) => mark.end > start || start === 0)
      .map((mark) => ({
        ...mark,
        start: Math.max(mark.start, start) - start,
        end: Math.min(mark.end, end) - start,
      }));
    const text = marked.text.slice(start, end);
    return { text, spans: writeSpans(text, marks, unit) };
  });
}
