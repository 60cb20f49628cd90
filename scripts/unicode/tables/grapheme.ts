// The automaton for clusters and their widths, and proof of what the fast paths in src/ assume about it.

import assert from "node:assert/strict";
import { ANY_BIDI_CONTROL } from "../../../src/data/bidi-controls.ts";
import { BREAK, HOLD, NARROW, RELEASE, TAG_SHIFT } from "../../../src/data/step.ts";
import { type Automaton, deriveAutomaton, printClasses, printSteps } from "../automaton.ts";
import { constant } from "../encode.ts";
import { type GraphemeTraits, graphemeRules, graphemeTraits } from "../rules/grapheme.ts";
import { annotateWidth, type WidthTraits, widthTraits } from "../rules/width.ts";

type Traits = GraphemeTraits & WidthTraits & { isSurrogate: boolean; isBidiControl: boolean };

const [STANDALONE, BIDI_CONTROL, CLINGING, INDICATOR, EXTENDER] = [0, 1, 2, 3, 4];

function rank({ graphemeBreak, conjunctBreak, isSurrogate, isBidiControl }: Traits): number {
  // These join nothing, but a cut must notice them, so they end a run of standalone characters too.
  if (isBidiControl) return BIDI_CONTROL;
  if (graphemeBreak === "Extend" || graphemeBreak === "ZWJ") return EXTENDER;
  if (graphemeBreak === "Regional_Indicator") return INDICATOR;
  const standsAlone = ["Other", "Control", "LF", "LV", "LVT"].includes(graphemeBreak);
  // A surrogate may be half of any code point, so a loop over code units must stop at one.
  return standsAlone && conjunctBreak !== "Linker" && !isSurrogate ? STANDALONE : CLINGING;
}

function checkAssumptions({ rows, ranks, classOf }: Automaton): void {
  const ofRank = (...wanted: number[]) =>
    ranks.flatMap((value, column) => (wanted.includes(value) ? column : []));
  const breaks = (state: number, column: number) => (rows[state][column].flags & BREAK) !== 0;
  const states = [...rows.keys()];

  const compared = new Set<string>();
  const breakAlike = (a: number, b: number): boolean => {
    if (compared.has(`${a} ${b}`)) return true;
    compared.add(`${a} ${b}`);
    return ranks.every(
      (_, c) => breaks(a, c) === breaks(b, c) && breakAlike(rows[a][c].next, rows[b][c].next),
    );
  };

  for (const [state, row] of rows.entries()) {
    for (const column of ranks.keys()) {
      const { next, flags } = row[column];
      const afresh = rows[0][column].next;
      assert(!(flags & (HOLD | RELEASE)), "no rule looks ahead");
      if (flags & BREAK)
        assert.deepEqual(row[column], rows[0][column], "a boundary forgets the text before it");
      if (ranks[column] < INDICATOR)
        assert(breakAlike(next, afresh), "a walk can start at any other character");
      for (const extender of ofRank(EXTENDER)) {
        assert.equal(
          breaks(next, extender),
          breaks(afresh, extender),
          "one character decides before an extender",
        );
      }
      if (ranks[column] === INDICATOR) continue;
      const [indicator] = ofRank(INDICATOR);
      const first = rows[next][indicator].next;
      assert(
        breakAlike(first, rows[0][indicator].next),
        "a walk can start at the first of a run of indicators",
      );
      assert(breaks(rows[first][indicator].next, indicator), `indicators pair up, from state ${state} too`);
    }
  }
  assert.equal(ofRank(INDICATOR).length, 1);
  assert.equal(ofRank(BIDI_CONTROL).length, 1);

  const breaksBetween = (a: number, b: number) => states.every((state) => breaks(rows[state][a].next, b));
  for (const a of ofRank(STANDALONE)) {
    for (const b of ofRank(STANDALONE))
      assert(breaksBetween(a, b), "standalone characters never join each other");
  }
  for (let codePoint = 0; codePoint < 0x300; codePoint++) {
    assert(
      codePoint === 0x0d || ranks[classOf[codePoint]] === STANDALONE,
      "all below U+0300 but CR stand alone",
    );
  }
  for (let codePoint = 0x20; codePoint < 0x7f; codePoint++) {
    assert.equal(
      rows[0][classOf[codePoint]].flags >> TAG_SHIFT,
      NARROW,
      "printable ASCII is one column wide",
    );
  }
}

export function graphemeTable(): string[] {
  const automaton = deriveAutomaton<Traits>({
    traitsOf: (codePoint) => ({
      ...graphemeTraits(codePoint),
      ...widthTraits(codePoint),
      isSurrogate: codePoint >= 0xd800 && codePoint < 0xe000,
      isBidiControl: ANY_BIDI_CONTROL.test(String.fromCodePoint(codePoint)),
    }),
    rules: graphemeRules,
    annotate: annotateWidth,
    rank,
  });
  checkAssumptions(automaton);
  const { ranks } = automaton;
  return [
    constant(
      "FIRST_CLINGING",
      "Two characters of classes below this one never join.",
      ranks.lastIndexOf(STANDALONE) + 1,
    ),
    constant(
      "BIDI_CONTROL",
      "The class of the controls that open and close bidi embeddings, overrides and isolates.",
      ranks.indexOf(BIDI_CONTROL),
    ),
    constant(
      "INDICATOR",
      "The class of regional indicators. Those above it extend.",
      ranks.indexOf(INDICATOR),
    ),
    printClasses("GRAPHEME", automaton),
    printSteps("GRAPHEME", automaton),
  ];
}
