// The examples on the site, and the links between the guides and the reference.

import { readFileSync } from "node:fs";
import test from "ava";
import { transformSync } from "esbuild";
import { DomUtils, parseDocument } from "htmlparser2";
import { docCommentExamples } from "../support/examples.ts";
import { siteFiles, useSite } from "./support/site.ts";

const open = useSite(test);

const examplesOn = (file) =>
  DomUtils.findAll(
    ({ name, attribs }) => name === "code" && /^[jt]sx?$/.test(attribs.class),
    parseDocument(readFileSync(`docs/site/${file}`, "utf8").replaceAll("<br/>", "\n")).children,
  ).map((code) => DomUtils.textContent(code).trim());

const pagesIn = (folders) => siteFiles().filter((file) => folders.test(file) && file.endsWith(".html"));
const REFERENCE = /^(functions|variables|classes|interfaces|types)\//;

test("every example on the site parses", (t) => {
  const examples = pagesIn(/./).flatMap((file) => examplesOn(file).map((code) => ({ file, code })));
  t.true(examples.length > 400);
  for (const { file, code } of examples)
    t.notThrows(() => transformSync(code, { loader: "tsx" }), `${file}: ${code}`);
});

test("the reference shows each example as it is written, backslashes and all", (t) => {
  const written = docCommentExamples().map(({ code }) => code.trim());
  for (const file of pagesIn(REFERENCE)) {
    for (const code of examplesOn(file).slice(1)) t.true(written.includes(code), `${file}: ${code}`);
  }
  t.regex(examplesOn("interfaces/grapheme-string.Boundary.html")[1], /\/\\\/\/g/);
});

test("every export's page starts with an import line that works", async (t) => {
  for (const file of pagesIn(REFERENCE)) {
    const [, isType, name, entry] = /^import (type )?\{ (\w+) \} from "(.+)";$/.exec(examplesOn(file)[0]);
    t.true(file.includes(`/${entry.replaceAll("/", "_")}.${name}`), file);
    t.is(name in (await import(entry)), !isType, file);
  }
});

async function linksFrom(t, path) {
  const page = await open(t, path);
  const pairs = await page
    .locator("main a")
    .evaluateAll((links) => links.map(({ textContent, href }) => [textContent, href.split("/").at(-1)]));
  t.is(await page.locator("main :is(pre a, h2 code a)").count(), 0);
  return Object.fromEntries(pairs);
}

test("a guide links the exports that it names, to the entry point that it is about", async (t) => {
  const truncating = await linksFrom(t, "documents/Truncating_labels.html");
  t.like(truncating, {
    excerpt: "grapheme-string.excerpt.html",
    wordEnds: "grapheme-string.wordEnds.html",
    // The guide's own link stays, and a unit or an option is no export.
    titleCase: "Unicode_tools.html",
    graphemes: undefined,
    ellipsis: undefined,
  });
  t.like(await linksFrom(t, "documents/Terminals.html"), { pad: "grapheme-string_terminal.pad.html" });
  t.like(await linksFrom(t, "documents/The_width_rule.html"), { pad: "grapheme-string.pad.html" });
});

test("TextLike links to the class, and a rule's bounds to Budget", async (t) => {
  t.like(await linksFrom(t, "types/grapheme-string.TextLike.html"), {
    GraphemeString: "grapheme-string.GraphemeString.html",
  });
  t.like(await linksFrom(t, "interfaces/grapheme-string.LengthRuleOptions.html"), {
    Budget: "grapheme-string.Budget.html",
  });
});

test("the guide on truncating opens with a plain example of columns with an ellipsis", (t) => {
  t.regex(
    examplesOn("documents/Truncating_labels.html")[0],
    /^truncate\(".+", \{ width: \d+ \}, \{ ellipsis: "…" \}\)/m,
  );
});
