// `npm run fuzz`: the property tests on new inputs, and many more of them. Arguments go to ava; RUNS sets how many.

import { spawnSync } from "node:child_process";

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ["property-tests/**/*.test.ts"];
const { status } = spawnSync(
  process.execPath,
  ["node_modules/ava/entrypoints/cli.mjs", "--timeout=2h", ...chosen],
  {
    stdio: "inherit",
    env: { RUNS: "50000", ...process.env, SEED: "random" },
  },
);
process.exitCode = status ?? 1;
