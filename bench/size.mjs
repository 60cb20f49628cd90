// `npm run bench:size`: what importing one name adds to a bundle, minified by esbuild and gzipped. CI runs it.

import { bundledSize } from "../scripts/bundle.mjs";

/** It fails over the goal. A goal that is not yet met is reported, and a ceiling keeps the gap from growing. */
const BUDGETS = {
  countGraphemes: { goal: 3000 },
  displayWidth: { goal: 3600 },
  lengthRule: { goal: 5000, ceiling: 6350 },
  truncate: { goal: 5500, ceiling: 6650 },
  wrap: { goal: 10_000 },
  gs: { goal: 11_000, ceiling: 14_050 },
};

for (const [name, { goal, ceiling = goal }] of Object.entries(BUDGETS)) {
  const size = bundledSize(name, "grapheme-string");
  const verdict =
    size <= goal ? `within its goal of ${goal}` : `MISSES its goal of ${goal} by ${size - goal}`;
  console.log(`${name}: ${size} bytes, ${verdict}${size > ceiling ? `; FAILS, being over ${ceiling}` : ""}`);
  if (size > ceiling) process.exitCode = 1;
}
