// A bundle of one name. It is also tried, since a minifier inlines and rewrites more where a function has one caller.

import { readFileSync } from "node:fs";
import test from "ava";
import { gzippedSize } from "../../scripts/bundle.mjs";
import { ENTRIES, PEERS } from "../support/packed.ts";
import { probe } from "./support/answers.mjs";
import { BUNDLERS } from "./support/bundlers.ts";
import { differences } from "./support/program.ts";
import { createProject } from "./support/project.ts";

const MOST_OVER_ESBUILD = 1.15;

/** A probe throws hundreds of errors, and mapping their stacks to the source is slow. tsx needs stacks to load CJS. */
function probeQuickly(name, value) {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return probe(name, value);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

const project = createProject();
const modules = await Promise.all(ENTRIES.map(project.load));
test.after.always(project.remove);

for (const [index, entry] of ENTRIES.entries()) {
  for (const [name, value] of Object.entries(modules[index])) {
    test.serial(
      `${name} from ${entry} works in every bundler, within 15% of its size in esbuild`,
      async (t) => {
        const input = `${index}-${name}.mjs`;
        project.write(input, `export { ${name} } from "${entry}";`);
        const sizes = {};
        const answers = {};
        for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
          const output = `./${bundler}/${input}`;
          await bundle(project.path(input), project.path(output), PEERS);
          sizes[bundler] = gzippedSize(readFileSync(project.path(output)));
          answers[bundler] = probeQuickly(name, (await project.load(output))[name]);
        }
        t.log(JSON.stringify(sizes));
        t.true(Math.max(...Object.values(sizes)) <= sizes.esbuild * MOST_OVER_ESBUILD);
        const expected = probeQuickly(name, value);
        t.deepEqual(
          differences(answers, Object.fromEntries(Object.keys(BUNDLERS).map((key) => [key, expected]))),
          [],
        );
      },
    );
  }
}
