// What a rule says of documents. A keystroke asks about the same one several times, so each is measured once.

import type { Node } from "prosemirror-model";
import { skipClusters } from "../cluster/clusters.ts";
import { type Countdown, countdownNear } from "../forms/countdown.ts";
import { noLongerThan } from "../forms/rule.ts";
import type { LengthRule } from "../validate/length-rule-types.ts";
import { type FlatDocument, readDocument } from "./document-text.ts";
import { createTally } from "./tally.ts";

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

/** Enough clusters to meet any likely `min`. */
const OPENING = 1000;

export function createJudge(rule: LengthRule): Judge {
  const tally = createTally(rule);
  const hasRoom = (text: string) => (tally ? tally(text) !== undefined : rule.limit(text));
  const read = oncePerDocument(readDocument);
  const fits = oncePerDocument((doc) => hasRoom(read(doc).text));
  const acceptorAfter = oncePerDocument((before) =>
    fits(before) ? hasRoom : noLongerThan(read(before).text, rule),
  );

  /** Where sizes add up, a text that has room passes the whole rule if its opening does. */
  function countdownByTally(text: string): Countdown | undefined {
    const remaining = tally?.(text);
    if (!remaining) return undefined;
    const opening = countdownNear(rule, text.slice(0, skipClusters(text, 0, OPENING)), 0);
    return opening.ok ? { ...opening, left: remaining[0] ?? Infinity, overflowAt: text.length } : undefined;
  }

  // An edit seldom moves the start of the overflow far, and the first overflow is near the end.
  let lastOverflowAt = Infinity;
  const countdown = oncePerDocument((doc) => {
    const { text } = read(doc);
    const result = (fits(doc) && countdownByTally(text)) || countdownNear(rule, text, lastOverflowAt);
    lastOverflowAt = result.left < 0 ? result.overflowAt : Infinity;
    return result;
  });

  return {
    read,
    fits,
    allows: (before, after) => fits(after) || (!fits(before) && acceptorAfter(before)(read(after).text)),
    acceptorAfter,
    countdown,
  };
}
