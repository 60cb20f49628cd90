// The width options, and how they turn the steps of the grapheme automaton into columns.

import { toChoice, toFiniteAmount } from "../arguments.ts";
import { AMBIGUOUS, CONTROL, IN_EMOJI, NARROW, TAG_MASK, TAG_SHIFT, WIDE } from "../data/step.ts";

/**
 * How to count columns where terminals differ.
 *
 * @example
 * displayWidth("±1°", { ambiguousWidth: 2 }); // => 5
 * displayWidth("a\tb", { tabSize: 4 }); // => 5
 * displayWidth("👨‍👩‍👧", { terminal: "legacy" }); // => 6
 *
 * @group Types
 */
export interface WidthOptions {
  /** The width of East Asian Ambiguous characters, such as Greek, Cyrillic and `…`. Default 1. */
  readonly ambiguousWidth?: 1 | 2 | undefined;
  /** The width of C0 and C1 controls and DEL. Default 0. */
  readonly controlWidth?: 0 | 1 | undefined;
  /** The distance between tab stops, a positive integer. Unset, a tab is a control. */
  readonly tabSize?: number | undefined;
  /** `"clustering"` caps every cluster at 2 columns; `"legacy"` only sums code points, emoji sequences too. */
  readonly terminal?: "default" | "clustering" | "legacy" | undefined;
}

export const WIDTH_KEYS: readonly string[] = ["ambiguousWidth", "controlWidth", "tabSize", "terminal"];

export interface WidthRule {
  /** The columns of each width tag, two bits each. */
  readonly columns: number;
  /** `IN_EMOJI` if emoji sequences are 2 wide, else 0. */
  readonly emojiFlag: number;
  readonly isCapped: boolean;
  /** 0 if a tab is a control. */
  readonly tabSize: number;
}

function createRule({ ambiguousWidth, controlWidth, tabSize, terminal }: WidthOptions): WidthRule {
  const kind = toChoice(terminal, "terminal", ["default", "clustering", "legacy"]);
  return {
    columns:
      (1 << (2 * NARROW)) |
      (2 << (2 * WIDE)) |
      (toChoice(ambiguousWidth, "ambiguousWidth", [1, 2]) << (2 * AMBIGUOUS)) |
      (toChoice(controlWidth, "controlWidth", [0, 1]) << (2 * CONTROL)),
    emojiFlag: kind === "legacy" ? 0 : IN_EMOJI,
    isCapped: kind === "clustering",
    tabSize: tabSize === undefined ? 0 : toFiniteAmount(tabSize, "tabSize", 1),
  };
}

let defaultRule: WidthRule | undefined;

export function toWidthRule(options?: WidthOptions): WidthRule {
  if (
    options &&
    (options.ambiguousWidth !== undefined ||
      options.controlWidth !== undefined ||
      options.tabSize !== undefined ||
      options.terminal !== undefined)
  ) {
    return createRule(options);
  }
  defaultRule ??= createRule({});
  return defaultRule;
}

/** The width of the code point that took `step`. */
export function codePointWidth(rule: WidthRule, step: number): number {
  return (rule.columns >> (2 * ((step >> TAG_SHIFT) & TAG_MASK))) & 3;
}

/** The width of a cluster whose code points add up to `sum`, the last of which took `step`. */
export function clusterWidth(rule: WidthRule, step: number, sum: number): number {
  return step & rule.emojiFlag || (rule.isCapped && sum > 2) ? 2 : sum;
}

export function tabWidth(rule: WidthRule, column: number): number {
  return rule.tabSize - (column % rule.tabSize);
}
