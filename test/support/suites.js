// Which test files `npm test` runs, and which are left to `npm test -- packed`.

import { readdirSync } from "node:fs";

/** These pack and install the package, or start PostgreSQL. Name a new one `*packed.test.ts`. */
const SLOW = /^test\/cli\/|(packed|package|consumers|compatibility|postgres)\.test\.ts$/;

/** These have commands of their own. */
const APART = ["test/browser", "test/engines"];

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (APART.includes(path)) return [];
    return entry.isDirectory() ? filesIn(path) : path;
  });

const files = ["test", "property-tests"]
  .flatMap(filesIn)
  .filter((file) => file.endsWith(".test.ts"))
  .sort();

export const quickFiles = files.filter((file) => !SLOW.test(file));
export const slowFiles = files.filter((file) => SLOW.test(file));
