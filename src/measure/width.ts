// The width of a whole text, in columns.

import { toOptions, toText } from "../arguments.ts";
import { graphemeAutomaton } from "../cluster/clusters.ts";
import type { Automaton } from "../data/automaton.ts";
import { FIRST_CLINGING } from "../data/grapheme.gen.ts";
import { BREAK, ROW_SHIFT } from "../data/step.ts";
import type { TextLike } from "../text-like.ts";
import {
  keptWidth,
  stepWidth,
  tabWidth,
  toWidthRule,
  type WidthOptions,
  type WidthRule,
} from "./width-rule.ts";

/** In a closure the tables and the two helpers are constants to V8. */
function createMeasurer({ classes, steps }: Automaton): typeof widthBetweenTabs {
  const widthOfStep = stepWidth;
  const kept = keptWidth;
  return (text, { columns, resets, isCapped }) => {
    const length = text.length;
    // The width before the current cluster, and that cluster's own.
    let before = 0;
    let width = 0;
    for (let offset = 0; offset < length; ) {
      // Characters that stand alone only add up, in half the time that a walk takes.
      let step = 0;
      for (; offset < length; offset++) {
        const column = classes[String.prototype.charCodeAt.call(text, offset)];
        if (column >= FIRST_CLINGING) break;
        step = steps[column];
        before = (before + width) | 0;
        width = widthOfStep(columns, step);
      }
      while (offset < length) {
        const codePoint = String.prototype.codePointAt.call(text, offset) as number;
        step = steps[(step >> ROW_SHIFT) + classes[codePoint]];
        // A Latin letter is a sign of more plain text. Going back at every space would cost Indic text more than it gains.
        if ((codePoint - 0x61) >>> 0 < 26 && step & BREAK) break;
        before = (before + (width & ((0 - (step & BREAK)) | 0))) | 0;
        width = (kept(resets, step, width) + widthOfStep(columns, step)) | 0;
        if (isCapped && width > 2) width = 2;
        offset += codePoint > 0xffff ? 2 : 1;
      }
    }
    return (before + width) >>> 0;
  };
}

let measurer: typeof widthBetweenTabs | undefined;

export function widthBetweenTabs(text: string, rule: WidthRule): number {
  // A RegExp reads ASCII faster, but costs more to start than a few steps do.
  if (text.length > 8 && String.prototype.charCodeAt.call(text, 0) < 0x7f && !/[^ -~]/.test(text))
    return text.length;
  measurer ??= createMeasurer(graphemeAutomaton());
  return measurer(text, rule);
}

/** The columns that each tab spans, in order. The rule has tab stops. */
export function tabWidths(text: string, rule: WidthRule): number[] {
  let column = 0;
  return text
    .split("\t")
    .slice(0, -1)
    .map((part) => {
      column += widthBetweenTabs(part, rule);
      const width = tabWidth(rule, column);
      column += width;
      return width;
    });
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

/** Replaces each tab with the spaces that it spans, if the rule has tab stops. */
export function expandTabs(text: string, rule: WidthRule): string {
  if (rule.tabSize === 0) return text;
  const widths = tabWidths(text, rule).values();
  return text.replace(/\t/g, () => " ".repeat(widths.next().value as number));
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
