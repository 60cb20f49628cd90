import test from "ava";
import { characterEntities } from "character-entities";
import { stripMarkdown } from "../../src/markdown/index.ts";

const CASES = {
  "blocks and items are lines": [
    "[Last week](https://example.org/a) I **finally** fixed\nthe shed.\n\n- roof\n- door",
    "Last week I finally fixed the shed.\nroof\ndoor",
  ],
  "and so are cells": ["|a|b|\n|-|-|\n|`c\\|`|d|unseen|", "a\nb\nc|\nd"],
  "a hard break is kept": ["a  \nb\\\nc<br>d", "a\nb\nc\nd"],
  "code keeps its spaces": ["a\n~~~js\nif (b)\n  c *d*\n~~~", "a\nif (b)\n  c *d*"],
  "an image, a rule, a box and a definition give nothing": ["![a](b)\n\n---\n- [x] [c]\n\n[c]: /d", "c"],
  "nor do tags, comments and scripts": [
    "<p>a <!-- b --><b>c</b></p><script>d</script>\n\ne <i>f</i>",
    "a c\ne f",
  ],
  "a number that names no character is replaced": [
    "&#0; &#27; &#xd800; &#x110000; &#35; &no;",
    "� � � � # &no;",
  ],
  "bars are text on GitHub": ["||a||", "||a||"],
};

for (const [title, [text, expected]] of Object.entries(CASES))
  test(title, (t) => t.is(stripMarkdown(text), expected));

test("on Discord a spoiler stays hidden, and a line break is one", (t) => {
  const text = "-# a __b__\n>>> ||c\n\n`d`|| e\nf ```js\ng```";
  t.is(stripMarkdown(text, { dialect: "discord" }), "a b\n▮▮▮ e\nf \ng");
});

test("every named character is decoded", (t) => {
  const named = Object.entries(characterEntities).filter(([, text]) => !/[\t\n]/.test(text));
  const wrong = named.filter(([name, text]) => stripMarkdown(`a&${name};b`) !== `a${text}b`);
  t.true(named.length > 2000);
  t.deepEqual(wrong, []);
});

test("it can be passed to map", (t) => t.deepEqual(["**a**", "b"].map(stripMarkdown), ["a", "b"]));

test("bad arguments are refused", (t) => {
  t.throws(() => stripMarkdown(null), { instanceOf: TypeError, message: /^text/ });
  t.throws(() => stripMarkdown("a", { dialekt: "discord" }), { instanceOf: TypeError, message: /dialekt/ });
});

test("what visibleText skips is not in the plain text either", (t) => {
  const unseen = "<progress>7%</progress><meter>3</meter><ruby>漢<rp>(</rp></ruby><dialog>no</dialog>";
  t.is(stripMarkdown(`a ${unseen} b`), "a 漢 b");
  t.is(stripMarkdown("<dialog open>yes</dialog>"), "yes");
});
