// A bundle of one name. It is also tried, since a minifier inlines and rewrites more where a function has one caller.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import test from "ava";
import { ENTRIES } from "../test/support/packed.ts";
import { probe } from "./support/answers.mjs";
import { BUNDLERS } from "./support/bundlers.ts";
import { createProject, differences, PEERS } from "./support/program.ts";

const MOST_OVER_ESBUILD = 1.15;

// The probes throw thousands of errors, and mapping each stack to its source is slow.
Error.stackTraceLimit = 0;

const project = createProject();
const modules = await Promise.all(ENTRIES.map(project.load));
test.after.always(project.remove);

for (const [index, entry] of ENTRIES.entries()) {
  for (const [name, value] of Object.entries(modules[index])) {
    test(`${name} from ${entry} works in every bundler, within 15% of its size in esbuild`, async (t) => {
      const input = `${index}-${name}.mjs`;
      project.write(input, `export { ${name} } from "${entry}";`);
      const sizes = {};
      const answers = {};
      for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
        const output = `./${bundler}/${input}`;
        await bundle(project.path(input), project.path(output), PEERS);
        sizes[bundler] = gzipSync(readFileSync(project.path(output)), { level: 9 }).length;
        answers[bundler] = probe(name, (await project.load(output))[name]);
      }
      t.log(JSON.stringify(sizes));
      t.true(Math.max(...Object.values(sizes)) <= sizes.esbuild * MOST_OVER_ESBUILD);
      const expected = probe(name, value);
      t.deepEqual(
        differences(answers, Object.fromEntries(Object.keys(BUNDLERS).map((key) => [key, expected]))),
        [],
      );
    });
  }
}
