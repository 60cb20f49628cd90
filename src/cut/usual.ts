// The usual call of `truncate`: one unit, at the end, with the usual ellipsis or none.

import { detached } from "../data/utf16.ts";
import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/unit.ts";
import { walk } from "../measure/walk.ts";
import { defaultRule } from "../measure/width-rule.ts";
import { clearHead } from "./seam.ts";
import type { TruncateOptions } from "./style.ts";

/** In UTF-8, "…" and "..." are the same size. */
const ELLIPSIS_BYTES = 3;

/**
 * The planner's own walk and seam, with no bounds, style or plan made, which nearly halves the time of a cut.
 * It gives `undefined` for any other call, a wrong one included, and where it meets a bidi control or would keep nothing.
 */
export function usualCut(
  text: string,
  limit: Budget,
  options: TruncateOptions | undefined,
): string | undefined {
  // An instance of a class may have getters, which `for` does not list.
  if (options !== undefined && options?.constructor !== Object) return undefined;
  let unit: Unit = "graphemes";
  let most: unknown = limit;
  let ellipsis: TruncateOptions["ellipsis"] = "";
  if (limit?.constructor === Object) {
    for (const key in limit) {
      if (most !== limit || (key !== "width" && key !== "bytes")) return undefined;
      unit = key;
      most = limit[key];
    }
  }
  for (const key in options) {
    if (key !== "ellipsis") return undefined;
    ellipsis = options[key];
  }
  if (ellipsis !== "" && ellipsis !== "…" && ellipsis !== "...") return undefined;
  if (typeof most !== "number" || most !== most >>> 0) return undefined;

  const reserved = ellipsis && unit === "bytes" ? ELLIPSIS_BYTES : ellipsis.length;
  const { reached, size, hasBidi } = walk(text, 0, text.length, unit, defaultRule(), most, most - reserved);
  if (size <= most) return text;
  if (reached === 0 || hasBidi) return undefined;
  const head = ellipsis === "" ? reached : clearHead(text, reached, ellipsis, true);
  return detached(String.prototype.slice.call(text, 0, head) + ellipsis, text);
}
