// The width of a whole text, in columns.

import { toOptions, toText } from "../arguments.ts";
import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FREEZE, ROW_SHIFT, THAW } from "../data/step.ts";
import type { TextLike } from "../text-like.ts";
import { tabWidth, toWidthRule, type WidthOptions, type WidthRule } from "./width-rule.ts";
import { changeOf } from "./width-steps.ts";

/** In a closure the table and the helper are constants to V8. */
function createMeasurer({ classes }: Automaton): (text: string, start: number, rule: WidthRule) => number {
  const widthOfStep = changeOf;
  return (text, start, { steps }) => {
    const length = text.length;
    let width = start;
    for (let offset = start, step = 0, frozenAt = 0; offset < length; ) {
      let codePoint = String.prototype.charCodeAt.call(text, offset++);
      // On emoji, this is a tenth faster than `codePointAt`.
      if ((codePoint & 0xfc00) === 0xd800 && offset < length) {
        const low = String.prototype.charCodeAt.call(text, offset) ^ 0xdc00;
        if (low < 0x400) {
          codePoint = ((codePoint - 0xd7c0) << 10) | low;
          offset++;
        }
      }
      step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
      width += widthOfStep(step);
      if (step & (FREEZE | THAW)) {
        if (step & FREEZE) frozenAt = width;
        else width = frozenAt + widthOfStep(step);
      }
    }
    return width;
  };
}

let measurer: ReturnType<typeof createMeasurer> | undefined;

const NOT_ASCII = /[^ -~]/g;

function widthBetweenTabs(text: string, rule: WidthRule): number {
  NOT_ASCII.lastIndex = 0;
  if (!NOT_ASCII.test(text)) return text.length;
  measurer ??= createMeasurer(graphemeAutomaton());
  // The last of the ASCII is read again, since it may be the start of a keycap.
  return measurer(text, Math.max(0, NOT_ASCII.lastIndex - 2), rule);
}

export function widthOf(text: string, rule: WidthRule): number {
  if (rule.tabSize === 0) return widthBetweenTabs(text, rule);
  const [first, ...rest] = text.split("\t").map((part) => widthBetweenTabs(part, rule));
  return rest.reduce((column, width) => column + tabWidth(rule, column) + width, first);
}

/** The width of `piece` where it starts at `column`. It is one tab, or has none. */
export function widthAt(piece: string, column: number, rule: WidthRule): number {
  return piece === "\t" && rule.tabSize > 0 ? tabWidth(rule, column) : widthBetweenTabs(piece, rule);
}

/**
 * The columns that a text takes in a terminal or any monospaced layout. A line break is a control, and starts no
 * new line. For text with colours, use the function of the same name in `grapheme-string/terminal`.
 *
 * @param options - A number is ignored, so that the function can be passed to `map`.
 *
 * @example
 * displayWidth("日本語 ok"); // => 9
 * displayWidth("👨‍👩‍👧"); // => 2
 *
 * @group Count and measure
 */
export function displayWidth(text: TextLike, options?: WidthOptions | number): number {
  const rule = toWidthRule(toOptions(typeof options === "number" ? undefined : options, "options"));
  return widthOf(toText(text, "text"), rule);
}
