// `npm run bench -- size`: what importing one name adds to a bundle, minified by esbuild and gzipped. CI runs it.

import { bundledSize } from "../scripts/bundle.mjs";

const truncate = bundledSize("truncate", "grapheme-string");

const CEILINGS = [
  ["countGraphemes", 3000],
  ["displayWidth", 4000],
  ["lengthRule", 7000],
  ["truncate", 7400],
  ["excerpt", truncate + 1200],
  ["fitText", truncate + 4000, "/dom"],
  ["wrap", 11_200],
  ["gs", 16_200],
];

for (const [name, ceiling, subpath = ""] of CEILINGS) {
  const size = bundledSize(name, `grapheme-string${subpath}`);
  console.log(`${name}: ${size} bytes, ${size > ceiling ? "OVER" : "within"} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
