import test from "ava";
import { visibleText } from "../../src/html/index.ts";
import { gs } from "../../src/index.ts";
import { shownBy } from "./support/browser-reading.ts";

const shows = test.macro((t, cases) => {
  for (const [html, expected] of cases) {
    t.is(visibleText(html), expected, html);
    t.is(shownBy(html), expected, `parse5: ${html}`);
  }
});

test("blocks, cells and br break lines", shows, [
  ["<h1>One</h1>\n<p>two  <b>three</b><br>four</p><script>x()</script>", "One\ntwo three\nfour"],
  ["<div><div> a </div></div><div></div><div>b</div>", "a\nb"],
  ["<table><tr><td>a<td>b<tr><th>c</table>", "a\nb\nc"],
  ["a <br> <br> b", "a\n\nb"],
  ["<p>a<br></p><p><br></p><p>b</p>", "a\n\nb"],
  ["a</p>b</br>c</div>d", "a\nb\ncd"],
  ["<p><br></p>", ""],
  ["<p>&nbsp;</p>", ""],
]);

test("white space collapses outside pre", shows, [
  ["a \r\n\t<i> b </i> <img> c&#32; d&nbsp; e", "a b c d\xa0 e"],
  ["a<pre>\r\n b\r\n\r<i>\n c </i></pre>d", "a\n b\n\n\n c \nd"],
  [`<pre>${"a".repeat(63)}\r\nb`, `${"a".repeat(63)}\nb`],
  ["a<textarea>\n<b>  &lt;</textarea>", "a<b>  <"],
]);

test("entities are decoded as a browser decodes them", shows, [
  ["&amp;&amp&ampx &notit; &bogus; &#x1F44D&#128;&#0;&#; &", "&&&x ¬it; &bogus; 👍€\ufffd&#; &"],
  ["<xmp>&amp;<b></xmp>", "&amp;<b>"],
]);

test("what is not shown gives nothing", shows, [
  ["<!doctype html><html><head><title>t</title><style>s</style></head><body>a</body></html>", "a"],
  ["a<template><p>b<template></template>c</template>d<img alt=e><!-- f -->", "ad"],
  ["a<p HIDDEN>b<p>c", "a\nc"],
  ["<p><b hidden>a<p>b</b>c", "c"],
  ["a<b hidden><p></b>c", "a\nc"],
  ["<table hidden>a<tr><td>b</table>", "a"],
  ["<svg><title>a</title><text>b</text></svg><noscript><p>c</noscript>", "b"],
]);

test("ill-formed markup is read as a browser reads it", shows, [
  ["a < b <3 </", "a < b <3 </"],
  ["a</a x='>'>b</>c</ d>e<f g='", "abce"],
  ["a<!-->b<!--->c<!--!>d--!>e<?f>g", "abceg"],
  ["<![CDATA[a>b]]><svg><![CDATA[c>&amp;]]></svg>", "b]]>c>&amp;"],
  ["<script/>a</script/>b<svg><script/>c<p><style/>d</style>e", "bc\ne"],
  ["<span hidden><div></span>a</div>b", ""],
  ["a\0b", "ab"],
]);

test("it takes text and nothing else", (t) => {
  t.deepEqual(["<b>a</b>", gs("<i>b")].map(visibleText), ["a", "b"]);
  t.throws(() => visibleText(null), { instanceOf: TypeError, message: /^html must be a string/ });
});

test("what stands in for an element, and a closed dialog, give nothing", shows, [
  ["<video controls>No video here.</video><p>Hello</p>", "Hello"],
  ["a<audio><p>b</p></audio><canvas>c</canvas><progress>4%</progress><meter>5</meter>d", "ad"],
  ["<ruby>漢<rp>(<rt>kan<rp>)</ruby>字", "漢kan字"],
  ["a<dialog>b</dialog>c<DIALOG id=x>d</dialog><dialog OPEN>e</dialog>f", "ac\ne\nf"],
  ["<svg><video>a</video><dialog>b", "ab"],
]);

test("preserved white space is Telegram's", (t) => {
  for (const [html, expected] of [
    ["<b>a</b>\n\nb", "a\n\nb"],
    [" a  <i> b\t</i>\r\nc ", "a   b\t\nc"],
    ["a\n<pre>b</pre>\nc", "a\nb\nc"],
    ["a\n<pre>\nb\n</pre>\n\nc", "a\n\nb\n\n\nc"],
    ["a<blockquote>b</blockquote>c<br>\nd", "a\nb\nc\n\nd"],
  ])
    t.is(visibleText(html, { whiteSpace: "preserve" }), expected);
});
