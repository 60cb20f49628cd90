// Decides what stays of an edit that has no room.

import type { Transaction } from "prosemirror-state";
import { Transform } from "prosemirror-transform";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { furthestCut } from "../forms/apply-edit.ts";
import { deleteRange } from "./delete-range.ts";
import { offsetAt, positionAt, readDocument } from "./document-text.ts";
import {
  type Edit,
  hasContent,
  inverseOf,
  type Place,
  placesOf,
  replacesSelection,
  resultOf,
  solePlaceOf,
} from "./edit.ts";
import type { Judge } from "./judge.ts";
import { addressesIn } from "./links.ts";

export interface Cut {
  /** The text that does not go in. */
  readonly dropped: string;
  /** Whether the document ends as it was before the edit. */
  readonly isRefusal: boolean;
  /** Makes the cut, in a transaction on the edited document. */
  readonly apply: (transaction: Transaction) => void;
}

function takeBack(edit: Edit, transaction: Transaction): void {
  for (const step of inverseOf(edit)) transaction.step(step);
  if (edit.selection) transaction.setSelection(edit.selection.getBookmark().resolve(transaction.doc));
}

export function refusalOf(edit: Edit, judge: Judge): Cut {
  const flat = judge.read(resultOf(edit));
  const inserted = placesOf(edit).map(({ from, to }) =>
    flat.whole.slice(offsetAt(flat, from), offsetAt(flat, to)),
  );
  return { dropped: inserted.join(""), isRefusal: true, apply: (transaction) => takeBack(edit, transaction) };
}

/** Keeps a start of what went in at `place`, if any fits. Each candidate is made and read, since blocks may fail to join. */
function shortened(edit: Edit, place: Place, judge: Judge): Cut | undefined {
  const doc = resultOf(edit);
  const accepts = judge.acceptorAfter(edit.before);
  const flat = judge.read(doc);
  const start = offsetAt(flat, place.from);
  const written = flat.whole.slice(0, offsetAt(flat, place.to));
  if (written.length === start) return undefined;
  const clusters = new ClusterBoundaries(written);
  const addresses = addressesIn(flat);

  function positionOf(cut: number): number {
    const address = addresses.find(({ start, end }) => start < cut && cut < end);
    const position = Math.max(place.from, positionAt(flat, address?.start ?? cut));
    // A cut inside an atom or an address moves to its start, and that may be inside a cluster.
    const offset = offsetAt(flat, position);
    return offset <= start || clusters.has(offset)
      ? position
      : positionOf(Math.max(start, clusters.floor(offset)));
  }
  const keptUpTo = (position: number) => deleteRange(new Transform(doc), position, place.to).doc;
  function fitsUpTo(cut: number): boolean {
    const candidate = readDocument(keptUpTo(positionOf(cut)));
    // An empty block that the cut leaves at the end is not free, since the editor may add its own after it.
    return accepts(written.length === flat.whole.length ? candidate.whole : candidate.text);
  }

  const cut = furthestCut(written, start, fitsUpTo);
  const position = positionOf(cut);
  const end = offsetAt(flat, position);
  // An image has no text, and may stay although no character does.
  const keepsAny = end > start || (hasContent(doc, place.from, position) && fitsUpTo(cut));
  // A paste of blocks may rewrite the block that it starts in. To keep only that would leave an empty undo step.
  if (!keepsAny || (edit.selection?.empty && keptUpTo(position).eq(edit.before))) return undefined;
  return {
    dropped: written.slice(end),
    isRefusal: false,
    apply: (transaction) => deleteRange(transaction, position, place.to),
  };
}

/** The cut of an edit that the judge does not allow. */
export function cutOf(edit: Edit, judge: Judge): Cut {
  const place = solePlaceOf(edit);
  if (!place) return refusalOf(edit, judge);
  const cut = shortened(edit, place, judge);
  if (cut) return cut;

  // As in a field, what was selected is deleted although nothing takes its place.
  const refusal = refusalOf(edit, judge);
  if (!edit.selection || !replacesSelection(edit, place)) return refusal;
  const { from, to } = edit.selection;
  if (!judge.allows(edit.before, deleteRange(new Transform(edit.before), from, to).doc)) return refusal;
  return {
    dropped: refusal.dropped,
    isRefusal: false,
    apply(transaction) {
      refusal.apply(transaction);
      deleteRange(transaction, from, to);
    },
  };
}
