// What a rule says of documents. A keystroke asks about the same one several times, so each is measured once.

import type { Node } from "prosemirror-model";
import { type Countdown, countdown } from "../forms/countdown.ts";
import { noLongerThan } from "../forms/rule.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { type FlatDocument, readDocument } from "./document-text.ts";

export interface Judge {
  readonly read: (doc: Node) => FlatDocument;
  readonly fits: (doc: Node) => boolean;
  /** Whether an edit may turn `before` into `after`. */
  readonly allows: (before: Node, after: Node) => boolean;
  /** The same of texts, for trying many. */
  readonly acceptorAfter: (before: Node) => (text: string) => boolean;
  readonly countdown: (doc: Node) => Countdown;
}

export function oncePerDocument<Result>(compute: (doc: Node) => Result): (doc: Node) => Result {
  const results = new WeakMap<Node, Result>();
  return (doc) => {
    if (!results.has(doc)) results.set(doc, compute(doc));
    return results.get(doc) as Result;
  };
}

export function createJudge(rule: LengthRule): Judge {
  const read = oncePerDocument(readDocument);
  const fits = oncePerDocument((doc) => rule.limit(read(doc).text));
  const acceptorAfter = oncePerDocument((before) =>
    fits(before) ? rule.limit : noLongerThan(read(before).text, rule),
  );
  return {
    read,
    fits,
    allows: (before, after) => fits(after) || (!fits(before) && acceptorAfter(before)(read(after).text)),
    acceptorAfter,
    countdown: oncePerDocument((doc) => countdown(rule, read(doc).text)),
  };
}
