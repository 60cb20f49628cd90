// The claims of docs/comparison.md that its examples cannot show: versions, sizes, and what each package needs.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "ava";
import { Segmenter } from "unicode-segmenter/intl-adapter";
import { bundledSize } from "../scripts/bundle.mjs";

const page = readFileSync("docs/comparison.md", "utf8");
const manifest = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));

for (const name of ["unicode-segmenter", "graphemer", "string-width", "lodash"]) {
  test(`the page names the installed version of ${name}`, (t) => {
    t.is(new RegExp(`^\\| ${name} ([\\d.]+)`, "m").exec(page)?.[1], manifest(name).version);
  });
}

for (const [from, name] of [
  ["unicode-segmenter/grapheme", "countGraphemes"],
  ["graphemer", "default"],
  ["string-width", "default"],
  ["lodash/truncate.js", "default"],
]) {
  test(`the page gives the size of ${from}`, (t) => {
    const [, stated, relation, ours] = new RegExp(
      `\`${from}\` \\| ([\\d.]+) \\| (\\w+) than \`(\\w+)\``,
    ).exec(page);
    const size = bundledSize(name, from);
    t.log(`${size} bytes`);
    // Each release of zlib packs a little differently.
    t.true(Math.abs(size / (stated * 1000) - 1) < 0.05);
    t.is(size < bundledSize(ours, "grapheme-string") ? "smaller" : "larger", relation);
  });
}

test("unicode-segmenter has no words", (t) => {
  t.throws(() => new Segmenter("en", { granularity: "word" }), { message: /not implemented/ });
});

test("string-width needs Intl.Segmenter, and asks for Node 22", (t) => {
  const withoutSegmenter = (name) =>
    spawnSync(process.execPath, ["-e", `delete Intl.Segmenter; import("${name}")`], { encoding: "utf8" });
  t.regex(withoutSegmenter("string-width").stderr, /Intl.Segmenter is not a constructor/);
  t.is(withoutSegmenter("grapheme-string").status, 0);
  t.is(manifest("string-width").engines.node, ">=22");
});
