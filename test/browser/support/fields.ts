// Scripts for a page: the built package, and the recipes of the docs.

import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";

/** A script for a page, from a module that may import any installed package. */
export function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd(), loader: "tsx" },
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  return outputFiles[0].text;
}

/** The block of a page of the docs that defines the function `name`. */
export function recipe(file, name) {
  const blocks = Array.from(
    readFileSync(file, "utf8").matchAll(/^```tsx?\n([\s\S]*?)^```$/gm),
    ([, code]) => code,
  );
  const block = blocks.find((code) => code.includes(`function ${name}(`));
  if (!block) throw new Error(`${file} defines no function ${name}`);
  return block;
}

export const library = bundle(`
  import * as root from "grapheme-string";
  import * as forms from "grapheme-string/forms";
  Object.assign(window, root, forms);
`);

/** Shows `html`, with the exports of the package as globals. */
export async function show(page, html) {
  await page.setContent(`<!doctype html>${html}`);
  await page.addScriptTag({ content: library });
}
