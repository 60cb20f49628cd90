// The text inside a box or a table, in lines that cannot break the frame.

import { wouldJoin } from "../cluster/cluster-boundaries.ts";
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
  readonly removesOverrides: boolean;
}

export function toCellRules(
  { ambiguousWidth, controlWidth, terminal, tabSize }: WidthOptions,
  removesOverrides = false,
): CellRules {
  return {
    removesOverrides,
    rule: toWidthRule({ ambiguousWidth, terminal }),
    tabRule: toWidthRule({ ambiguousWidth, controlWidth, terminal, tabSize: tabSize ?? 8 }),
  };
}

/** A line that stands alone, with its escapes and without. */
export interface CellLine {
  readonly shown: string;
  readonly written: string;
  /** Unset if it has to be measured with the spaces beside it, as a mark at its start joins the one before. */
  readonly width?: number | undefined;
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

/** What a cell must have to need more than measuring: a control, a line break or a bidi control. */
const UNUSUAL = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/;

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

function toCellLine(shown: string, written: string, width: number): CellLine {
  return { shown, written, width: wouldJoin(" ", shown) || wouldJoin(shown, " ") ? undefined : width };
}

function cleaned(styled: Styled, { tabRule, removesOverrides }: CellRules): Styled {
  const clean = replaceShown(styled, STRAY_CONTROL, () => "");
  return expandStyledTabs(removesOverrides ? replaceShown(clean, OVERRIDE, () => "") : clean, tabRule, true);
}

/** Styles and links stay, and tabs become spaces. Other escapes and controls go. */
export class Cell {
  /** That of its widest line. */
  readonly width: number = 0;
  readonly #styled: Styled;
  readonly #rule: WidthRule;
  readonly #isUsual: boolean;
  readonly #lines: { readonly at: number; readonly line: string; readonly width: number }[] = [];

  constructor(source: string, rules: CellRules) {
    const styled = read(source);
    this.#isUsual = !UNUSUAL.test(styled.text);
    this.#styled = this.#isUsual ? styled : cleaned(styled, rules);
    this.#rule = rules.rule;
    const { text } = this.#styled;
    for (let at = 0; at === 0 || at < text.length; ) {
      const end = this.#isUsual ? text.length : nextHardBreak(text, at);
      const line = text.slice(at, end);
      const width = widthOf(line, rules.rule);
      this.#lines.push({ at, line, width });
      this.width = Math.max(this.width, width);
      at = afterHardBreak(text, end);
    }
  }

  /** At least one. None is wider than `room`, or has a bidi control that would turn the rest of its row around. */
  lines(room: number, overflow: (typeof OVERFLOWS)[number]): CellLine[] {
    const rule = this.#rule;
    const bounds = this.width > room && boundsIn("width", room, { rule, encoding: "utf-8" });
    const pieces = new Pieces(this.#styled, "cells");
    const lines: CellLine[] = [];
    const add = (shown: string, written: string, width: number) =>
      lines.push(
        this.#isUsual
          ? toCellLine(shown, written, width)
          : { shown: balanced(shown), written: balanced(written) },
      );
    for (const { at, line, width } of this.#lines) {
      if (!bounds || width <= room) {
        add(line, pieces.take(at, at + line.length), width);
        continue;
      }
      for (const { start, end, suffix } of (overflow === "wrap" ? wrappedParts : cutParts)(line, bounds)) {
        const shown = line.slice(start, end) + suffix;
        add(shown, pieces.take(at + start, at + end, suffix), widthOf(shown, rule));
      }
    }
    return lines;
  }
}

/** `columns` are those of `before` and `after`. */
export function between(before: string, line: CellLine, after: string, columns: number): CellLine {
  const { shown, written, width } = line;
  return {
    shown: before + shown + after,
    written: before + written + after,
    width: width === undefined ? width : width + columns,
  };
}

export function withSpaces(line: CellLine, left: number, right: number): CellLine {
  return between(" ".repeat(left), line, " ".repeat(right), left + right);
}

export function padLine(line: CellLine, width: number, align: Align, rule: WidthRule): CellLine {
  if (line.width === undefined) {
    const gauge = { rule, encoding: "utf-8" } as const;
    const [before, after] = planPadding(line.shown, width, { unit: "width", gauge, align, fill: " " });
    return withSpaces(line, before.spaces, after.spaces);
  }
  const spare = width - line.width;
  const left = align === "left" ? 0 : align === "right" ? spare : Math.floor(spare / 2);
  return withSpaces(line, left, spare - left);
}
