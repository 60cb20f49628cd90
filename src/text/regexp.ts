// Matches a RegExp between cluster boundaries.

import type { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { type Hit, type Matcher, tryBackward } from "./matcher.ts";

/** True for a RegExp of another realm too. */
export function isRegExp(value: unknown): value is RegExp {
  return (
    typeof value === "object" && (value instanceof RegExp || {}.toString.call(value) === "[object RegExp]")
  );
}

/** Copies of a caller's expression, so that its `lastIndex` is left alone. Every use sets theirs first. */
interface Copies {
  readonly flags: string;
  readonly global: RegExp;
  readonly sticky: RegExp;
}

// With the `m` flag, the host sees an empty line between a CR and its LF. `/^\s+/m` would then take a line's break for
// the next one's indent, and `/\s+$/m` would end inside a CRLF and be refused.
const LINE_START = "^(?!(?<=[^\\n\\r\\u2028\\u2029]\\r)\\n)";
const LINE_END = "$(?!(?<=\\r)\\n)";

/** An escape, a bracket, a `^`, or a `$` that ends an alternative. Any other `$` may stand before an LF to match. */
const ANCHOR_SYNTAX = /\\.|[[\]^]|\$(?=\)*(?:\||$))/gs;

function keepAnchorsOutOfCrlf(source: string, hasNestedClasses: boolean): string {
  let depth = 0;
  return source.replace(ANCHOR_SYNTAX, (token) => {
    if (token === "[") depth = hasNestedClasses ? depth + 1 : 1;
    if (token === "]" && depth > 0) depth--;
    if (depth > 0) return token;
    return token === "^" ? LINE_START : token === "$" ? LINE_END : token;
  });
}

const MOST_COPIES = 100;

/** By source, since a literal makes a new RegExp each time that it is evaluated. Copying takes longer than searching a label. */
const copiesBySource = /* @__PURE__ */ new Map<string, Copies>();

function copiesOf({ source, flags }: RegExp): Copies {
  let copies = copiesBySource.get(source);
  if (copies?.flags !== flags) {
    const ownSource = flags.includes("m") ? keepAnchorsOutOfCrlf(source, flags.includes("v")) : source;
    const ownFlags = flags.replace(/[gy]/g, "");
    copies = {
      flags,
      global: new RegExp(ownSource, `${ownFlags}g`),
      sticky: new RegExp(ownSource, `${ownFlags}y`),
    };
    if (copiesBySource.size === MOST_COPIES) copiesBySource.clear();
    copiesBySource.set(source, copies);
  }
  return copies;
}

const partsCrlf = (text: string, offset: number): boolean =>
  text[offset] === "\n" && text[offset - 1] === "\r";

/** Gives the CR before a match to each capture that can only have started at its LF, so that no capture is half a CRLF. */
function addCarriageReturn(captures: RegExpExecArray): void {
  const { 0: match, groups = {} } = captures;
  const widen = (capture: string) => (capture && match.lastIndexOf(capture) === 0 ? `\r${capture}` : capture);
  for (const [index, capture] of captures.entries()) captures[index] = widen(capture);
  for (const name in groups) groups[name] = widen(groups[name]);
}

/** An expression cannot be run backward, so the matches that end near the end of a text are found from its start. */
interface Endings {
  /** The first end that is noted. */
  readonly nearest: number;
  /** For each end from `nearest` on, the earliest start of a match, plus one. */
  readonly starts: Int32Array;
  /** The first boundary at which no match has been looked for. */
  untried: number;
}

/** How many times further back the noted ends reach, each time that a trim passes them. */
const GROWTH = 1000;

/** A text is probed for long clusters at every so many code units. */
const PROBE_STRIDE = 256;
/** In code units: longer than any real cluster. */
const LONG_CLUSTER = 32;

function isInLongCluster(clusters: ClusterBoundaries, offset: number): boolean {
  for (let at = offset; at < offset + LONG_CLUSTER; at++) if (clusters.has(at)) return false;
  return true;
}

export class RegExpMatcher implements Matcher {
  declare readonly clusters: ClusterBoundaries;
  declare private readonly copies: Copies;
  declare private endings: Endings | undefined;
  /** The next place to probe, and the last that was inside a long cluster. */
  declare private unprobed: number;
  declare private lastLong: number;

  constructor(clusters: ClusterBoundaries, pattern: RegExp) {
    this.clusters = clusters;
    this.copies = copiesOf(pattern);
    this.endings = undefined;
    this.unprobed = PROBE_STRIDE;
    this.lastLong = -1;
  }

  startingAt(start: number): Hit | undefined {
    const hit = this.attempt(start);
    if ((hit && hit.end > start) || !this.clusters.text.startsWith("\r\n", start)) return hit;
    const fromLineFeed = this.attempt(start + 1);
    if (!fromLineFeed) return hit;
    addCarriageReturn(fromLineFeed.captures);
    return { ...fromLineFeed, start };
  }

  endingAt(end: number): Hit | undefined {
    const { text } = this.clusters;
    if (!this.endings || end < this.endings.nearest) {
      // What is noted grows with what a trim has removed, not with the text.
      const nearest = Math.max(0, end - GROWTH * (text.length - end + 1));
      this.endings = { nearest, starts: new Int32Array(end - nearest + 1), untried: 0 };
    }
    const { endings } = this;
    const { nearest, starts } = endings;
    while (!starts[end - nearest] && endings.untried <= end) {
      const hit = this.next(endings.untried);
      if (hit && hit.end >= nearest) starts[hit.end - nearest] ||= hit.start + 1;
      endings.untried = hit && hit.start < text.length ? clusterEnd(text, hit.start) : text.length + 1;
    }
    const start = starts[end - nearest] - 1;
    return start < 0 ? undefined : { start, end };
  }

  /**
   * One search by the host is over four times as fast as an attempt at each boundary. But it also tries each place inside
   * a cluster, which is quadratic in a flood of marks, so attempts go on until the probes have ruled one out. They take
   * turns, so that a near match in a huge text is still found at once.
   */
  next(from: number): Hit | undefined {
    const { text } = this.clusters;
    let start = from;
    for (; this.unprobed < text.length || start <= this.lastLong; start = clusterEnd(text, start)) {
      const hit = this.startingAt(start);
      if (hit || start === text.length) return hit;
      if (this.unprobed < text.length) this.probe(Math.max(start, this.unprobed));
    }
    return this.search(start);
  }

  private probe(offset: number): void {
    if (isInLongCluster(this.clusters, offset)) this.lastLong = offset;
    this.unprobed = offset + PROBE_STRIDE;
  }

  private search(from: number): Hit | undefined {
    const { clusters } = this;
    const { text } = clusters;
    const { global } = this.copies;
    for (global.lastIndex = from; ; ) {
      const captures = global.exec(text);
      if (!captures) return undefined;
      const start = clusters.floor(captures.index);
      const end = global.lastIndex;
      if (start === captures.index && end > start && clusters.has(end)) return { start, end, captures };
      // An empty match, or one that parts a CRLF, may give way to one that takes all of the CRLF or none.
      const hasAnotherWay =
        captures.index === end || text[start] === "\r" || (start === captures.index && partsCrlf(text, end));
      const hit = hasAnotherWay ? this.startingAt(start) : undefined;
      if (hit) return hit;
      global.lastIndex = clusterEnd(text, start);
    }
  }

  previous(from: number, end?: number): Hit | undefined {
    return tryBackward(this, from, end);
  }

  /** The host's match at `start`, if it ends at a boundary. One that stops at an LF, as `[^\n]+` does, may leave the CR too. */
  private attempt(start: number): Required<Hit> | undefined {
    const { text } = this.clusters;
    const hit = this.matchIn(text, start);
    if (!hit || this.clusters.has(hit.end)) return hit;
    const lineEnd = hit.end - 1;
    const shorter =
      start <= lineEnd && partsCrlf(text, hit.end) && this.matchIn(text.slice(0, lineEnd), start);
    return shorter && shorter.end === lineEnd ? shorter : undefined;
  }

  private matchIn(text: string, start: number): Required<Hit> | undefined {
    const { sticky } = this.copies;
    sticky.lastIndex = start;
    const captures = sticky.exec(text);
    return captures ? { start, end: sticky.lastIndex, captures } : undefined;
  }
}
