import test from "ava";
import {
  chunk,
  cut,
  displayWidth,
  fits,
  gs,
  measure,
  truncate,
  truncateFileName,
  wrap,
} from "../../src/index.ts";

test("an encoding counts among the options, in all that take a limit", (t) => {
  const options = { encoding: "utf-16" };
  t.is(truncate("abcdefgh", { bytes: 8 }, options), "abcd");
  t.is(cut("abcdefgh", { bytes: 8 }, options).start, 4);
  t.is(truncateFileName("abcdef.c", { bytes: 8 }, options), "ab.c");
  t.deepEqual(chunk("abcdef", { bytes: 8 }, options), ["abcd", "ef"]);
  t.deepEqual(wrap("ab cd", { bytes: 8 }, options), ["ab", "cd"]);
  t.deepEqual(
    [fits("abcde", { bytes: 8 }, options), gs("abcde").fits({ bytes: 8 }, options)],
    [false, false],
  );
  t.is(truncate("abcdefgh", { bytes: 8 }, { encoding: (text) => 3 * text.length }), "ab");
});

test("a budget's own encoding comes first", (t) => {
  t.is(truncate("abcdefgh", { bytes: 4, encoding: "utf-8" }, { encoding: "utf-16" }), "abcd");
});

test("an encoding that names none is refused, whatever the limit counts", (t) => {
  for (const limit of [4, { bytes: 4 }, { bytes: 4, encoding: "utf-8" }, () => true]) {
    for (const call of [fits, truncate, wrap]) {
      t.throws(() => call("abcd", limit, { encoding: "utf16le" }), {
        instanceOf: RangeError,
        message: /"utf16le"$/,
      });
      t.throws(() => call("abcd", limit, { encoding: null }), {
        instanceOf: TypeError,
        message: /^encoding/,
      });
    }
  }
});

test("fits takes the width options beside the limit", (t) => {
  t.false(fits("±±±±", { width: 4 }, { ambiguousWidth: 2 }));
  t.true(fits("±±±±", { width: 4, ambiguousWidth: 1 }, { ambiguousWidth: 2 }));
});

test("a budget's inherited keys count, a class's getters too", (t) => {
  t.is(truncate("±±±±", Object.create({ width: 4, ambiguousWidth: 2 }), { tabSize: 4 }), "±±");
  class Column {
    get width() {
      return 2;
    }
  }
  t.is(truncate("abc", new Column()), "ab");
  t.is(truncate("abc", Object.assign(new Column(), { bytes: 9 })), "ab");
  t.throws(() => fits("a", Object.create({ width: 4, widht: 1 })), { message: /"widht"$/ });
});

test("displayWidth can be passed to map, and fits takes no index for a limit", (t) => {
  t.deepEqual(["ab", "山"].map(displayWidth), [2, 2]);
  t.throws(() => ["a", "a"].map(fits), { instanceOf: TypeError, message: /^options/ });
});

test("each code point beside a change of size in UTF-8 has its size, in a count and in a cut", (t) => {
  const sizes = { "\x7f": 1, "\x80": 2, "\u07ff": 2, "\u0800": 3, "\uffff": 3, "\ud800": 3, "\u{10000}": 4 };
  for (const [character, size] of Object.entries(sizes)) {
    const text = character.repeat(3);
    t.is(measure(text, "bytes"), 3 * size);
    t.is(truncate(text, { bytes: 2 * size }), character.repeat(2));
    t.is(truncate(text, { bytes: 2 * size - 1 }), character);
    t.is(truncate("abcdefgh", { bytes: size + 1 }, { ellipsis: character }), `a${character}`);
  }
});

test("a cluster of many columns that turns out to be an emoji is two", (t) => {
  for (let tones = 0; tones < 8; tones++) {
    const wide = `😀${"\uff9e".repeat(tones)}`;
    const emoji = `${wide}\u200d😀`;
    t.deepEqual([displayWidth(`a${wide}b`), displayWidth(`a${emoji}b`)], [tones + 4, 4]);
    t.is(truncate(`a${emoji}bc`, { width: 4 }), `a${emoji}b`);
    t.is(truncate("abcde", { width: 4 }, { ellipsis: emoji }), `ab${emoji}`);
  }
});
