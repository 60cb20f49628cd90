// Cuts the next piece from a backlog.

import { describe } from "../../arguments.ts";
import { clusterEnd } from "../../cluster/clusters.ts";
import type { ChunkStyle } from "../../cut/plan-chunks.ts";
import { type Bounds, isWithin } from "../../limit/limit.ts";
import { isFence } from "../read/leaf.ts";
import { isWrap } from "../read/marks.ts";
import { contentStart, endOf, type Rest, restFrom } from "../write/part.ts";
import { Writer } from "../write/writer.ts";
import type { Backlog } from "./backlog.ts";
import { Choice } from "./choice.ts";
import type { Passage } from "./passage.ts";
import { findPiece, type WrittenPiece } from "./search.ts";

/** Why there is no piece yet: all that was read fits, or a table that has not ended may fit in the next. */
export type Wait = "more text" | "end of table";

/** The index of the header of the table that `piece` would cut, if that table fits in the next by itself. */
function findKeptTable(
  { end }: WrittenPiece,
  backlog: Backlog,
  bounds: Bounds,
): number | "end of table" | undefined {
  const { rest, dialect } = backlog.writer;
  const { parts } = rest;
  const { source } = parts[end.index];
  if (source.kind !== "table" || parts[0].source === source) return undefined;
  const table = restFrom(rest, { index: parts.findIndex((part) => part.source === source), offset: 0 });
  const rows = table.parts.filter((part) => part.source === source).length;
  const header = parts.length - table.parts.length;
  const isOpen = backlog.reader.block === source;
  const isCut = isOpen || header + rows > end.index + 1;
  if (!isCut || !isWithin(new Writer(table, dialect).sketch(endOf(table.parts, rows - 1)), bounds))
    return undefined;
  return isOpen ? "end of table" : header;
}

/** A piece without markup holds only what needs it to: one link or the like, or else a stretch of the first part. */
function bareStop({ rest, starts, stop, clusters }: Passage): number {
  const start = contentStart(rest);
  const atom = rest.parts[0].marks.startingIn(start, start + 1).find((mark) => !isWrap(mark));
  return atom ? clusters.ceil(Math.min(stop, atom.end - rest.from)) : (starts[1] ?? stop);
}

function tooSmall(rest: Rest): RangeError {
  const [{ block, text, unedited, offset, lineBreak }] = rest.parts;
  const start = contentStart(rest);
  const cluster = text.slice(start, clusterEnd(text, start));
  // The offset is in the caller's text, which has its margins and none of the edits.
  const before = unedited.slice(0, text === unedited ? start : Math.max(0, unedited.indexOf(cluster)));
  const margin = block.containers.reduce(
    (sum, it) => sum + (it.margin === "nothing" ? 0 : it.marker.length),
    0,
  );
  const at = offset + before.replaceAll("\n", lineBreak + " ".repeat(margin)).length;
  const needed = isFence(block) ? "a code fence and one cluster" : `the cluster ${describe(cluster)}`;
  return new RangeError(`limit is too small for ${needed} at offset ${at}`);
}

export function nextPiece(backlog: Backlog, bounds: Bounds, style: ChunkStyle): WrittenPiece | Wait {
  const passage = backlog.passage();
  if (!passage) return "more text";
  const { rest, starts, fitting, stop } = passage;
  const find = (end: number, isBare = false, splitsClusters = false) => {
    const writer = isBare ? new Writer(rest, backlog.reader.dialect, true) : backlog.writer;
    const { choose } = new Choice(passage, writer, bounds, style.boundaries);
    const origin = isBare ? 0 : Math.max(0, starts[fitting] ?? stop);
    return findPiece({ passage, writer, bounds, choose, origin, splitsClusters }, end);
  };
  const splitCluster = () => {
    const end = clusterEnd(passage.text, contentStart(rest) - rest.from);
    return find(end, false, true) ?? find(end, true, true);
  };

  // Each way is for when nothing fits in the one before.
  const piece =
    find(stop) ?? find(bareStop(passage), true) ?? (style.splitsOversize ? splitCluster() : undefined);
  if (!piece) throw tooSmall(rest);
  const table = findKeptTable(piece, backlog, bounds);
  return typeof table === "number" ? (find(starts[table]) ?? piece) : (table ?? piece);
}
