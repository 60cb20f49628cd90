import test from "ava";
import { capitalize, initials, mask, truncateFileName } from "../../src/index.ts";
import { countWords, graphemes, keepTogether, words } from "../../src/segment/index.ts";
import { foldCase, inspect, isEmoji, titleCase } from "../../src/unicode/index.ts";

const tailored = keepTogether(graphemes, ["ch"]);
const withOptions = {
  capitalize,
  initials,
  mask,
  titleCase,
  inspect,
  "words.split": words.split,
  "words.count": words.count,
  "tailored.split": tailored.split,
  "tailored.count": tailored.count,
};

test("what is no option is refused", (t) => {
  for (const [name, call] of Object.entries(withOptions)) {
    t.throws(() => call("a", { keep: 1 }), { instanceOf: TypeError, message: /"keep"/ }, name);
    t.throws(() => call("a", "tr"), { instanceOf: TypeError, message: /^options / }, name);
  }
  t.throws(() => truncateFileName("a", 5, { sufix: "" }), { instanceOf: TypeError, message: /"sufix"/ });
  t.throws(() => truncateFileName("a", 5, []), { instanceOf: TypeError, message: /^options / });
  t.throws(() => truncateFileName("a", 5, { position: "left" }), { instanceOf: RangeError });
});

test("whatever needs only a text can be mapped", (t) => {
  const texts = ["mira holt.txt", "chata b.md"];
  const others = { truncateFileName, foldCase, isEmoji, countWords, boundaries: words.boundaries };
  for (const [name, call] of Object.entries({ ...withOptions, ...others })) {
    const oneByOne = texts.map((text) => call(text));
    t.deepEqual(texts.map(call), oneByOne, name);
  }
});
