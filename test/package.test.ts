import { execFileSync, spawnSync } from "node:child_process";
import { posix } from "node:path";
import test from "ava";
import { DomUtils, parseDocument } from "htmlparser2";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { bundle, bundleImport } from "../scripts/bundle.mjs";
import { GRAPHEME_CLASSES } from "../src/data/grapheme.gen.ts";
import { LEGACY_GRAPHEME_CLASSES } from "../src/data/legacy-grapheme.gen.ts";
import { LINE_CLASSES } from "../src/data/line.gen.ts";
import { SENTENCE_CLASSES } from "../src/data/sentence.gen.ts";
import { WORD_CLASSES } from "../src/data/word.gen.ts";
import { markdownExamples, toProgram } from "./support/examples.ts";
import { ENTRIES, installPacked } from "./support/packed.ts";

const packed = installPacked();
test.after.always(packed.remove);

const run = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, "--input-type=module", "-e", code], {
    cwd: packed.folder,
    encoding: "utf8",
  }).trim();

const TABLES = {
  graphemes: GRAPHEME_CLASSES,
  legacyGraphemes: LEGACY_GRAPHEME_CLASSES,
  words: WORD_CLASSES,
  sentences: SENTENCE_CLASSES,
  lineBreaks: LINE_CLASSES,
};

test("ESM and CJS work, and take each other's values", (t) => {
  const output = run(`
    import { createRequire } from "node:module";
    import * as esm from "grapheme-string";
    const cjs = createRequire(import.meta.url)("grapheme-string");
    console.log(esm.gs === cjs.gs, esm.GraphemeString.is(cjs.gs("a")), cjs.countGraphemes(esm.gs("🇳🇿")), esm.gs(cjs.gs("é")));
  `);
  t.is(output, "false true 1 gs('é')");
});

test("Node and a bundler each take every entry from one build", (t) => {
  const foldersUnder = (...flags) => {
    const program = `for (const entry of ${JSON.stringify(ENTRIES)}) console.log(import.meta.resolve(entry))`;
    return new Set(run(program, ...flags).match(/\/dist\/(split\/)?/g));
  };
  t.deepEqual(foldersUnder(), new Set(["/dist/"]));
  t.deepEqual(foldersUnder("--conditions=module"), new Set(["/dist/split/"]));
});

test("each build holds the class and each table once", (t) => {
  for (const build of [/^dist\/(?!split\/).*\.js$/, /^dist\/.*\.cjs$/, /^dist\/split\//]) {
    const code = packed.files
      .filter((file) => build.test(file))
      .map(packed.read)
      .join("\n");
    t.is(code.match(/\bGraphemeString = .*\bclass\b/g).length, 1, `${build}`);
    for (const table of Object.values(TABLES)) t.is(code.split(table).length - 1, 1, `${build}`);
  }
});

test("Node reads the root from two files", (t) => {
  const importsOf = (file) => packed.read(`dist/${file}`).match(/chunk-\w+\.js/g) ?? [];
  t.deepEqual(importsOf("index.js").map(importsOf), [[]]);
});

test("it ships the build, the licences, the manual and a package.json for each entry, and nothing else", (t) => {
  const manifests = ENTRIES.map((entry) => `${entry}/package.json`.replace("grapheme-string/", ""));
  t.deepEqual(
    packed.files.filter((file) => !/^dist\/|^docs\/[\w-]+\.(md|png|svg)$/.test(file)).sort(),
    ["CHANGELOG.md", "CONTRIBUTING.md", "LICENSE", "LICENSE-UNICODE", "README.md", ...manifests].sort(),
  );
});

test("each relative link and image in its Markdown leads to a file that it ships", (t) => {
  const targets = packed.files
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) => {
      const html = micromark(packed.read(file), {
        allowDangerousHtml: true,
        extensions: [gfm()],
        htmlExtensions: [gfmHtml()],
      });
      return DomUtils.findAll(
        ({ attribs }) => "href" in attribs || "src" in attribs,
        parseDocument(html).children,
      )
        .map(({ attribs }) => new URL(attribs.href ?? attribs.src, `file:///package/${file}`))
        .filter(({ protocol }) => protocol === "file:")
        .map(({ pathname }) => ({ file, target: posix.relative("/package", pathname) }));
    });
  t.true(targets.some(({ file, target }) => file === "README.md" && target === "CHANGELOG.md"));
  t.deepEqual(
    targets.filter(({ target }) => !packed.files.includes(target)),
    [],
  );
});

test("the README's examples give what they say", (t) => {
  packed.link("htmlparser2");
  const { code } = markdownExamples().find(({ title }) => title === "README.md");
  const checks = run(`
    import { deepStrictEqual } from "node:assert";
    let checks = 0;
    const check = (actual, expected) => { deepStrictEqual(actual, expected); checks++; };
    const load = (specifier) => import(specifier);
    ${toProgram(code)}
    await example();
    console.log(checks);`);
  t.is(Number(checks), packed.read("README.md").split("// =>").length - 1);
});

test("the builds of the React entry, and no other file, are client modules", (t) => {
  const marked = packed.files.filter((file) => packed.read(file).startsWith('"use client";'));
  t.deepEqual(marked.sort(), ["dist/react.cjs", "dist/react.js", "dist/split/react.js"]);
});

// The minifier of webpack 5.114.2 shortens `typeof x != "object" || x === null`, and gets it wrong where it also negates it.
test('no condition pairs a test for "object" with one for null: write `!x`', (t) => {
  const pairs = [
    /typeof ([\w$.]+) [!=]==? "object" (?:&&|\|\|) \1 [!=]==? null/g,
    /([\w$.]+) [!=]==? null (?:&&|\|\|) typeof \1 [!=]==? "object"/g,
  ];
  const pairsIn = (code) => pairs.flatMap((pair) => code.match(pair) ?? []);
  t.is(pairsIn('typeof a != "object" || a === null, b !== null && typeof b == "object"').length, 2);
  const modules = packed.files.filter((file) => file.endsWith(".js") && file !== "dist/cli.js");
  t.deepEqual(modules.map(packed.read).flatMap(pairsIn), []);
});

test("a value works in Vue's and MobX's state, and after lodash's cloneDeep", (t) => {
  packed.link("lodash", "mobx", "vue");
  const output = run(`
    import { gs } from "grapheme-string";
    import lodash from "lodash";
    import { observable } from "mobx";
    import { reactive } from "vue";
    for (const keep of [reactive, observable, lodash.cloneDeep]) {
      const { name } = keep({ name: gs("a👍🏽") });
      console.log(name.constructor.name, name.length, name.at(1), ...name.slice(1));
    }
  `);
  t.deepEqual(output.split("\n"), Array(3).fill("GraphemeString 2 👍🏽 👍🏽"));
});

test("an import brings in no other's table", (t) => {
  const tablesIn = (name, entry) => {
    const code = bundleImport(name, entry, packed.folder);
    return Object.keys(TABLES).filter((table) => code.includes(TABLES[table].slice(0, 60)));
  };
  t.deepEqual(tablesIn("gs", "grapheme-string"), ["graphemes"]);
  t.deepEqual(tablesIn("wrap", "grapheme-string"), ["graphemes", "lineBreaks"]);
  for (const name of Object.keys(TABLES)) t.deepEqual(tablesIn(name, "grapheme-string/segment"), [name]);
});

test("the polyfill installs only what the host lacks", (t) => {
  const after = (setUp) =>
    run(`${setUp}; const before = globalThis.Intl?.Segmenter;
      await import("grapheme-string/intl/polyfill");
      const segmenter = new Intl.Segmenter("EN-nz-u-ca-roc");
      console.log(Intl.Segmenter === before, Object.keys(Intl).length, segmenter.resolvedOptions().locale, [...segmenter.segment("🇳🇿")].length);`);
  t.is(after(""), "true 0 en-NZ 1");
  t.is(after("delete Intl.Segmenter"), "false 0 en-NZ 1");
  t.is(after("delete globalThis.Intl"), "false 0 en-NZ 1");
  t.regex(bundle('import "grapheme-string/intl/polyfill"', packed.folder), /Intl\.Segmenter/);
});

test("importing it does no work, and needs nothing from Node", (t) => {
  // All that a bundler keeps beside the one constant is code that would run at import.
  t.regex(
    bundleImport("unicodeVersion", "grapheme-string", packed.folder),
    /^var [\w$=".,]+;export\{\w+ as unicodeVersion\};\n$/,
  );
});

for (const [tool, ...args] of [["publint", "--strict"], ["attw"]]) {
  test(`${tool} finds nothing`, (t) => {
    const { status, stdout, stderr } = spawnSync("npx", [tool, packed.tarball, ...args], {
      encoding: "utf8",
    });
    t.is(status, 0, stdout + stderr);
  });
}
