// One edit as a person sees it, which may be many transactions, and the places that it changed.

import type { Node } from "prosemirror-model";
import type { EditorState, Selection } from "prosemirror-state";
import { type Step, Transform } from "prosemirror-transform";

/** A transaction with those that plugins appended to it, or all of a composition. */
export interface Edit {
  readonly before: Node;
  /** The selection in `before`, if it is known. */
  readonly selection: Selection | undefined;
  readonly transforms: readonly Transform[];
}

/** A range of the edited document that is all new. It is empty where something was only deleted. */
export interface Place {
  from: number;
  to: number;
  /** Whether text or an atom came or went here, and not only the edges of blocks. */
  readonly hasContent: boolean;
}

export function editOf(transform: Transform, { doc, selection }: EditorState): Edit {
  return { before: doc, selection, transforms: [transform] };
}

export const resultOf = ({ transforms }: Edit): Node => transforms[transforms.length - 1].doc;

export function extend(edit: Edit, transform: Transform): Edit {
  return { ...edit, transforms: [...edit.transforms, transform] };
}

export function hasContent(doc: Node, from: number, to: number): boolean {
  let isFound = false;
  if (from < to) {
    doc.nodesBetween(from, to, (node) => {
      isFound ||= node.isAtom;
      return !isFound;
    });
  }
  return isFound;
}

/** Adds `place` to `places`, which are in order, and makes one of it and all that it touches. */
function addPlace(places: Place[], place: Place): void {
  const start = places.filter(({ to }) => to < place.from).length;
  const touched = places.filter(({ from, to }) => to >= place.from && from <= place.to);
  places.splice(start, touched.length, {
    from: Math.min(place.from, touched[0]?.from ?? Infinity),
    to: Math.max(place.to, touched[touched.length - 1]?.to ?? 0),
    hasContent: place.hasContent || touched.some((other) => other.hasContent),
  });
}

/** Every place that an edit changed, in order. */
export function placesOf({ transforms }: Edit): Place[] {
  const places: Place[] = [];
  for (const { mapping, docs, doc } of transforms) {
    for (const [index, map] of mapping.maps.entries()) {
      // In place, since replacing a word throughout a document is thousands of steps, each of which moves them all.
      for (const place of places) {
        place.from = map.map(place.from, -1);
        place.to = map.map(place.to, 1);
      }
      const [before, after] = [docs[index], docs[index + 1] ?? doc];
      map.forEach((oldFrom, oldTo, from, to) => {
        addPlace(places, {
          from,
          to,
          hasContent: hasContent(before, oldFrom, oldTo) || hasContent(after, from, to),
        });
      });
    }
  }
  return places;
}

/** The one place of an edit that has just one. Blocks may open and close elsewhere, as when a list is pasted. */
export function solePlaceOf(edit: Edit): Place | undefined {
  const all = placesOf(edit);
  const places = all.length > 1 ? all.filter((place) => place.hasContent) : all;
  return places.length === 1 ? places[0] : undefined;
}

/** Whether `place` took the place of all that was selected. */
export function replacesSelection({ selection, transforms }: Edit, { from, to }: Place): boolean {
  if (!selection || selection.empty) return false;
  const mapped = (position: number, side: number) =>
    transforms.reduce((at, { mapping }) => mapping.map(at, side), position);
  return mapped(selection.from, 1) >= from && mapped(selection.to, -1) <= to;
}

/** The steps that take an edit back. */
export function inverseOf({ transforms }: Edit): Step[] {
  return transforms
    .flatMap(({ steps, docs }) => steps.map((step, index) => step.invert(docs[index])))
    .reverse();
}

/** The edit that would have given `doc` by inserting one of its ranges. */
export function asInsertion(doc: Node, from: number, to: number): Edit {
  const before = new Transform(doc).delete(from, to).doc;
  return {
    before,
    selection: undefined,
    transforms: [new Transform(before).replace(from, from, doc.slice(from, to))],
  };
}
