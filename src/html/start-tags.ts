// Writes start tags again.

import { attributeOf, type Tag } from "./tokenizer.ts";

/** The tag with some attributes set, or with `undefined` removed. */
function withAttributes(tag: Tag, changes: ReadonlyMap<string, string | undefined>): string {
  const { source, attributes } = tag;
  if ([...changes].every(([name, value]) => attributeOf(attributes, name) === value)) return `<${source}>`;
  let written = `<${source.slice(0, tag.name.length)}`;
  for (let index = 0; index < attributes.length; index += 2) {
    const name = attributes[index];
    // A value still has its entities, so only its quotes need escaping.
    if (!changes.has(name)) written += ` ${name}="${attributes[index + 1].replaceAll('"', "&quot;")}"`;
  }
  for (const [name, value] of changes) if (value !== undefined) written += ` ${name}="${value}"`;
  return `${written}>`;
}

/** The tag of an element that goes on from an earlier piece, which has its `id`. */
export function reopened(tag: Tag, listStart: number | undefined): string {
  if (listStart === undefined && attributeOf(tag.attributes, "id") === undefined) return `<${tag.source}>`;
  const changes = new Map<string, string | undefined>([["id", undefined]]);
  if (listStart !== undefined) changes.set("start", String(listStart));
  return withAttributes(tag, changes);
}

export function startingAt(list: Tag, start: number): string {
  return withAttributes(list, new Map([["start", String(start)]]));
}
