// `npm run bench -- size`: what importing one name adds to a bundle, minified by esbuild and gzipped. It fails when one has
// outgrown record.json. With --record it rewrites that file, with the routes that test/engines/routes.test.ts checks.

import { parseArgs } from "node:util";
import { bundledSize } from "../../scripts/bundle.mjs";
import { install } from "../../scripts/install.mjs";
import { overRecord, readRecord, writeRecord } from "./record.mjs";

const IMPORTS = {
  countGraphemes: "grapheme-string",
  displayWidth: "grapheme-string",
  lengthRule: "grapheme-string",
  truncate: "grapheme-string",
  excerpt: "grapheme-string",
  fitText: "grapheme-string/dom",
  wrap: "grapheme-string",
  gs: "grapheme-string",
};

/** This needs webpack and Vite, so it loads only what it has first installed. */
async function measureRoutes() {
  install("test/engines");
  const { createProject } = await import("../../test/engines/support/project.ts");
  const { buildRoutes, SPLITTERS } = await import("../../test/engines/support/routes.ts");
  const project = createProject();
  try {
    const routes = {};
    for (const bundler of Object.keys(SPLITTERS)) routes[bundler] = await buildRoutes(project, bundler);
    return routes;
  } finally {
    project.remove();
  }
}

const { values: flags } = parseArgs({ options: { record: { type: "boolean" } } });

const imports = Object.fromEntries(
  Object.entries(IMPORTS).map(([name, entry]) => [name, bundledSize(name, entry)]),
);
if (flags.record) writeRecord({ imports, routes: await measureRoutes() });

const recorded = readRecord().imports;
for (const [name, size] of Object.entries(imports))
  console.log(`${name}: ${size} bytes; its record is ${recorded[name]}`);
for (const message of overRecord(imports, recorded)) {
  console.error(message);
  process.exitCode = 1;
}
