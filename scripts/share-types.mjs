// Takes `#private` out of the built declarations. With it, the ESM and the CJS `GraphemeString` are different types to
// TypeScript, though each build takes the other's values.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const file of readdirSync("dist").filter((name) => /\.d\.c?ts$/.test(name))) {
  const path = `dist/${file}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/^ *#private;\r?\n/gm, ""));
}
