// Cuts a file name and keeps its extension.

import { toOptions, toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { planAround, planCut, writeCut } from "../cut/plan.ts";
import { toCutStyle } from "../cut/style.ts";
import { isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { WidthOptions } from "../measure/width-rule.ts";
import type { TextLike } from "../text-like.ts";

/**
 * What marks the cut in a file name, and what to keep after it.
 *
 * @example
 * truncateFileName("generated-types.d.ts", 12, { ellipsis: "~", extension: ".d.ts" }); // => "genera~.d.ts"
 *
 * @group Types
 */
export interface FileNameOptions extends WidthOptions {
  /** Goes between the cut stem and the extension. Default `""`. */
  readonly ellipsis?: TextLike | undefined;
  /** The ending to keep, with or without its dot, in a name that has it; `""` for none. Otherwise it is detected. */
  readonly extension?: TextLike | undefined;
}

function extensionStart(name: string, extension: string | undefined): number {
  if (extension !== undefined && name.endsWith(extension)) {
    const start = name.length - extension.length;
    return extension !== "" && extension[0] !== "." && name[start - 1] === "." ? start - 1 : start;
  }
  const dot = name.lastIndexOf(".");
  if (dot <= 0) return name.length;
  return dot > 4 && /^\.tar$/i.test(name.slice(dot - 4, dot)) ? dot - 4 : dot;
}

/**
 * Cuts a file name's stem and keeps its extension: from the last dot, with any `.tar` before it. A leading dot starts
 * no extension. If no cluster of the stem would remain, it cuts as {@link truncate} does.
 * It removes no character that a file system forbids.
 *
 * @param limit - Default `{ bytes: 255 }`, as most file systems have it.
 *
 * @example
 * truncateFileName("会議の記録.md", { bytes: 10 }); // => "会議.md"
 * truncateFileName("backup-2026.tar.gz", 12, { ellipsis: "…" }); // => "back….tar.gz"
 *
 * @group Cut and lay out
 */
export function truncateFileName(
  name: TextLike,
  limit: Limit = { bytes: 255 },
  options?: FileNameOptions,
): string {
  const text = toText(name, "name");
  const bounds = toBounds(limit, options);
  const { ellipsis, extension } = toOptions(options, "options");
  const style = toCutStyle({ ellipsis });
  const wanted = extension === undefined ? undefined : toText(extension, "extension");
  if (isWithin(text, bounds)) return text;

  const start = extensionStart(text, wanted);
  const clusters = new ClusterBoundaries(text);
  const stemEnd = clusters.has(start) ? start : clusters.before(start);
  const ending = style.ellipsis + text.slice(stemEnd);
  if (stemEnd > 0 && stemEnd < text.length && isWithin(ending, bounds)) {
    const { head } = planAround(text.slice(0, stemEnd), bounds, style, ending);
    if (head > 0) return text.slice(0, head) + ending;
  }
  return writeCut(text, planCut(text, bounds, style));
}
