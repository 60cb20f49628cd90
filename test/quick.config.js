// `npm test`. AVA gives each file a process, and starting a hundred takes longer than most of their tests do.
// So the files are dealt into a few groups, and AVA is given one small file for each group.

import { mkdirSync, writeFileSync } from "node:fs";
import shared from "../ava.config.js";
import { quickFiles } from "./support/suites.js";

const GROUPS = 4;
const FOLDER = ".cache/test-groups";

mkdirSync(FOLDER, { recursive: true });

const files = Array.from({ length: GROUPS }, (_, group) => {
  const members = quickFiles.filter((_, index) => index % GROUPS === group);
  const file = `${FOLDER}/${group + 1}.ts`;
  writeFileSync(
    file,
    `import { runGroup } from "../../test/support/groups/run-group.ts";
    await runGroup(${JSON.stringify(members)});`,
  );
  return file;
});

// All at once, so that no core waits for the longest group to start.
export default { ...shared, files, concurrency: GROUPS };
