// `npm test` runs several files in one process. That must lose no test, and hide no failure.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import test from "ava";

const FILES = {
  "first.ts": `
    test("same title", (t) => t.pass());
    test(test.macro({ exec: (t, size) => t.is(size, 2), title: (_, size) => \`size \${size}\` }), 2);
    test.skip("left out", (t) => t.pass());`,
  "second.ts": `
    await new Promise((resolve) => setTimeout(resolve));
    test.serial("same title", (t) => t.fail());`,
};

test("a group reports each test of each file, under the file's name", (t) => {
  // Inside the project, so that the files find AVA.
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(".cache/group-");
  t.teardown(() => rmSync(folder, { recursive: true }));
  const write = (name, code) => writeFileSync(`${folder}/${name}`, code);
  for (const [name, code] of Object.entries(FILES)) write(name, `import test from "ava"; ${code}`);
  write(
    "group.ts",
    `import { runGroup } from "../../test/support/groups/run-group.ts";
    await runGroup(${JSON.stringify(Object.keys(FILES).map((name) => `${folder}/${name}`))});`,
  );
  write(
    "ava.config.js",
    `import shared from "../../ava.config.js"; export default { ...shared, files: ["${folder}/group.ts"] };`,
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    ["node_modules/ava/entrypoints/cli.mjs", "--tap", "--config", `${folder}/ava.config.js`],
    { encoding: "utf8" },
  );
  t.is(status, 1);
  const verdicts = stdout.match(/^(not )?ok .*/gm).map((line) => line.replace(/ \d+ - .*\//, " "));
  t.deepEqual(verdicts.sort(), [
    "not ok second.ts › same title",
    "ok first.ts › left out # SKIP",
    "ok first.ts › same title",
    "ok first.ts › size 2",
  ]);
});
