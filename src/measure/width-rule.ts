// The width options, and how they turn the steps of the grapheme automaton into columns.

import { toChoice, toFiniteAmount } from "../arguments.ts";
import { AMBIGUOUS, BREAK, CONTROL, IN_EMOJI, NARROW, TAG_MASK, TAG_SHIFT, WIDE } from "../data/step.ts";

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
  /** The columns of each width tag, two bits each: first outside an emoji sequence, then inside one. */
  readonly columns: number;
  /** The bits of a step at which a cluster's width so far no longer counts. */
  readonly resets: number;
  readonly isCapped: boolean;
  /** 0 if a tab is a control. */
  readonly tabSize: number;
  /** The column at which the text starts, for tab stops. */
  readonly origin: number;
}

let defaultRule: WidthRule | undefined;

/** An option that `own` does not set is taken from `beside`. */
export function toWidthRule(own: WidthOptions, beside: WidthOptions = own): WidthRule {
  const {
    ambiguousWidth = beside.ambiguousWidth,
    controlWidth = beside.controlWidth,
    tabSize = beside.tabSize,
    terminal = beside.terminal,
  } = own;
  if (
    ambiguousWidth !== undefined ||
    controlWidth !== undefined ||
    tabSize !== undefined ||
    terminal !== undefined
  )
    return createRule({ ambiguousWidth, controlWidth, tabSize, terminal });
  defaultRule ??= createRule({});
  return defaultRule;
}

function createRule({ ambiguousWidth, controlWidth, tabSize, terminal }: WidthOptions): WidthRule {
  const kind = toChoice(terminal, "terminal", ["default", "clustering", "legacy"]);
  const columns =
    (1 << (2 * NARROW)) |
    (2 << (2 * WIDE)) |
    (toChoice(ambiguousWidth, "ambiguousWidth", [1, 2]) << (2 * AMBIGUOUS)) |
    (toChoice(controlWidth, "controlWidth", [0, 1]) << (2 * CONTROL));
  const ALL_WIDE = 0x2aa;
  return {
    columns: columns | ((kind === "legacy" ? columns : ALL_WIDE) << 16),
    resets: kind === "legacy" ? BREAK : BREAK | IN_EMOJI,
    isCapped: kind === "clustering",
    tabSize: tabSize === undefined ? 0 : toFiniteAmount(tabSize, "tabSize", 1),
    origin: 0,
  };
}

/** The width of the code point that took `step`, or of the emoji sequence that it is in. */
export function stepWidth(columns: number, step: number): number {
  return (columns >> ((step & ((TAG_MASK << TAG_SHIFT) | IN_EMOJI)) >> (TAG_SHIFT - 1))) & 3;
}

/** What still counts of a cluster's `width` after `step`. A mask, because a branch on the break cannot be predicted. */
export function keptWidth(resets: number, step: number, width: number): number {
  return width & (((step & resets) - 1) >> 31);
}

export function tabWidth({ tabSize, origin }: WidthRule, column: number): number {
  return tabSize - ((origin + column) % tabSize);
}
