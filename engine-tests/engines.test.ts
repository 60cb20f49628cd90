// The packed package gives the same answers in every engine. Each must be on PATH, both Nodes too.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import test from "ava";
import { buildSync } from "esbuild";
import { launchBrowser } from "../browser-tests/support/browser.ts";
import { installPacked } from "../test/support/packed.ts";
import { readBreakCases, ucdTest } from "../test/support/ucd.ts";

const CASES = { Grapheme: 853, Word: 1944, Sentence: 512, Line: 19_346 };

const packed = installPacked();
test.after.always(packed.remove);

const inFolder = (name) => join(packed.folder, name);
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const run = (program, ...args) => execFileSync(program, args, { cwd: packed.folder, encoding: "utf8", env });

function find(name, version = "") {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path) && (version === "" || run(path, "--version").startsWith(version)));
  if (!found) throw new Error(`No ${name} ${version} on PATH. .ci/run shows how to install it.`);
  return found;
}

/** Writes main.mjs, and for the engines that cannot resolve a package's name, bundle.js. */
function writePrograms() {
  const cases = Object.fromEntries(Object.keys(CASES).map((kind) => [kind, readBreakCases(kind)]));
  packed.link("htmlparser2");
  copyFileSync("engine-tests/support/suite.mjs", inFolder("suite.mjs"));
  writeFileSync(
    inFolder("main.mjs"),
    `import { report } from "./suite.mjs"; console.log(report(${JSON.stringify(cases)}));`,
  );
  buildSync({ entryPoints: [inFolder("main.mjs")], bundle: true, outfile: inFolder("bundle.js") });
}

async function inChromium() {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.evaluate("console.log = (text) => { globalThis.logged = text; }; undefined");
    await page.addScriptTag({ path: inFolder("bundle.js") });
    return await page.evaluate("logged");
  } finally {
    await browser.close();
  }
}

const ENGINES = {
  "Node 20": () => run(find("node", "v20."), "main.mjs"),
  "Node 26": () => run(find("node", "v26."), "main.mjs"),
  Bun: () => run(find("bun"), "--no-install", "main.mjs"),
  Deno: () => run(find("deno"), "run", "--node-modules-dir=manual", "main.mjs"),
  QuickJS: () => run(find("qjs"), "bundle.js"),
  Chromium: inChromium,
};

let here: { fingerprints: object } | undefined;

for (const [name, answer] of Object.entries(ENGINES)) {
  ucdTest(`${name} passes every conformance case, and answers as the others do`, async (t) => {
    if (!here) {
      writePrograms();
      here = JSON.parse(run(process.execPath, "main.mjs"));
    }
    const { passed, samples, fingerprints } = JSON.parse(await answer());
    t.deepEqual(passed, CASES);
    t.true(samples.length > 0);
    for (const [actual, expected] of samples) t.deepEqual(actual, expected);
    t.deepEqual(fingerprints, here.fingerprints);
  });
}
