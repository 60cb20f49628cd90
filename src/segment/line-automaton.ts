// The rules for line breaks, apart from their segmenter, which `wrap` does not need.

import { LINE_CLASSES, LINE_STEPS } from "../unicode/line.gen.ts";
import { type Automaton, lazyAutomaton } from "./automaton.ts";

export const lineAutomaton: () => Automaton = /* @__PURE__ */ lazyAutomaton(LINE_CLASSES, LINE_STEPS);
