// What npm runs when it installs or packs the package. `npm pack` and `npm publish` run all three steps, in this order.
// `npm install` runs only `prepare`, both in a checkout and for another project that depends on a git URL.

import { realpathSync } from "node:fs";
import { install, npm } from "./install.mjs";
import { removeStubs, writeStubs } from "./stubs.mjs";

/** npm names the project that it is working for. */
function isOwnProject() {
  const project = process.env.npm_config_local_prefix;
  return project !== undefined && realpathSync(project) === realpathSync(".");
}

const STEPS = {
  prepack() {
    install(".");
    writeStubs(".");
  },
  prepare() {
    npm("run --silent build");
    if (!isOwnProject()) writeStubs(".");
  },
  postpack() {
    removeStubs(".");
  },
};

STEPS[process.argv[2]]();
