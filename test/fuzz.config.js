// `npm test -- fuzz`: the property tests on new inputs, and many more of them. RUNS sets how many.

import shared from "../ava.config.js";

export default {
  ...shared,
  files: ["property-tests/**/*.test.ts"],
  timeout: "2h",
  environmentVariables: { RUNS: process.env.RUNS ?? "50000", SEED: "random" },
};
