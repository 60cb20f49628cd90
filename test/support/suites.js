// Which test files `npm test` runs, and which are left to `npm run test:packed`.

import { readdirSync } from "node:fs";

/** These pack and install the package, or start PostgreSQL. Name a new one `*packed.test.ts`. */
const SLOW = /^test\/cli\/|(packed|package|consumers|compatibility|postgres)\.test\.ts$/;

const files = ["test", "property-tests"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".test.ts"))
  .sort();

export const quickFiles = files.filter((file) => !SLOW.test(file));
export const slowFiles = files.filter((file) => SLOW.test(file));
