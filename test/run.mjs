// `npm test -- SUITE`: runs one of the slower suites, or with no name the quick one. Other arguments go to AVA.

import { spawnSync } from "node:child_process";
import { npm } from "../scripts/install.mjs";

const AVA = "node_modules/ava/entrypoints/cli.mjs";

/** Each gets ready, and gives the arguments for Node. */
const SUITES = {
  quick: () => [AVA, "--config=test/quick.config.js"],
  packed: () => [AVA, "--config=test/packed.config.js"],
  browser() {
    npm("run --silent docs");
    return [AVA, "--config=test/browser/ava.config.js"];
  },
  engines: () => [AVA, "--config=test/engines/ava.config.js"],
  fuzz: () => [AVA, "--config=test/fuzz.config.js"],
  coverage: () => [
    "node_modules/c8/bin/c8.js",
    ...["--include=src", "--reporter=text", "--reports-dir=.cache/coverage"],
    ...[process.execPath, AVA],
  ],
};

const args = process.argv.slice(2);
const name = /^\w+$/.test(args[0] ?? "") ? args.shift() : "quick";

if (!Object.hasOwn(SUITES, name)) {
  console.error(`There is no suite named "${name}". The suites are ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

process.exitCode =
  spawnSync(process.execPath, [...SUITES[name](), ...args], { stdio: "inherit" }).status ?? 1;
