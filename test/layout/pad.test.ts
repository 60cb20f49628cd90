import test from "ava";
import { gs, pad } from "../../src/index.ts";

test("spaces finish what a wide fill cannot", (t) => {
  t.is(pad("a", 6, { fill: "山" }), "a山山 ");
  t.is(pad("a", 6, { fill: "-=" }), "a-=-=-");
});

test("the result is measured, not the parts", (t) => {
  t.is(gs("\u0301a").padStart(4, "-").text, "---\u0301a");
  t.is(pad("\ufe0fa", 4, { fill: "#", align: "right" }), "##\ufe0fa");
  t.is(pad("\ufe0fa", 2, { fill: "#", align: "right" }), " \ufe0fa");
});

test("a fill that cannot fill is refused", (t) => {
  for (const fill of ["", "\u200b", "🇳", "\u0301x"])
    t.throws(() => pad("a", 5, { fill }), { instanceOf: RangeError });
  t.throws(() => gs("a").padEnd(5, "\u0301"), { instanceOf: RangeError });
  t.is(gs("a").padEnd(5, "").text, "a");
});

test("a Latin-1 fill that joins the text is made up for", (t) => {
  t.is(gs("👩\u200d").padEnd(3, "©").text, "👩\u200d©©©");
  t.is(gs("a\r").padEnd(3, "\n").text, "a\r\n\n");
});

test("any number of spaces is what String gives", (t) => {
  for (let length = 0; length < 600; length++) {
    t.is(gs("a").padEnd(length).text, "a".padEnd(length));
    t.is(pad("a", length, { align: "right" }), "a".padStart(length));
  }
});
