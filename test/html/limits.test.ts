import test from "ava";
import { chunkHtml, truncateHtml, visibleText } from "../../src/html/index.ts";

const formatting = (count) => Array.from({ length: count }, (_, index) => `<i id=${index}>`).join("");

test("long markup is read as what it is", (t) => {
  for (const markup of [
    `<img src="data:image/png;base64,${"A".repeat(5e6)}">`,
    `<!--${"secret ".repeat(15e4)}-->`,
    `<span hidden>${"secret ".repeat(15e4)}</span>`,
  ]) {
    const html = `<p>one${markup} two</p>`;
    t.is(visibleText(html), "one two");
    t.true(truncateHtml(html, 5) === `<p>one${markup} t</p>`);
    t.true(chunkHtml(html, 4).join() === `<p>one${markup}</p>,<p>two</p>`);
  }
});

test("hidden formatting stays hidden, however much other formatting is left open", (t) => {
  t.is(visibleText(`<p>shown<b hidden>${formatting(40)}<p>secret`), "shown");
});

test("past a limit comes a RangeError that names it", (t) => {
  for (const [html, message] of [
    [`${"<q>".repeat(200_001)}a`, /at most 200000 elements deep$/],
    [`<p>${formatting(30)}${"<p><img>".repeat(9000)}a`, /half its length plus 20000$/],
  ]) {
    for (const call of [visibleText, (source) => truncateHtml(source, 9), (source) => chunkHtml(source, 9)])
      t.throws(() => call(html), { instanceOf: RangeError, message });
  }
});

test("a cut holds only so many elements, and does not count those past it", (t) => {
  const html = `one two${"<wbr>".repeat(1e6)}`;
  t.throws(() => chunkHtml(html, 9), {
    instanceOf: RangeError,
    message: /at most 1000000 elements, attributes and runs/,
  });
  t.throws(() => chunkHtml(`<b${" a".repeat(1e6)}>a`, 9), { message: /at most 1000000/ });
  t.is(truncateHtml(html, 3), "one");
});
