// Every link, anchor and resource of every page, and the checks that stop a build.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import test from "ava";
import { Parser } from "htmlparser2";
import { siteFiles } from "./support/site.ts";

const ROOT = "http://localhost/some/base/";

function parse(file) {
  const ids = new Set();
  const references = [];
  new Parser({
    onopentag(tag, { id, href, src }) {
      if (ids.has(id)) throw new Error(`${file} has two elements with the id ${id}`);
      if (id) ids.add(id);
      if ((href ?? src) !== undefined) references.push({ tag, url: new URL(href ?? src, ROOT + file) });
    },
  }).end(readFileSync(`docs/site/${file}`, "utf8"));
  return { ids, references };
}

test("every link and anchor leads somewhere, and every resource is the site's own", (t) => {
  const files = siteFiles();
  const documents = new Map(
    files.filter((file) => /\.(html|svg)$/.test(file)).map((file) => [file, parse(file)]),
  );

  function isSound({ tag, url }) {
    if (url.origin !== new URL(ROOT).origin) return tag === "a";
    const file = decodeURIComponent(url.pathname.slice(new URL(ROOT).pathname.length));
    if (!url.href.startsWith(ROOT) || !files.includes(file)) return false;
    return url.hash === "" || documents.get(file)?.ids.has(decodeURIComponent(url.hash.slice(1)));
  }

  const all = [...documents].flatMap(([file, { references }]) =>
    references.map((each) => ({ file, ...each })),
  );
  t.true(documents.size > 100 && all.length > 1000);
  t.deepEqual(
    all.filter((reference) => !isSound(reference)).map(({ file, url }) => `${file}: ${url}`),
    [],
  );
});

test("no link leads to a page of Markdown that was copied and not rendered", (t) => {
  t.deepEqual(
    siteFiles().filter((file) => file.endsWith(".md")),
    [],
  );
});

const SOUND = {
  readme: "[Wrapping](../../docs/wrapping.md#options)",
  code: "/** One. */ export const one = 1;",
};

/** Runs TypeDoc with the site's settings, on one small module and a front page. */
function build(t, { readme, code }) {
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(".cache/site-");
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/index.md`, readme);
  writeFileSync(`${folder}/index.ts`, code);
  writeFileSync(`${folder}/tsconfig.json`, '{ "compilerOptions": { "types": [], "lib": ["es5"] } }');
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      "node_modules/typedoc/bin/typedoc",
      ...["--entryPoints", `${folder}/index.ts`, "--tsconfig", `${folder}/tsconfig.json`],
      ...["--readme", `${folder}/index.md`, "--out", `${folder}/site`],
      // The settings list types of the package that it does not export, and this module has none of them.
      ...["--validation.notExported", "false"],
    ],
    { encoding: "utf8" },
  );
  return { status, output: stdout + stderr };
}

test("a sound page and module build", (t) => {
  const { status, output } = build(t, SOUND);
  t.is(status, 0, output);
});

for (const [fault, change, message] of [
  ["an undocumented export", { code: "export const one = 1;" }, /one .*does not have any documentation/],
  ["a link to no file", { readme: "[Gone](gone.md)" }, /gone\.md/],
  ["a link to no export", { readme: "{@link gone}" }, /Failed to resolve link to "gone"/],
  ["a link to no heading", { readme: "[Gone](../../docs/wrapping.md#gone)" }, /#gone/],
]) {
  test(`the build fails on ${fault}`, (t) => {
    const { status, output } = build(t, { ...SOUND, ...change });
    t.not(status, 0);
    t.regex(output, message);
  });
}
