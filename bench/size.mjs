// `npm run bench:size`: what importing one name adds to a bundle, minified by esbuild and gzipped. Fails over a budget.

import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUDGETS = {
  countGraphemes: 3000,
  displayWidth: 3600,
  lengthRule: 5000,
  truncate: 5500,
  wrap: 10_000,
  gs: 11_000,
};

for (const [name, budget] of Object.entries(BUDGETS)) {
  const [{ contents }] = buildSync({
    stdin: { contents: `export { ${name} } from "grapheme-string"`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const size = gzipSync(contents, { level: 9 }).length;
  console.log(`${name}: ${size} bytes (budget ${budget})`);
  if (size > budget) process.exitCode = 1;
}
