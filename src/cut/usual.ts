// The usual call of `truncate`: one unit, at the end, with the usual ellipsis or none.

import { graphemeAutomaton } from "../cluster/clusters.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import { codePointAt, detached, stepBack } from "../data/utf16.ts";
import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/unit.ts";
import { walk } from "../measure/walk.ts";
import { defaultRule } from "../measure/width-rule.ts";
import type { TruncateOptions } from "./style.ts";

/**
 * The planner's walk, with no bounds, style or plan made and one look at the seam, which halves the time of a cut.
 * Empty for any other call, a wrong one included, and for an unusual seam: those are left to the planner.
 */
export function usualCut(text: string, limit: Budget, options: TruncateOptions | undefined): string {
  // An instance of a class may have getters, which `for` does not list.
  if (options !== undefined && options?.constructor !== Object) return "";
  let unit: Unit = "graphemes";
  let most: unknown = limit;
  let ellipsis: TruncateOptions["ellipsis"] = "";
  if (limit?.constructor === Object) {
    for (const key in limit) {
      if (most !== limit || (key !== "width" && key !== "bytes")) return "";
      unit = key;
      most = limit[key];
    }
  }
  for (const key in options) {
    if (key !== "ellipsis") return "";
    ellipsis = options[key];
  }
  if (ellipsis !== "" && ellipsis !== "…" && ellipsis !== "...") return "";
  if (typeof most !== "number" || most !== most >>> 0) return "";

  const { length } = text;
  const room = most - (ellipsis && unit === "bytes" ? 3 : ellipsis.length);
  let head = walk(text, 0, length, length, unit, defaultRule(), room, most);
  if (head === length) return text;
  if (ellipsis === "") return detached(String.prototype.slice.call(text, 0, head), text);

  if (head > 0 && String.prototype.charCodeAt.call(text, head - 1) === 0x20) head--;
  const last = head && codePointAt(text, stepBack(text, head));
  const mayBeSpace =
    last <= 0x20 ||
    last === 0xa0 ||
    last === 0x1680 ||
    last >> 7 === 0x40 ||
    last === 0x3000 ||
    last === 0xfeff;
  // One code point decides whether a full stop joins it, and "…" joins what that does. The generator proves both.
  const { classes, steps } = graphemeAutomaton();
  const isClear = !mayBeSpace && steps[(steps[classes[last]] >> ROW_SHIFT) + classes[0x2e]] & BREAK;
  return isClear ? detached(String.prototype.slice.call(text, 0, head) + ellipsis, text) : "";
}
