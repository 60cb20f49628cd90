// The entries as a user installs them, in plain Node.

import { spawnSync } from "node:child_process";
import test from "ava";
import { compile } from "../support/compile.ts";
import { installPacked } from "../support/packed.ts";

const packed = installPacked();
test.after.always(packed.remove);

const node = (...args) => spawnSync(process.execPath, args, { cwd: packed.folder, encoding: "utf8" });

function inBothBuilds(code) {
  return [
    node("--input-type=module", "-e", `const load = (name) => import(name); ${code}`),
    node("--input-type=commonjs", "-e", `const load = require; (async () => { ${code} })()`),
  ];
}

test.serial("the entries export what is documented, and need no other package", (t) => {
  for (const [entry, names] of Object.entries({
    tokens:
      "asciiFold contractions handles hashtags lowerCase mapTokens normalize parseSynonyms stem stopWords synonyms techTerms tokenize",
    unicode:
      "bidiClass block closest decodeAt decodeBefore digitValue distance eastAsianWidth findInvalid foldCase generalCategory graphemeBreak inspect " +
      "isEmoji lineBreak script sentenceBreak titleCase truncateUtf8 wordBreak",
  })) {
    for (const { stdout } of inBothBuilds(
      `console.log(...Object.keys(await load("grapheme-string/${entry}")).sort())`,
    ))
      t.is(stdout, `${names}\n`);
  }
});

test.serial("tokens/html names the package that it lacks, and works with it", (t) => {
  const code = `
    const html = await load("grapheme-string/tokens/html");
    const { lowerCase } = await import("grapheme-string/tokens");
    console.log(...Object.keys(html), html.tokenizeHtml("<B>A&amp;B</B>").pipe(lowerCase()).join());`;
  for (const { stderr } of inBothBuilds(code)) t.regex(stderr, /Cannot find \w+ 'htmlparser2'/);
  packed.link("htmlparser2");
  for (const { stdout } of inBothBuilds(code)) t.is(stdout, "tokenizeHtml <B>a&amp;b</B>\n");
});

test.serial("the imports in the examples work without a loader", (t) => {
  packed.link("snowball-stemmers", "stopword");
  const code = `
    import { stem, stopWords, tokenize } from "grapheme-string/tokens";
    import { newStemmer } from "snowball-stemmers";
    import { eng } from "stopword";
    const english = newStemmer("english");
    console.log(tokenize("the running dogs").pipe(stopWords(eng), stem((word) => english.stem(word))).words().join(" "));`;
  t.is(node("--input-type=module", "-e", code).stdout, "run dog\n");
});

test.serial("the types tell the two kinds of stream apart, and take Node's streams with no DOM", (t) => {
  packed.link("@types");
  const code = `
    import { createReadStream } from "node:fs";
    import { type Filter, parseSynonyms, synonyms, tokenize } from "grapheme-string/tokens";
    import { tokenizeHtml } from "grapheme-string/tokens/html";
    import { closest } from "grapheme-string/unicode";
    const same: Filter = (emit) => ({ push: emit });
    tokenize("a").pipe(same, synonyms(parseSynonyms("")), synonyms({ a: "b" }), synonyms([["a", "b"]])).count() satisfies number;
    tokenize(createReadStream("a")).pipe(same).count() satisfies Promise<number>;
    tokenizeHtml(new Blob([]).stream()).join() satisfies Promise<string>;
    closest("a", ["b", "c"] as const) satisfies "b" | "c" | undefined;`;
  const flags = "--skipLibCheck --module nodenext --lib es2022 --types node".split(" ");
  t.is(compile(packed.folder, { "app.mts": code, "app.cts": code }, ...flags), "");
});
