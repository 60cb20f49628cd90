// `npm run bench:size`: what importing one name adds to a bundle, minified by esbuild and gzipped. CI runs it.

import { bundledSize } from "../scripts/bundle.mjs";

const CEILINGS = {
  countGraphemes: 3000,
  displayWidth: 3700,
  lengthRule: 7000,
  truncate: 6800,
  wrap: 10_500,
  gs: 15_000,
};

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const size = bundledSize(name, "grapheme-string");
  console.log(`${name}: ${size} bytes, ${size > ceiling ? "OVER" : "within"} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
