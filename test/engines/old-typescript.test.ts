// The declarations hold under the oldest TypeScript that the package supports, with a target below the package's own.

import test from "ava";
import { compileWith } from "../support/compile.ts";
import { EVERY_ENTRY } from "../support/packed.ts";
import { createProject } from "./support/project.ts";

const project = createProject({ oldestPeers: true });
project.link("@types/react");
test.after.always(project.remove);

const PROJECTS = {
  node16: [".mts", ".cts"],
  bundler: [".ts"],
  node: [".ts"],
};

const compile = (files, resolution) =>
  compileWith(
    "test/engines/node_modules/typescript",
    project.folder,
    files,
    ...["--target", "es2020", "--moduleResolution", resolution],
    ...["--module", resolution === "node16" ? "node16" : "esnext"],
  );

for (const [resolution, extensions] of Object.entries(PROJECTS)) {
  test.serial(`TypeScript 5.0 reads every entry, with ${resolution} resolution`, (t) => {
    t.is(
      compile(
        Object.fromEntries(extensions.map((extension) => [`app${extension}`, EVERY_ENTRY])),
        resolution,
      ),
      "",
    );
  });
}

test.serial("the polyfill alone declares Intl.Segmenter", (t) => {
  const use = 'export const segments = new Intl.Segmenter().segment("a");';
  t.is(compile({ "app.cts": `import "grapheme-string/intl/polyfill"; ${use}` }, "node16"), "");
  t.regex(compile({ "app.cts": use }, "node16"), /'Segmenter' does not exist/);
});
