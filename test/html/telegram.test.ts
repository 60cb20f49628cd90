// The two recipes of docs/markup.md, judged by the rules of TDLib's `parse_html`.

import test from "ava";
import { markdownExamples, toProgram } from "../support/examples.ts";

const { code } = markdownExamples().find(({ title }) => title === "docs/markup.md");
const exposed = code.replace(/}*$/, "give({ toHtmlMessages, toMessages });$&");
const { toHtmlMessages, toMessages } = await new Promise((give, fail) => {
  const run = new Function("load", "check", "give", `${toProgram(exposed)}; return example();`);
  run(
    (specifier) => import(specifier),
    () => {},
    give,
  ).catch(fail);
});

const NAMED = { lt: "<", gt: ">", amp: "&", quot: '"' };

/** Tags show nothing, all white space stays, and an unknown reference is text. */
const shownByTelegram = (html) =>
  html.replace(/<[^>]*>|&(?:([a-zA-Z]+)|#(\d{1,7}(?!\d)));?/g, (whole, name, number) => {
    if (name) return NAMED[name] ?? whole;
    return number ? String.fromCodePoint(Number(number)) : "";
  });

const ink = (text) => text.replace(/\s/g, "");

test("each HTML message is within Telegram's limits, and together they show what the whole would", (t) => {
  for (const html of [
    "it&apos;s ".repeat(800),
    "a&copy=1&AMP;&ltb &lt;&#039;&quot; ".repeat(400),
    `<pre>\n${"x".repeat(4096)}</pre>`,
    `<pre><code class="language-js">\n\n    ${"let x;\n".repeat(2000)}</code></pre>`,
    "<b>a</b> ".repeat(3000),
    `<blockquote>${'<a href="https://example.com/?a=1&b=2">link</a> '.repeat(101)}</blockquote>`,
  ]) {
    const messages = toHtmlMessages(html);
    for (const message of messages) {
      t.true([...shownByTelegram(message)].length <= 4096);
      t.true(message.split("</").length - 1 <= 100);
    }
    t.is(ink(messages.map(shownByTelegram).join("")), ink(shownByTelegram(html)));
  }
});

test("both recipes count code points", (t) => {
  const text = "😀".repeat(4096);
  t.deepEqual(toHtmlMessages(text), [text]);
  t.deepEqual(toMessages({ text }), [{ text, entities: [] }]);
  t.is(toMessages({ text: `${text}!` }).length, 2);
});

test("no message has over 100 entities, and each entity keeps its text", (t) => {
  const entities = Array.from({ length: 250 }, (_, index) => ({
    type: "bold",
    offset: 5 * index,
    length: 4,
  }));
  const messages = toMessages({ text: "😀ab ".repeat(250), entities });
  t.true(messages.every((message) => message.entities.length <= 100));
  t.deepEqual(
    messages.flatMap((message) =>
      message.entities.map(({ offset, length }) => message.text.slice(offset, offset + length)),
    ),
    Array(250).fill("😀ab"),
  );
});
