// Inputs modelled on faults that people reported against other libraries. The expected values are model-labelled.

import test from "ava";
import { displayWidth, sliceColumns, truncateColumns, wrap } from "../../src/terminal/index.ts";
import { drawAlone } from "../support/emulator.ts";

test("osc8-st-width", (t) => t.is(displayWidth("\x1b]8;;https://example.com\x1b\\docs\x1b]8;;\x1b\\"), 4));
test("osc8-bel-width", (t) => t.is(displayWidth("\x1b]8;;https://example.com\x07sign in\x1b]8;;\x07"), 7));

const cases = {
  "colour-shifts-wrap": [() => wrap("\x1b[31mred\x1b[0m: a b", 6), ["\x1b[31mred\x1b[0m: a", "b"]],
  "link-id-wrap": [
    () => wrap("\x1b]8;id=1;https://example.com\x1b\\abcdef\x1b]8;;\x1b\\", 3),
    [
      "\x1b]8;id=1;https://example.com\x1b\\abc\x1b]8;;\x1b\\",
      "\x1b]8;id=1;https://example.com\x1b\\def\x1b]8;;\x1b\\",
    ],
  ],
  "link-wide-narrow": [
    () => wrap("\x1b]8;;https://example.com\x07山川\x1b]8;;\x07", 1),
    ["\x1b]8;;https://example.com\x07山\x1b]8;;\x07", "\x1b]8;;https://example.com\x07川\x1b]8;;\x07"],
  ],
  "truncate-closes-link": [
    () => truncateColumns("\x1b]8;;https://example.com\x07abcdefgh\x1b]8;;\x07", 4),
    "\x1b]8;;https://example.com\x07abcd\x1b]8;;\x07",
  ],
  "slice-closes-background": [
    () => sliceColumns("\x1b[44m\x1b[37mword\x1b[39m\x1b[49m", 0, 1),
    "\x1b[44m\x1b[37mw\x1b[39m\x1b[49m",
  ],
  "slice-256-colour": [
    () => sliceColumns("\x1b[38;5;99mab \x1b[39m\x1b[38;5;42mcd\x1b[39m", 3, 5),
    "\x1b[38;5;42mcd\x1b[39m",
  ],
  "slice-open-end": [() => sliceColumns("山山word", 0), "山山word"],
};

async function rendered(result) {
  const lines = [];
  for (const line of [result].flat()) lines.push(await drawAlone(line));
  return lines;
}

for (const [name, [call, expected]] of Object.entries(cases)) {
  test.serial(name, async (t) => t.deepEqual(await rendered(call()), await rendered(expected)));
}
