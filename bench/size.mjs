// `npm run bench:size`: what importing one name adds to a bundle, minified by esbuild and gzipped. CI runs it.

import { bundledSize } from "../scripts/bundle.mjs";

const truncate = bundledSize("truncate", "grapheme-string");

const CEILINGS = [
  ["countGraphemes", 3000],
  ["displayWidth", 3700],
  ["lengthRule", 7000],
  ["truncate", 6800],
  ["excerpt", truncate + 1200],
  ["fitText", truncate + 2500, "/dom"],
  ["wrap", 10_500],
  ["gs", 15_000],
];

for (const [name, ceiling, subpath = ""] of CEILINGS) {
  const size = bundledSize(name, `grapheme-string${subpath}`);
  console.log(`${name}: ${size} bytes, ${size > ceiling ? "OVER" : "within"} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
