import test from "ava";
import { gs, highlight, looseFold } from "../../src/index.ts";
import { marked } from "../support/marked-parts.ts";

const fold = looseFold();

test("offsets are those of the original", (t) => {
  t.is(marked(highlight("Die Straße, ﬁn", ["strasse", "fin"], { fold })), "Die [Straße], [ﬁn]");
  t.is(marked(highlight(gs("İİ cafe\u0301"), gs("CAFE"), { fold })), "İİ [cafe\u0301]");
  t.is(marked(highlight("Straße", "stras", { fold })), "Straße");
});

test("touching matches are one part, and no part is empty", (t) => {
  t.deepEqual(highlight("abab", ["a", "b"]), [{ text: "abab", isMatch: true }]);
  t.deepEqual(highlight("", "a"), []);
  for (const pattern of ["", [], [""], /x*/]) t.is(marked(highlight("ab", pattern)), "ab");
  t.is(marked(highlight("a12b", /\d*/)), "a[12]b");
});

test("a partial match ends inside a cluster, but never starts inside one", (t) => {
  const partial = true;
  t.is(marked(highlight("किताब", "क", { partial })), "[कि]ताब");
  t.is(marked(highlight("किताब", "क")), "किताब");
  t.is(marked(highlight("किताब", "ि", { partial })), "किताब");
  t.is(marked(highlight("한국", "하", { partial })), "[한]국");
  t.is(marked(highlight("한국", "한ㄱ", { partial, fold })), "[한국]");
  t.is(marked(highlight("Straße", "stras", { partial, fold })), "[Straß]e");
});

test("a caller's fold is asked anew each time", (t) => {
  let alias = "a";
  const options = { fold: (cluster) => (cluster === "?" ? alias : cluster) };
  t.is(marked(highlight("ab", "?", options)), "[a]b");
  alias = "b";
  t.is(marked(highlight("ab", "?", options)), "a[b]");
});

test("bad arguments are refused by name", (t) => {
  const refuses = (message, ...given) =>
    t.throws(() => highlight(...given), { instanceOf: TypeError, message });
  refuses(/^text/, 1, "a");
  refuses(/^pattern /, "a", null);
  refuses(/^pattern\[1]/, "a", ["a", 1]);
  refuses(/ignorecase/, "a", "a", { ignorecase: true });
  refuses(/^partial/, "a", "a", { partial: 1 });
  refuses(/^partial/, "a", /a/, { partial: true });
});

test("a match may begin inside a false start of any length", (t) => {
  for (const length of [1, 8, 9, 30]) {
    const run = "a".repeat(length);
    t.is(marked(highlight(`AA${run}B ${run}`, `${run}b`, { fold })), `AA[${run}B] ${run}`);
  }
});
