// In an app that is split by route, each route pays for its own imports, and the app has one copy of the package.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import test from "ava";
import { GRAPHEME_CLASSES } from "../../src/data/grapheme.gen.ts";
import { ENTRIES, EVERY_ENTRY, PEERS } from "../support/packed.ts";
import { BUNDLERS } from "./support/bundlers.ts";
import { createProject } from "./support/program.ts";
import { SPLITTERS } from "./support/routes.ts";

/** Each is a route that imports one name. Its ceiling is for the gzipped bytes that it loads beyond an empty route. */
const ROUTES = [
  { name: "countGraphemes", entry: "grapheme-string", ceiling: 4500 },
  { name: "lengthRule", entry: "grapheme-string", ceiling: 9500 },
  { name: "fitText", entry: "grapheme-string/dom", ceiling: 13_500 },
];

const project = createProject();
test.after.always(project.remove);

function writeRoutes(sources) {
  for (const [name, source] of Object.entries(sources)) project.write(`${name}.mjs`, source);
  return Object.fromEntries(Object.keys(sources).map((name) => [name, project.path(`${name}.mjs`)]));
}

const read = (file) => readFileSync(project.path(file), "utf8");
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

for (const [bundler, split] of Object.entries(SPLITTERS)) {
  test.serial(
    `under ${bundler}, beside a route that uses everything, each loads only what it needs`,
    async (t) => {
      const routes = writeRoutes({
        everything: EVERY_ENTRY,
        empty: "export const nothing = 0;",
        ...Object.fromEntries(ROUTES.map(({ name, entry }) => [name, `export { ${name} } from "${entry}";`])),
      });
      const loaded = await split(routes, project.path(bundler), PEERS);
      const everything = await project.load(`./${bundler}/everything.mjs`);
      const sizeOf = (route) =>
        sum(loaded[route].map((file) => gzipSync(read(`${bundler}/${file}`), { level: 9 }).length));
      const sizes = ROUTES.map(({ name, ceiling }) => {
        const size = sizeOf(name) - sizeOf("empty");
        t.log(`${name}: ${size} bytes, and ${sizeOf(name)} in all`);
        return { name, size, ceiling };
      });
      t.deepEqual(
        sizes.filter(({ size, ceiling }) => size > ceiling),
        [],
      );
      for (const { name, entry } of ROUTES) {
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
