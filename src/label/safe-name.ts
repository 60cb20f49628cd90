// A file name's extension, and what a cut must not turn a name into.

import { clusterEnd, skipClusters } from "../cluster/clusters.ts";
import { isTrimmedAt } from "../cluster/white-space.ts";
import { hasBidiControl } from "../cut/bidi.ts";

/** In graphemes, with the dot. */
const LONGEST_EXTENSION = 20;

/** Windows takes these for devices, with any extension. */
const RESERVED = /^(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** The length of `name` if it has no extension. */
export function extensionStart(name: string, wanted?: string): number {
  if (wanted !== undefined && name.endsWith(wanted)) {
    const start = name.length - wanted.length;
    return wanted !== "" && wanted[0] !== "." && name[start - 1] === "." ? start - 1 : start;
  }
  const isShort = (start: number) => skipClusters(name, start, LONGEST_EXTENSION) === name.length;
  const dot = name.lastIndexOf(".");
  if (dot <= 0 || !isShort(dot) || !/^\.[^\s\x85]+$/.test(name.slice(dot))) return name.length;
  const tar = dot - ".tar".length;
  return tar > 0 && /^\.tar$/i.test(name.slice(tar, dot)) && isShort(tar) ? tar : dot;
}

/** Windows drops the spaces and dots at the end of a name, and programs trim any white space. */
function asSaved(name: string): string {
  let end = name.length;
  while (end > 0 && (isTrimmedAt(name, end - 1) || ".\x85".includes(name[end - 1]))) end--;
  return name.slice(0, end);
}

/** Whether the only dots and spaces at its end are those of the ellipsis. */
function endsInEllipsis(cut: string, ellipsis: string): boolean {
  const unmarked = cut.slice(0, cut.length - ellipsis.length);
  return cut.endsWith(ellipsis) && asSaved(unmarked) === unmarked;
}

/**
 * A dotfile may be cut to a shorter one, but only inside a word. Or padding after `.htaccess` would be cut off, and leave a
 * name that programs obey.
 */
function makesDotfile(cut: string, name: string): boolean {
  if (!/^\s*\./.test(cut)) return false;
  if (name[0] !== ".") return true;
  let kept = 0;
  while (kept < cut.length && cut[kept] === name[kept]) kept++;
  const firstLost = name.slice(kept, clusterEnd(name, kept));
  return /^[\w.-]+$/.test(cut) && !/^[a-z\d]?$/i.test(firstLost);
}

/** Bidi controls do not show, and a cut adds some and drops others. */
function withoutBidi(text: string): string {
  return text && hasBidiControl(text) ? text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "") : text;
}

/** Gives a test of whether a cut may stand for `name`, which is to end in `suffix` and `extension`. */
export function safetyOf(
  name: string,
  suffix: string,
  extension: string,
  ellipsis: string,
): (cut: string) => boolean {
  const original = withoutBidi(name);
  const ownEndings = suffix ? [original, withoutBidi(suffix), withoutBidi(suffix + extension)] : [original];
  return (written) => {
    const cut = withoutBidi(written);
    const saved = asSaved(cut);
    const endsWell = saved === cut || endsInEllipsis(cut, ellipsis);
    if (saved === "" || !endsWell || RESERVED.test(saved) || makesDotfile(cut, original)) return false;
    const found = saved.slice(extensionStart(saved));
    return ownEndings.some((ending) => ending.endsWith(found));
  };
}
