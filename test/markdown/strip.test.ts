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
  "a tag that a sentence names is text": [
    "Set the <title> of a List<String>, <b>always</b>.\n\nThen add a <script>.\n\nDone",
    "Set the <title> of a List<String>, always.\nThen add a <script>.\nDone",
  ],
  "at the start of a line too": [
    "<title> names it\n\n<script> 标签\n\nb",
    "<title> names it\n<script> 标签\nb",
  ],
  "what is hidden gives nothing": ["a <span hidden>b</span> c\n\n<div hidden>\n\nd\n\n</div>\n\ne", "a c\ne"],
  "a tag that is never closed hides only its block": [
    "a <span hidden>b\n\nc\n\n<div hidden>d\n\ne",
    "a\nc\ne",
  ],
  "and so does a script": ["a\n\n<script>\nb()\n\n*c*", "a\nc"],
  "but a comment hides all the rest": ["a\n\n<!-- b\n\nc", "a"],
  "PHP that is never closed is text": ["<?php echo 1;\n\n*a*", "<?php echo 1;\na"],
  "a formula stays as it is": ["$a*b*c$ and \\(x_1 + y_1\\), \\[1\\]", "$a*b*c$ and \\(x_1 + y_1\\), [1]"],
  "prices are no formula": [
    "Joe's ($$) is *good*, Ann's ($$) too. **$5** (**$**)",
    "Joe's ($$) is good, Ann's ($$) too. $5 ($)",
  ],
  "a placeholder is text, even in a block of HTML": [
    "<filename>\n\n<think>\nA List<String>\n</think>",
    "<filename>\nA List<String>",
  ],
  "the end of one formula starts no other": [
    "$$\nthe total\n$$\n\n*a* = b\n\n$$\nc\n$$",
    "$$ the total $$\na = b\n$$ c $$",
  ],
  "bars are text on GitHub": ["||a||", "||a||"],
};

for (const [title, [text, expected]] of Object.entries(CASES))
  test(title, (t) => t.is(stripMarkdown(text), expected));

test("on Discord a spoiler stays hidden, and a line break is one", (t) => {
  const text = "-# a __b__\n>>> ||c\n\n`d`|| e\nf ```js\ng```";
  t.is(stripMarkdown(text, { dialect: "discord" }), "a b\n▮▮▮ e\nf \ng");
});

test("on Discord a masked link needs a scheme", (t) => {
  const text = "handlers[name](event), [a](https://b.cd)";
  t.is(stripMarkdown(text, { dialect: "discord" }), "handlers[name](event), a");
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
  t.is(stripMarkdown(`<p>a ${unseen} b</p>`), "a 漢 b");
  t.is(stripMarkdown("<dialog open>yes</dialog>"), "yes");
});
