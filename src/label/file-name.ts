// Cuts a file name and keeps its extension.

import { toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import { type CutStyle, toCutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { MeasureOptions } from "../measure/units.ts";
import type { TextLike } from "../text-like.ts";
import { cutBeside } from "./shorten.ts";

/**
 * Where a file name is cut, what marks the cut, and what to keep after it.
 *
 * @example
 * truncateFileName("generated-types.d.ts", 12, { ellipsis: "~", extension: ".d.ts" }); // => "genera~.d.ts"
 *
 * @group Types
 */
export interface FileNameOptions extends MeasureOptions {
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

/** In graphemes, with the dot. */
const LONGEST_EXTENSION = 20;

function extensionStart(name: string, extension: string | undefined): number {
  if (extension !== undefined && name.endsWith(extension)) {
    const start = name.length - extension.length;
    return extension !== "" && extension[0] !== "." && name[start - 1] === "." ? start - 1 : start;
  }
  const isShort = (start: number) => skipClusters(name, start, LONGEST_EXTENSION) === name.length;
  const dot = name.lastIndexOf(".");
  if (dot <= 0 || !isShort(dot) || !/^\.[^\s\x85]+$/.test(name.slice(dot))) return name.length;
  const tar = dot - ".tar".length;
  return tar > 0 && /^\.tar$/i.test(name.slice(tar, dot)) && isShort(tar) ? tar : dot;
}

/** Cuts `stem` to fit before `ending`. `undefined` if none of it would remain. */
function cutStem(stem: string, ending: string, bounds: Bounds, style: CutStyle): string | undefined {
  if (style.position !== "end") {
    const room = toBounds((text) => isWithin(text + ending, bounds));
    const plan = planCut(stem, room, style);
    if (
      plan?.ellipsis === style.ellipsis &&
      (plan.head > 0 || style.position === "start") &&
      plan.tail < stem.length
    )
      return writeCut(stem, plan) + ending;
  }
  // White space is dropped before a suffix that starts with some, as it is before an ellipsis.
  const ellipsis = style.ellipsis || (ending[0] === " " ? " " : "");
  return cutBeside(stem, style.ellipsis + ending, bounds, { ...style, position: "end", ellipsis });
}

/** A suffix tells two files apart, so the ellipsis gives way to it, then the stem, then the extension. */
function cutForSuffix(
  stem: string,
  suffix: string,
  extension: string,
  bounds: Bounds,
  style: CutStyle,
): string | undefined {
  const ifFits = (name: string) => (isWithin(name, bounds) ? name : undefined);
  const endingIn = (ending: string) =>
    ifFits(stem + suffix + ending) ??
    cutStem(stem, suffix + ending, bounds, style) ??
    cutStem(stem, suffix + ending, bounds, { ...style, ellipsis: "" }) ??
    ifFits(suffix + ending);
  return endingIn(extension) ?? endingIn("");
}

/** Drops the spaces and dots that Windows refuses at the end of a name, back to any `ellipsis`, unless they are all of it. */
function trimEnd(name: string, ellipsis: string): string {
  const clusters = new ClusterBoundaries(name);
  let end = name.length;
  while (end > 0 && " .".includes(name[end - 1]) && !(ellipsis && name.endsWith(ellipsis, end)))
    end = clusters.before(end);
  return name.slice(0, end) || name;
}

function cutPlainly(name: string, bounds: Bounds, style: CutStyle): string {
  // Where the end is kept, a dot there could pass for part of the ellipsis.
  const text = style.position === "end" ? name : trimEnd(name, "");
  return writeCut(text, planCut(text, bounds, style));
}

/** `truncateFileName`, once its arguments are checked. */
export function fitFileName(
  name: string,
  bounds: Bounds,
  style: CutStyle,
  suffix = "",
  wanted?: string,
): string {
  const start = extensionStart(name, wanted);
  const stem = name.slice(0, new ClusterBoundaries(name).floor(start));
  const extension = name.slice(stem.length);
  const whole = stem + suffix + extension;
  if (isWithin(whole, bounds)) return whole;

  let cut: string | undefined;
  if (suffix) cut = cutForSuffix(stem, suffix, extension, bounds, style);
  else if (extension) cut = cutStem(stem, extension, bounds, style);
  cut ??= cutPlainly(name, bounds, style);
  const trimmed = trimEnd(cut, style.ellipsis);
  // Less text can measure more, to a caller's function.
  return trimmed === cut ? cut : fitFileName(trimmed, bounds, style);
}

/**
 * Cuts a file name's stem and keeps its extension: from the last dot, with any `.tar` before it, if that holds no white
 * space and is at most 20 graphemes. A leading dot starts no extension. If no cluster of the stem would remain, it cuts
 * as {@link truncate} does. A cut leaves no space or dot at the end of the name, unless that is the ellipsis or nothing
 * would remain. It removes no character that a file system forbids.
 *
 * @param limit - Default `{ bytes: 255 }`, as most file systems have it.
 *
 * @example
 * truncateFileName("会議の記録.md", { bytes: 10 }); // => "会議.md"
 * truncateFileName("backup-2026.tar.gz", 12, { ellipsis: "…" }); // => "back….tar.gz"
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
  const bounds = toBounds(limit, options, ["ellipsis", "position", "extension", "suffix"]);
  const { ellipsis, extension, position, suffix = "" } = options ?? {};
  const wanted = extension === undefined ? undefined : toText(extension, "extension");
  return fitFileName(text, bounds, toCutStyle({ ellipsis, position }), toText(suffix, "suffix"), wanted);
}
