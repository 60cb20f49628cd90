// One edit as a person sees it, which may be many transactions, and the places that it changed.

import type { Node } from "prosemirror-model";
import type { EditorState, Selection } from "prosemirror-state";
import { type Step, type StepMap, Transform } from "prosemirror-transform";

/** A transaction with those that plugins appended to it, or all of a composition. */
export interface Edit {
  readonly before: Node;
  /** The selection in `before`, if it is known. */
  readonly selection: Selection | undefined;
  readonly transforms: readonly Transform[];
}

/** A range of the edited document that is all new. It is empty where something was only deleted. */
export interface Place {
  readonly from: number;
  readonly to: number;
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

function mergeTouching(places: Place[]): Place[] {
  const merged: Place[] = [];
  for (const place of places.sort((one, other) => one.from - other.from)) {
    const last: Place | undefined = merged[merged.length - 1];
    if (!last || last.to < place.from) merged.push(place);
    else {
      const to = Math.max(last.to, place.to);
      merged[merged.length - 1] = { from: last.from, to, hasContent: last.hasContent || place.hasContent };
    }
  }
  return merged;
}

function placesAfterStep(earlier: readonly Place[], map: StepMap, before: Node, after: Node): Place[] {
  const places = earlier.map((place) => ({
    ...place,
    from: map.map(place.from, -1),
    to: map.map(place.to, 1),
  }));
  map.forEach((oldFrom, oldTo, from, to) => {
    places.push({ from, to, hasContent: hasContent(before, oldFrom, oldTo) || hasContent(after, from, to) });
  });
  return mergeTouching(places);
}

/** Every place that an edit changed, in order. */
export function placesOf({ transforms }: Edit): Place[] {
  let places: Place[] = [];
  for (const { mapping, docs, doc } of transforms) {
    for (const [index, map] of mapping.maps.entries())
      places = placesAfterStep(places, map, docs[index], docs[index + 1] ?? doc);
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
