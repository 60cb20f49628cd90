// Finishes the built declarations. It fails if they are not as it expects, since a step that silently did nothing
// would publish wrong types.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** What src/text-like.ts declares in place of the class, which it may not import, with its comment. */
const STAND_IN =
  /(?:^\/\*\*(?:(?!\*\/)[\s\S])*\*\/\r?\n)?^interface GraphemeString \{\s*readonly text: string;\s*\}/m;

/** With `#private`, the ESM and the CJS class are different types, though each build takes the other's values. */
const PRIVATE_BRAND = /^ *#private;\r?\n/gm;

/** A project whose target is below ES2022 lacks the types of `Intl.Segmenter`, unless a file asks for them. */
const INTL_TYPES = '/// <reference lib="es2022.intl" />\n';

const BUILDS = [
  { extension: ".d.ts", root: "./index.js" },
  { extension: ".d.cts", root: "./index.cjs" },
];

for (const { extension, root } of BUILDS) {
  let standIns = 0;
  for (const file of readdirSync("dist").filter((name) => name.endsWith(extension))) {
    const declarations = readFileSync(`dist/${file}`, "utf8").replace(PRIVATE_BRAND, "");
    if (declarations.includes("#private")) throw new Error(`dist/${file} has #private in an unknown form.`);
    if (STAND_IN.test(declarations)) standIns++;
    writeFileSync(
      `dist/${file}`,
      declarations.replace(STAND_IN, `import type { GraphemeString } from "${root}";`),
    );
  }
  if (standIns !== 1)
    throw new Error(`One dist/*${extension} must have the stand-in of src/text-like.ts; ${standIns} do.`);

  for (const path of [`dist/intl${extension}`, `dist/intl/polyfill${extension}`])
    writeFileSync(path, INTL_TYPES + readFileSync(path, "utf8"));
}
