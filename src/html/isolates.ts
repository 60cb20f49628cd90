// A bidi closer inside `bdi` and its like does not reach a control that was opened outside.

import { bidiClosers } from "../cut/bidi.ts";
import type { Plan } from "../cut/plan.ts";
import type { Marked } from "../marks/marked.ts";
import type { Run } from "./reader.ts";
import type { Element } from "./stack.ts";
import { attributeOf, type Tag } from "./tokenizer.ts";
import { BLOCK } from "./traits.ts";

/** With no CSS, these are isolates or boxes of their own, as is any element with a `dir`. */
const ISOLATING = /^(?:bdi|bdo|button|marquee|math\/math|output|svg\/svg|textarea)$/;

/** The outermost in the paragraph. What is left open inside it ends with it. */
function isolateAround(innermost: Element): Element | undefined {
  let found: Element | undefined;
  for (let element = innermost; element.parent && !(element.traits & BLOCK); element = element.parent) {
    const { name, tag } = element;
    if (tag && (ISOLATING.test(name) || attributeOf(tag.attributes, "dir") !== undefined)) found = element;
  }
  return found;
}

/** If some of the plan's closers must follow an element around `last`: that element, and how many stay inside it. */
export function splitClosers(
  { text, marks }: Marked<Run>,
  last: Run,
  { head, headClosers }: Plan,
): [isolate: Element, inside: number] | undefined {
  const isolate = headClosers === "" ? undefined : isolateAround(last.element);
  if (!isolate) return undefined;
  const { start } = marks.find((run) => run.sourceStart >= (isolate.tag as Tag).end) ?? last;
  const inside = bidiClosers(text.slice(start, head)).length;
  return inside < headClosers.length ? [isolate, inside] : undefined;
}
