import test from "ava";
import { gs, highlight, looseFold } from "../../src/index.ts";
import { words } from "../../src/segment/index.ts";
import { marked } from "../support/marked-parts.ts";
import { countReads } from "../support/reads.ts";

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

test("a letter met alone does not hide the same letter under a mark", (t) => {
  for (const [alone, word] of [
    ["мои", "мой"],
    ["сі", "сї"],
    ["ау", "аў"],
    ["まか", "まが"],
  ]) {
    const name = `${word}.txt`.normalize("NFD");
    for (let round = 0; round < 2; round++) {
      t.is(marked(highlight(alone, word, { fold })), alone);
      t.is(marked(highlight(name, word, { fold })), `[${word.normalize("NFD")}].txt`);
      t.true(gs(name).includes(word, { fold }));
    }
  }
});

test("a list marks the union of its terms", (t) => {
  t.is(marked(highlight("balloon", ["bal", "llo"])), "[ballo]on");
  t.is(marked(highlight("abcde", ["b", "abcd", "cd"])), "[abcd]e");
  t.is(marked(highlight("aaa", ["aa"])), "[aa]a");
});

test("with whole, a match starts and ends at a boundary", (t) => {
  const whole = words;
  t.is(marked(highlight("Un thé, du théâtre", "the", { fold, whole })), "Un [thé], du théâtre");
  t.is(marked(highlight("ba a a", "a a", { whole })), "ba [a a]");
  t.is(marked(highlight("cat cats bobcat", ["cat", "cats"], { whole })), "[cat] [cats] bobcat");
  t.is(marked(highlight("x1 22 3y", /\d+/, { whole })), "x1 [22] 3y");
  t.throws(() => highlight("a", "a", { whole: true }), { instanceOf: TypeError, message: /^whole .* true$/ });
});

test("with keepJoined, no edge parts letters that join", (t) => {
  const joined = (text, pattern) => marked(highlight(text, pattern, { fold, keepJoined: true }));
  t.is(joined("بحقوقهم", "حق"), "[بحقو]قهم");
  t.is(joined("بِحُقُوقِهِم كل", "قه"), "بِحُقُو[قِهِم] كل");
  t.is(joined("می\u200cخواهم", "خ"), "می\u200c[خو]اهم");
  t.is(joined("بب\u200fحب سـلم", ["ح", "ل"]), "[بب\u200fحب] [سـلم]");
  t.is(joined("banana", "nan"), "ba[nan]a");
  const readsOf = (length) => countReads(() => joined("بح".repeat(length), "ح"));
  t.true(readsOf(2000) < 2.2 * readsOf(1000));
});

test("keepJoined reads a run of invisible matches once", (t) => {
  for (const [before, after] of [
    ["", ""],
    ["ب", "ب"],
    [`a${"\u0301".repeat(50)}`, "ب"],
  ]) {
    const textOf = (length) => before + "\u00ad".repeat(length) + after;
    const readsOf = (length) => countReads(() => highlight(textOf(length), "\u00ad", { keepJoined: true }));
    t.true(readsOf(2000) < 2.2 * readsOf(1000));
  }
});
