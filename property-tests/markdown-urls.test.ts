// Bare URLs, judged by GitHub's own parser. Without cmark-gfm it is skipped, but in CI it fails.

import { spawnSync } from "node:child_process";
import test from "ava";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { truncateMarkdown } from "../src/markdown/index.ts";
import { toHtml } from "./markdown/judges.ts";
import { parameters } from "./support/property.ts";

const cmarkTest = !spawnSync("cmark-gfm", ["--version"]).error || process.env.CI ? test : test.skip;

/** The targets of the links in each of some paragraphs. */
function targetsIn(paragraphs) {
  const options = { input: paragraphs.join("\n\n"), encoding: "utf8", maxBuffer: Infinity };
  const { stdout } = spawnSync("cmark-gfm", ["-e", "autolink", "-e", "strikethrough"], options);
  const targets = (node) =>
    node.tagName === "a" ? [node.attrs[0].value] : (node.childNodes ?? []).flatMap(targets);
  return parseFragment(stdout)
    .childNodes.filter((it) => it.tagName)
    .map(targets);
}

const oneOf = (list) => fc.constantFrom(...list.split(" "));
const urls = fc.tuple(
  fc.constantFrom("", "", "(", "*", "_", '"', "a", "1", ":", "[1]", "é"),
  oneOf("http:// https:// ftp:// HTTP:// www. a@ mailto:a.b@"),
  oneOf("a.bc a.bc a a_b.cd a_b.c.de a-b.cd:80 é.fr 1.2.3.4"),
  fc.array(oneOf("/ /d ?f[g][h]=i ] [ ( ) (j) . , ; &k; &l=m # _ ~ ! ' \" % é | $ = +"), { maxLength: 5 }),
);
const paragraphs = urls.map(
  ([before, scheme, host, rest]) => `See ${before}${scheme}${host}${rest.join("")} now and then`,
);

cmarkTest("a preview has each bare URL whole or not at all", (t) => {
  const texts = fc.sample(paragraphs, { ...parameters, numRuns: parameters.numRuns / 5 });
  const wholes = targetsIn(texts);
  const cuts = texts.flatMap((text, index) =>
    Array.from({ length: text.length - 5 }, (_, more) => ({
      text,
      preview: truncateMarkdown(text, 5 + more, { ellipsis: "…" }),
      whole: wholes[index],
    })),
  );
  const found = targetsIn(cuts.map(({ preview }) => preview));
  t.is(found.length, cuts.length);
  t.true(wholes.filter((it) => it.length > 0).length > texts.length / 3);
  const wrong = cuts.filter(({ text, preview, whole }, index) => {
    if (preview.includes(" now")) return found[index].join() !== whole.join();
    // A URL that only micromark finds in the whole, such as one before an underscore, is kept whole too.
    const asHttp = (it) => it.replace("ftp:", "http:");
    return found[index].some(
      (it) => !whole.includes(it) && !toHtml(asHttp(text)).includes(`href="${asHttp(it)}"`),
    );
  });
  t.deepEqual(wrong.slice(0, 5), [], `seed ${parameters.seed}`);
});
