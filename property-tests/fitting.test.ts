// The texts that a fitted label chooses from. Which of them it shows is the browser's matter, and is tested there.

import assert from "node:assert/strict";
import fc from "fast-check";
import { toSettings } from "../src/dom/options.ts";
import { textOf } from "../src/dom/parts.ts";
import { toSource } from "../src/dom/source.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const options = fc.record({ ellipsis: fc.constantFrom("…", "[…]", ""), position: some.position });

function candidatesOf(value, options) {
  const { length, cut } = toSource(value, toSettings(options));
  return Array.from({ length }, (_, count) => textOf(cut(count)));
}

property(
  "balanced text gives balanced labels, wherever its match lies",
  [some.balancedText, options, fc.nat(20), fc.nat(5)],
  (text, options, from, count) => {
    const clusters = model.clustersOf(text);
    const parts = [[0, from], [from, from + count], [from + count]].map((range, index) => ({
      text: clusters.slice(...range).join(""),
      isMatch: index === 1,
    }));
    for (const label of candidatesOf(parts, options)) assert(model.isBalanced(label));
  },
);

property("a caller's shorten gives balanced labels too", [some.balancedText, options], (text, options) => {
  const shorten = (text, count, { ellipsis }) => text.slice(0, count / 2) + ellipsis + text.slice(-count / 2);
  for (const label of candidatesOf(text, { ...options, shorten })) assert(model.isBalanced(label));
});
