// Finishes the built declarations.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** What src/text-like.ts declares in place of the class, which it may not import. */
const STAND_IN = /\/\*\*\n \* All that the layers below[^}]*\}/;

/** A project whose target is below ES2022 lacks the types of `Intl.Segmenter`, unless a file asks for them. */
const INTL_TYPES = '/// <reference lib="es2022.intl" />\n';

for (const file of readdirSync("dist").filter((name) => /\.d\.c?ts$/.test(name))) {
  const path = `dist/${file}`;
  const root = file.endsWith(".cts") ? "./index.cjs" : "./index.js";
  const declarations = readFileSync(path, "utf8")
    .replace(STAND_IN, `import type { GraphemeString } from "${root}";`)
    // With `#private`, the ESM and the CJS class are different types, though each build takes the other's values.
    .replace(/^ *#private;\r?\n/gm, "");
  writeFileSync(path, declarations);
}

for (const path of ["intl", "intl/polyfill"].flatMap((name) => [`dist/${name}.d.ts`, `dist/${name}.d.cts`])) {
  writeFileSync(path, INTL_TYPES + readFileSync(path, "utf8"));
}
