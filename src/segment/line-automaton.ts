// The rules for line breaks, apart from their segmenter, which `wrap` does not need.

import { type Automaton, lazyAutomaton } from "../data/automaton.ts";
import { LINE_CLASSES, LINE_STEPS } from "../data/line.gen.ts";

export const lineAutomaton: () => Automaton = /* @__PURE__ */ lazyAutomaton(LINE_CLASSES, LINE_STEPS);
