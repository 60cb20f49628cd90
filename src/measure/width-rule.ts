// The width options, and their one reading.

import { toChoice, toFiniteAmount } from "../arguments.ts";
import { MOST_BYTES_OR_COLUMNS, type Unit } from "./unit.ts";
import { widthSteps } from "./width-steps.ts";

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
  /** See width-steps.ts. Rules with the same options share one table. */
  readonly steps: Int32Array;
  /** 0 if a tab is a control. */
  readonly tabSize: number;
  /** The column at which the text starts, for tab stops. */
  readonly origin: number;
}

let usual: WidthRule | undefined;

export function defaultRule(): WidthRule {
  usual ??= createRule({});
  return usual;
}

/** An option that `own` does not set is taken from `beside`. */
export function toWidthRule(own: WidthOptions = {}, options?: WidthOptions): WidthRule {
  const beside = options ?? own;
  const {
    ambiguousWidth = beside.ambiguousWidth,
    controlWidth = beside.controlWidth,
    tabSize = beside.tabSize,
    terminal = beside.terminal,
  } = own;
  const isUsual =
    ambiguousWidth === undefined &&
    controlWidth === undefined &&
    tabSize === undefined &&
    terminal === undefined;
  return isUsual ? defaultRule() : createRule({ ambiguousWidth, controlWidth, tabSize, terminal });
}

const tables: Record<string, Int32Array> = {};

function createRule({ ambiguousWidth, controlWidth, tabSize, terminal }: WidthOptions): WidthRule {
  const kind = toChoice(terminal, "terminal", ["default", "clustering", "legacy"]);
  const ambiguous = toChoice(ambiguousWidth, "ambiguousWidth", [1, 2]);
  const control = toChoice(controlWidth, "controlWidth", [0, 1]);
  const key = kind + ambiguous + control;
  // The columns of ZERO, NARROW, WIDE, AMBIGUOUS and CONTROL.
  tables[key] ??= widthSteps([0, 1, 2, ambiguous, control], kind);
  return {
    steps: tables[key],
    tabSize: tabSize === undefined ? 0 : toFiniteAmount(tabSize, "tabSize", 1),
    origin: 0,
  };
}

/** The most that `length` code units can measure. Unlike `Infinity`, it keeps a loop's arithmetic in integers. */
export function largestSize(length: number, unit: Unit, { tabSize }: WidthRule): number {
  return unit === "width" || unit === "bytes" ? length * (MOST_BYTES_OR_COLUMNS + tabSize) : length;
}
