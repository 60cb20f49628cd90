// Checks that the blocks of a piece read as they did in the whole. Two that were apart there may run into each other
// here, as an inner list and an outer one do once the item between them is gone.

import type { Block, Container } from "../read/leaf.ts";
import { Reader } from "../read/reader.ts";
import type { Part } from "./part.ts";
import type { Writer } from "./writer.ts";

const isAlike = (ours: readonly Container[], theirs: readonly Container[]) =>
  ours.length === theirs.length &&
  ours.every(({ kind, number }, depth) => kind === theirs[depth].kind && number === theirs[depth].number);

/** micromark, and so much that is built on it, starts no list at 2 after indented code that has lost its item. */
function followsLooseCode({ rest: { parts }, margins }: Writer, index: number): boolean {
  const { indent, containers } = parts[index - 1].block;
  const isLoose = indent !== "" && margins.around(parts[index - 1]).length < containers.length;
  return (
    isLoose && parts[index].block.containers.some((it) => it.number !== undefined && !containers.includes(it))
  );
}

/** A paragraph as it was written, after a blank line and in no container, cannot run into another. */
const standsApart = ({ block, breaks, text, unedited }: Part, index: number) =>
  block.kind === "paragraph" &&
  block.containers.length === 0 &&
  (breaks > 1 || index === 0) &&
  text === unedited;

/** The block after `passed`, from `start` on. HTML is passed over, since a piece adds blocks of it to close elements. */
function nextBlock(reader: Reader, passed: Block | undefined, start: number): Block | undefined {
  for (let leaf = reader.next(); leaf; leaf = reader.next())
    if (leaf.block !== passed && leaf.block.kind !== "html" && leaf.offset >= start) return leaf.block;
  return undefined;
}

/** The index of the first part that `piece` cannot hold, if any. It was written up to the part at `last`. */
export function findMisread(piece: string, writer: Writer, last: number): number | undefined {
  if (last === 0) return undefined;
  if (writer.isFirstUnsound) return 1;
  const { parts, from } = writer.rest;
  if (parts[last].block === parts[0].block || (from === 0 && parts.slice(0, last + 1).every(standsApart)))
    return undefined;
  const reader = Reader.of(piece, writer.dialect);
  let found: Block | undefined;
  for (let index = 0; index <= last; index++) {
    const { block } = parts[index];
    if (block.kind === "html" || (index > 0 && parts[index - 1].block === block)) continue;
    if (index > 0 && followsLooseCode(writer, index)) return index;
    found = nextBlock(reader, found, writer.partsStart);
    if (found?.kind !== block.kind || !isAlike(found.containers, writer.margins.around(parts[index])))
      return Math.max(1, index);
  }
  return undefined;
}
