// Cuts a file name and keeps its extension.

import { describe, refuse, toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import type { Cut } from "../cut/cut.ts";
import { type Plan, planAround, planCut, toPlan, writeCut } from "../cut/plan.ts";
import { tidy } from "../cut/seam.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { shortenBalanced } from "./balance.ts";
import { extensionStart, safetyOf } from "./safe-name.ts";
import { type ShortenOptions, toLabelStyle } from "./shorten.ts";

/**
 * Where a file name is cut, what marks the cut, and what to keep after it.
 *
 * @example
 * truncateFileName("generated-types.d.ts", 12, { ellipsis: "~", extension: ".d.ts" }); // => "genera~.d.ts"
 *
 * @group Types
 */
export interface FileNameOptions extends ShortenOptions {
  /** Stands for what the stem lost. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** The ending to keep, with or without its dot, in a name that has it; `""` for none. Otherwise it is detected. */
  readonly extension?: TextLike | undefined;
  /** Where the stem is cut. Default `"end"`. */
  readonly position?: "end" | "start" | "middle" | undefined;
  /**
   * Goes before the extension, such as `" (2)"`, whether or not the name is cut. It counts toward the limit: the
   * ellipsis, the stem and then the extension give way to it, and it is left out only if it does not fit by itself.
   */
  readonly suffix?: TextLike | undefined;
}

const KEYS = ["ellipsis", "balanceBidi", "position", "extension", "suffix"];

/** A name that is not safe loses one cluster at a time. After each so many steps they double, to keep a huge limit quick. */
const STEPS_OF_A_SIZE = 256;

type NameTest = (name: string) => boolean;

function splitName(name: string, wanted?: string): [stem: string, extension: string] {
  const start = new ClusterBoundaries(name).floor(extensionStart(name, wanted));
  return [name.slice(0, start), name.slice(start)];
}

/** Cuts `stem` to a safe name that fits with `ending`. `undefined` if a side that the style keeps would be empty. */
function cutStem(
  stem: string,
  ending: string,
  bounds: Bounds,
  style: CutStyle,
  isSafe: NameTest,
): string | undefined {
  const { position, ellipsis } = style;
  if (stem === "" || wouldJoin(ellipsis, ending) || !isWithin(ellipsis + ending, bounds)) return undefined;
  // At the end, the ending is part of the marker, so that a limit that adds up needs no search.
  const [marker, after] = position === "end" ? [ellipsis + ending, ""] : [ellipsis, ending];
  const room = after ? toBounds((text) => isWithin(text + after, bounds)) : bounds;
  // White space is dropped before a suffix that starts with some, as it is before an ellipsis.
  const seamStyle = marker[0] === " " ? { ...style, ellipsis: marker } : style;
  const longest = planAround(stem, room, seamStyle, marker);

  const keepsEachSide = ({ head, tail }: Cut) =>
    (position === "start" || head > 0) && (position === "end" || tail < stem.length);
  const shrinkUntilSafe = (shrink: (cut: Cut, count: number) => Cut) => {
    for (let plan: Plan = longest, step = 0; keepsEachSide(plan); step++) {
      const cut = writeCut(stem, plan);
      // Less text can measure more, so a shorter name is asked about too.
      if (!wouldJoin(cut, after) && isSafe(cut + after))
        return step === 0 || isWithin(cut, room) ? cut + after : undefined;
      const shorter = shrink(plan, 2 ** Math.floor(step / STEPS_OF_A_SIZE));
      plan = toPlan(
        stem,
        tidy(stem, shorter, seamStyle, marker, style.balanceBidi),
        marker,
        style.balanceBidi,
      );
    }
    return undefined;
  };
  const clusters = new ClusterBoundaries(stem);
  const lessHead = ({ head, tail }: Cut, count: number) => ({ head: clusters.skipBack(head, count), tail });
  const lessTail = ({ head, tail }: Cut, count: number) => ({ head, tail: skipClusters(stem, tail, count) });
  if (position === "end") return shrinkUntilSafe(lessHead);
  return (
    (position === "middle" ? shrinkUntilSafe(lessHead) : undefined) ??
    shrinkUntilSafe(lessTail) ??
    cutStem(stem, ending, bounds, { ...style, position: "end" }, isSafe)
  );
}

/** The best safe name that fits, if there is one. */
function cutName(
  [stem, extension]: [string, string],
  suffix: string,
  bounds: Bounds,
  style: CutStyle,
  isSafe: NameTest,
): string | undefined {
  const uncut = (name: string) => (isWithin(name, bounds) && isSafe(name) ? name : undefined);
  const marked = (text: string, ending: string) => cutStem(text, ending, bounds, style, isSafe);
  const unmarked = (text: string, ending: string) =>
    cutStem(text, ending, bounds, { ...style, ellipsis: "" }, isSafe);
  // A suffix tells two files apart, so the ellipsis gives way to it, then the stem, then the extension.
  const withSuffix = (ending: string) =>
    uncut(stem + ending) ?? marked(stem, ending) ?? unmarked(stem, ending) ?? uncut(ending);

  const name = stem + extension;
  return (
    (suffix ? (withSuffix(suffix + extension) ?? withSuffix(suffix)) : undefined) ??
    uncut(name) ??
    (extension && !suffix ? marked(stem, extension) : undefined) ??
    marked(name, "") ??
    uncut(style.ellipsis) ??
    unmarked(name, "")
  );
}

/** Cuts the last name of a path or a URL in its middle, to show it. An ellipsis tells the reader that it is no real name. */
export function cutShownName(name: string, bounds: Bounds, shared: CutStyle): string {
  const style: CutStyle = { ...shared, position: "middle" };
  const parts = splitName(name);
  const isSafe = style.ellipsis ? () => true : safetyOf(name, "", parts[1], "");
  if (isWithin(name, bounds)) return name;
  return cutName(parts, "", bounds, style, isSafe) ?? writeCut(name, planCut(name, bounds, style));
}

/**
 * Cuts a file name's stem and keeps its extension: from the last dot, with any `.tar` before it, if that holds no white
 * space and is at most 20 graphemes. A leading dot starts no extension. If no cluster of the stem would remain, the
 * extension goes.
 *
 * A cut name has its own extension or none, and ends in no space or dot but the ellipsis. It is never empty, a new dotfile
 * or a name that Windows reserves, such as `con.txt`: it loses more instead. A name that fits comes back as it is, and no
 * character that a file system forbids is removed.
 *
 * @param limit - Default `{ bytes: 255 }`, as most file systems have it.
 * @throws `RangeError` if no such name fits.
 *
 * @example
 * truncateFileName("会議の記録.md", { bytes: 10 }); // => "会議.md"
 * truncateFileName("backup-2026.tar.gz", 12, { ellipsis: "…" }); // => "back….tar.gz"
 * truncateFileName("run.exe and more", 7); // => "run"
 * truncateFileName("a-long-lecture-title.txt", 18, { suffix: " (2)" }); // => "a-long-lec (2).txt"
 *
 * @group Cut and lay out
 */
export function truncateFileName(name: TextLike, limit?: Limit, options?: FileNameOptions): string;
/** For `map`, whose index is not taken for a limit. */
export function truncateFileName(name: TextLike): string;
export function truncateFileName(
  name: TextLike,
  limit: Limit = { bytes: 255 },
  options?: FileNameOptions,
): string {
  const text = toText(name, "name");
  // An index looks like a limit, so `map` is known by the list that it passes after the index.
  if (Array.isArray(options) && options[limit as number] === name) return truncateFileName(text);
  const bounds = toBounds(limit, options, KEYS);
  const { ellipsis, balanceBidi, position, extension: wanted, suffix: added = "" } = options ?? {};
  const style = toLabelStyle({ ellipsis, balanceBidi, position }, bounds);
  const suffix = toText(added, "suffix");
  const ending = wanted === undefined ? wanted : toText(wanted, "extension");
  const [stem, extension] = splitName(text, ending);
  const whole = stem + suffix + extension;
  if (isWithin(whole, bounds)) return whole;

  const isSafe = safetyOf(text, suffix, extension, style.ellipsis);
  // Dots and spaces at the start can take all the room.
  const fromFirstWord = () => text.slice(new ClusterBoundaries(text).floor(text.search(/[^\s.]|$/)));
  return shortenBalanced(
    whole,
    bounds,
    style,
    (room) =>
      cutName([stem, extension], suffix, room, style, isSafe) ??
      cutName(splitName(fromFirstWord(), ending), suffix, room, style, isSafe) ??
      refuse(RangeError, "limit", `large enough for a safe cut of ${describe(text)}`, limit),
  );
}
