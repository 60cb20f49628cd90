import test from "ava";
import { applyChange } from "../../src/forms/index.ts";
import { gs, lengthRule } from "../../src/index.ts";

const PROSE = ", as it came to pass that all the rest sat at the gate,";

for (const [title, previous, next, limit, after] of [
  ["a word goes in before a word", "Anna Smith", "Anna Maria Smith", 13, "Anna Mar|Smith"],
  ["even one that starts alike", "Anna Smith", "Anna Sofia Smith", 13, "Anna Sof|Smith"],
  ["or ends alike", "Anna Smith", "Anna Maria Smith", 11, "Anna M|Smith"],
  ["punctuation is an edge too", "red,blue", "red,black,blue", 11, "red,bla|blue"],
  ["a repeat is taken to be at the end", "ha", "hahaha", 5, "hahah|"],
  ["inside a word, the last place is taken", "bok", "boooook", 4, "boo|k"],
  ["a full value takes nothing", "abcde", "abXcde", 5, "ab|cde"],
  ["a skin tone joins a full value", "a👍", "a👍🏽!", 2, "a👍🏽|"],
  ["emoji that share a surrogate stay whole", "😀", "😁😂😀", 2, "😁|😀"],
  ["so do those that share both", "😀", "😁🈀", 1, "😁|"],
  ["flags that share a letter stay whole", "🇳🇿", "🇳🇴🇦🇺🇳🇿", 2, "🇳🇴|🇳🇿"],
  ["a replacement is cut at its own end", "a cat!", "a long dog!", 7, "a long|!"],
  ["an accent is not left to another letter", "e\u0301", "xya\u0301", 1, "x|"],
  ["a value that is too long can lose an accent", "abce\u0301", "abce", 2, "abce|"],
  ["brackets around a full text", "keep me", "(keep me)", 7, "|keep me"],
  ["brackets with room for one", "keep me", "(keep me)", 8, "(keep me|"],
  ["a long addition at both ends", "hi", "Well, well, hi, said the fox", 6, "Well|hi"],
  ["brackets inside", "a big cat", "a [[big]] cat", 10, "a [|big cat"],
  ["insertions in many places", "one two 👍🏽", "*one* *two* *👍🏽*", 11, "*one* |two 👍🏽"],
  [
    "long insertions between the words",
    "see the docs",
    "see [the](https://example.com/a/b) [docs](https://example.com/c)",
    14,
    "see [the]| docs",
  ],
  [
    "long deletions between the words",
    "see [the](https://example.com/a/b) [docs](https://example.com/c)",
    "see the docs",
    5,
    "see the docs|",
  ],
  ["insertions far longer than the text", "the cat", "the  the ca** t the t the ", 10, "the  th|cat"],
  [
    "long insertions that lack the old letters",
    "cat",
    `1c${"2".repeat(40)}a${"3".repeat(40)}t4`,
    5,
    "1c2|at",
  ],
  [
    "long insertions of prose inside a word",
    "the education act",
    `the educ${PROSE}at${PROSE}ion act`,
    20,
    "the educ, a|ation act",
  ],
  ["prose in place of a word is no insertion", "a cat ran", `a ${PROSE}${PROSE} ran`, 12, "a , as i| ran"],
  ["a correction and an addition", "teh cat sat down.", "Then the cat sat down!", 17, "Then| cat sat down"],
  ["deletions in two places", "(keep me)", "keep me", 3, "keep me|"],
  [
    "letters shared by chance are not old text",
    "hello",
    "The quick brown eel lost a leg of mutton",
    9,
    "The quick|",
  ],
  ["nor is a shared phrase", "Meet me in the morning, Al", "It rained in the night, so", 9, "It rained|"],
  ["min is not enforced", gs("abc"), gs(""), lengthRule({ min: 2, max: 3 }), "|"],
]) {
  test(title, (t) => {
    const { value, caret } = applyChange(previous, next, limit);
    t.is(`${value.slice(0, caret)}|${value.slice(caret)}`, after);
  });
}

test("bad arguments are named", (t) => {
  t.throws(() => applyChange(undefined, "a", 1), { instanceOf: TypeError, message: /^previous must be/ });
  t.throws(() => applyChange("a", { text: "a" }, 1), { instanceOf: TypeError, message: /^next must be/ });
  t.throws(() => applyChange("a", "a"), { instanceOf: TypeError, message: /^limit must be/ });
});
