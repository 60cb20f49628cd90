// Padding reaches its target exactly, whatever joins at the seam, and keeps the text.

import assert from "node:assert/strict";
import fc from "fast-check";
import { gs, pad } from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const fill = fc.oneof(fc.constantFrom(" ", "#", "山", "👍", "ab"), some.piece);
const joinsItself = (text) => !model.boundariesOf(text + text).includes(text.length);
const align = fc.constantFrom("left", "right", "center");

property(
  "pad reaches the width",
  [some.text, fc.nat(30), fill, align, some.widthOptions],
  (text, width, fill, align, options) => {
    const call = () => pad(text, width, { ...options, fill, align });
    if (model.sizeOf(fill, "width", options) === 0 || joinsItself(fill))
      return assert.throws(call, RangeError);
    const kept = model.expandTabs(text, options);
    const result = call();
    assert.equal(
      model.sizeOf(result, "width", options),
      Math.max(width, model.sizeOf(kept, "width", options)),
    );
    assert(result[{ left: "startsWith", right: "endsWith", center: "includes" }[align]](kept));
  },
);

property("padStart and padEnd reach the length", [some.text, fc.nat(20), fill], (text, length, fill) => {
  if (joinsItself(fill)) return assert.throws(() => gs(text).padStart(length, fill), RangeError);
  const [start, end] = [gs(text).padStart(length, fill).text, gs(text).padEnd(length, fill).text];
  const expected = Math.max(length, model.clustersOf(text).length);
  assert.deepEqual([model.clustersOf(start).length, model.clustersOf(end).length], [expected, expected]);
  assert(start.endsWith(text) && end.startsWith(text));
});
