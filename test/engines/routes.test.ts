// In an app that is split by route, each route pays for its own imports, and the app has one copy of the package.

import { readFileSync } from "node:fs";
import test from "ava";
import { overRecord, readRecord } from "../../bench/size/record.mjs";
import { GRAPHEME_CLASSES } from "../../src/data/grapheme.gen.ts";
import { ENTRIES, PEERS } from "../support/packed.ts";
import { BUNDLERS } from "./support/bundlers.ts";
import { createProject } from "./support/project.ts";
import { buildRoutes, ROUTES, SPLITTERS } from "./support/routes.ts";

const project = createProject();
test.after.always(project.remove);

const read = (file) => readFileSync(project.path(file), "utf8");

for (const bundler of Object.keys(SPLITTERS)) {
  test.serial(
    `under ${bundler}, beside a route that uses everything, each loads only what it needs`,
    async (t) => {
      const sizes = await buildRoutes(project, bundler);
      t.log(JSON.stringify(sizes));
      t.deepEqual(overRecord(sizes, readRecord().routes[bundler]), []);
      const everything = await project.load(`./${bundler}/everything.mjs`);
      for (const [name, entry] of Object.entries(ROUTES)) {
        const route = await project.load(`./${bundler}/${name}.mjs`);
        t.is(typeof route[name], "function");
        t.is(route[name], everything[`entry${ENTRIES.indexOf(entry)}`][name], "The routes share one copy.");
      }
      t.is((await project.load(`./${bundler}/countGraphemes.mjs`)).countGraphemes("🇳🇿👍🏽"), 2);
    },
  );
}

for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
  test.serial(`${bundler} takes one copy for a program that both imports and requires it`, async (t) => {
    project.write("required.cjs", 'exports.root = require("grapheme-string");');
    project.write(
      "mixed.mjs",
      `import required from "./required.cjs";
      import { GraphemeString } from "grapheme-string";
      export { table } from "grapheme-string/terminal";
      export const isOneClass = required.root.GraphemeString === GraphemeString;`,
    );
    const output = `mixed/${bundler}.mjs`;
    await bundle(project.path("mixed.mjs"), project.path(output), PEERS);
    t.true((await project.load(`./${output}`)).isOneClass);
    t.is(read(output).split(GRAPHEME_CLASSES.slice(0, 60)).length - 1, 1);
  });
}
