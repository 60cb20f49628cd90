// The text inside a box or a table, in lines that cannot break the frame.

import { afterHardBreak, nextHardBreak } from "../cluster/hard-breaks.ts";
import { planCut } from "../cut/plan.ts";
import { toCutStyle } from "../cut/style.ts";
import { planLines } from "../layout/lines.ts";
import { type Align, planPadding } from "../layout/pad.ts";
import { toLayout } from "../layout/wrap.ts";
import { type Bounds, boundsIn, isWithin } from "../limit/limit.ts";
import { widthOf } from "../measure/width.ts";
import { toWidthRule, type WidthOptions, type WidthRule } from "../measure/width-rule.ts";
import { balanced } from "./bidi.ts";
import { read, type Styled } from "./escapes.ts";
import { Pieces } from "./pieces.ts";
import { expandStyledTabs, replaceShown } from "./replace.ts";

export const OVERFLOWS = ["truncate", "wrap"] as const;

export interface CellRules {
  /** Measures a cell's lines, which have no tabs or other controls. */
  readonly rule: WidthRule;
  readonly tabRule: WidthRule;
  readonly removesOverrides?: boolean;
}

export function toCellRules({ ambiguousWidth, controlWidth, terminal, tabSize }: WidthOptions): CellRules {
  return {
    rule: toWidthRule({ ambiguousWidth, terminal }),
    tabRule: toWidthRule({ ambiguousWidth, controlWidth, terminal, tabSize: tabSize ?? 8 }),
  };
}

/** A line that stands alone, with its escapes and without. */
export interface CellLine {
  readonly shown: string;
  readonly written: string;
}

/** A part of a line of the text, and what follows it. */
interface LinePart {
  readonly start: number;
  readonly end: number;
  readonly suffix: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: all the controls but the tab and the line breaks
const STRAY_CONTROL = /[\0-\x08\x0e-\x1f\x7f]/g;
/** The bidi overrides and embeddings, and their end. They can make a name read as another. */
const OVERRIDE = /[\u202a-\u202e]/g;

function cutParts(line: string, bounds: Bounds): LinePart[] {
  const plan = planCut(line, bounds, toCutStyle({ ellipsis: "…" }));
  return [{ start: 0, end: plan?.head ?? line.length, suffix: plan ? plan.headClosers + plan.ellipsis : "" }];
}

function wrappedParts(line: string, bounds: Bounds): LinePart[] {
  // Where ambiguous characters are wide, even the ellipsis may have no room.
  const standIn = isWithin("…", bounds) ? "…" : ".";
  const parts: LinePart[] = [];
  planLines(line, { ...toLayout(0, {}), bounds }, (_, part) => {
    const { start, end } = part;
    parts.push(isWithin(line.slice(start, end), bounds) ? part : { start, end: start, suffix: standIn });
  });
  return parts;
}

export function widest(lines: readonly string[], rule: WidthRule): number {
  return lines.reduce((most, line) => Math.max(most, widthOf(line, rule)), 0);
}

/** Styles and links stay, and tabs become spaces. Other escapes and controls go. */
export class Cell {
  /** That of its widest line. */
  readonly width: number;
  readonly #styled: Styled;
  readonly #rule: WidthRule;
  readonly #lines: string[] = [];
  readonly #starts: number[] = [];

  constructor(source: string, { rule, tabRule, removesOverrides }: CellRules) {
    let clean = replaceShown(read(source), STRAY_CONTROL, () => "");
    if (removesOverrides) clean = replaceShown(clean, OVERRIDE, () => "");
    this.#styled = expandStyledTabs(clean, tabRule, true);
    this.#rule = rule;
    const { text } = this.#styled;
    for (let start = 0; start === 0 || start < text.length; ) {
      const end = nextHardBreak(text, start);
      this.#starts.push(start);
      this.#lines.push(text.slice(start, end));
      start = afterHardBreak(text, end);
    }
    this.width = widest(this.#lines, rule);
  }

  /** At least one. None is wider than `room`, or has a bidi control that would turn the rest of its row around. */
  lines(room: number, overflow: (typeof OVERFLOWS)[number]): CellLine[] {
    const bounds = this.width > room && boundsIn("width", room, { rule: this.#rule, encoding: "utf-8" });
    const pieces = new Pieces(this.#styled, "cells");
    return this.#lines.flatMap((line, index) => {
      const at = this.#starts[index];
      const parts =
        !bounds || isWithin(line, bounds)
          ? [{ start: 0, end: line.length, suffix: "" }]
          : (overflow === "wrap" ? wrappedParts : cutParts)(line, bounds);
      return parts.map(({ start, end, suffix }) => ({
        shown: balanced(line.slice(start, end) + suffix),
        written: balanced(pieces.take(at + start, at + end, suffix)),
      }));
    });
  }
}

export function between(before: string, { shown, written }: CellLine, after: string): CellLine {
  return { shown: before + shown + after, written: before + written + after };
}

/** A line between its gutters, to be measured as one, since a mark at its start joins the space before it. */
export function withGutters(line: CellLine, left: number, right: number): CellLine {
  return between(" ".repeat(left), line, " ".repeat(right));
}

export function padLine(line: CellLine, width: number, align: Align, rule: WidthRule): CellLine {
  const gauge = { rule, encoding: "utf-8" } as const;
  const [before, after] = planPadding(line.shown, width, { unit: "width", gauge, align, fill: " " });
  return between(" ".repeat(before.spaces), line, " ".repeat(after.spaces));
}
