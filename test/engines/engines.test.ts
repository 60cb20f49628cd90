// The packed package gives the same answers in every engine. Those that npm does not install must be on PATH.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter } from "node:path";
import test from "ava";
import { buildSync } from "esbuild";
import { findProgram, launchBrowser } from "../browser/support/browser.ts";
import { ucdTest } from "../support/ucd.ts";
import { BUNDLERS } from "./support/bundlers.ts";
import { inHermes } from "./support/metro.ts";
import { checkOutput, writeProgram } from "./support/program.ts";
import { createProject } from "./support/project.ts";

const require = createRequire(import.meta.url);

const project = createProject();
const olderProject = createProject({ oldestPeers: true });
test.after.always(project.remove);
test.after.always(olderProject.remove);

const { run, path } = project;

function find(name, version = "") {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => findProgram([name], folder))
    .find((file) => file && (version === "" || run(file, "--version").startsWith(version)));
  if (!found) throw new Error(`No ${name} ${version} on PATH. .ci/run shows how to install it.`);
  return found;
}

/** For the engines that cannot resolve a package's name. */
function bundled() {
  const define = { "process.env.NODE_ENV": '"production"' };
  buildSync({ entryPoints: [path("main.mjs")], bundle: true, define, outfile: path("bundle.js") });
  return "bundle.js";
}

async function inChromium() {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.evaluate("globalThis.receive = (text) => { globalThis.received = text; }; undefined");
    await page.addScriptTag({ path: path(bundled()) });
    return await page.evaluate("received");
  } finally {
    await browser.close();
  }
}

function inWorkerd() {
  project.write(
    "worker.js",
    `export default { test: () => new Promise((resolve) => { globalThis.receive = resolve; import("./${bundled()}"); }).then(console.log) };`,
  );
  project.write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      compatibilityDate = "2025-01-01",
      modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "bundle.js", esModule = embed "bundle.js")],
    ))]);`,
  );
  return run(require("workerd").default, "test", "config.capnp");
}

function underJest() {
  const { folder, path, write } = olderProject;
  buildSync({
    entryPoints: [path("main.mjs")],
    bundle: true,
    format: "cjs",
    packages: "external",
    outfile: path("main.cjs"),
  });
  // Or Jest would take up the Babel settings that Metro was given.
  write("babel.config.js", "module.exports = {};");
  write(
    "main.test.js",
    `test("the program", async () => {
      const text = await new Promise((resolve) => { globalThis.receive = resolve; require("./main.cjs"); });
      require("node:fs").writeFileSync("output.json", text);
    }, 600_000);`,
  );
  olderProject.run(
    process.execPath,
    require.resolve("jest/bin/jest"),
    "--rootDir",
    folder,
    "--cacheDirectory",
    path("cache"),
  );
  return readFileSync(path("output.json"), "utf8");
}

const afterBundler = (bundle) => async () => {
  await bundle(path("main.mjs"), path("built/main.mjs"), []);
  return run(process.execPath, "built/main.mjs");
};

const HOSTS = {
  "Node 20": () => run(find("node", "v20."), "main.mjs"),
  "Node 26": () => run(find("node", "v26."), "main.mjs"),
  Bun: () => run(find("bun"), "--no-install", "main.mjs"),
  Deno: () => run(find("deno"), "run", "--allow-env", "--node-modules-dir=manual", "main.mjs"),
  QuickJS: () => run(find("qjs"), bundled()),
  JavaScriptCore: () => run(find("jsc"), bundled()),
  SpiderMonkey: () => run(find("js102"), bundled()),
  Chromium: inChromium,
  workerd: inWorkerd,
  "Hermes, through Metro": () =>
    inHermes(project, {
      packageExports: true,
      transformProfile: "hermes-stable",
      // For the ESM build of htmlparser2. The next test shows that this package needs no plugin.
      plugins: ["@babel/plugin-transform-export-namespace-from"],
    }),
  "Hermes, through Metro with package exports off": () =>
    inHermes(olderProject, { packageExports: false, transformProfile: "default" }),
  "Jest, from CJS": underJest,
  ...Object.fromEntries(
    Object.entries(BUNDLERS).map(([name, bundle]) => [`Node, after ${name}`, afterBundler(bundle)]),
  ),
};

let nodeOutput: string | undefined;

for (const [name, answer] of Object.entries(HOSTS)) {
  ucdTest(`${name} passes every conformance case, and answers as Node does`, async (t) => {
    if (!nodeOutput) {
      await Promise.all([project, olderProject].map(writeProgram));
      nodeOutput = run(process.execPath, "main.mjs");
    }
    checkOutput(t, await answer(), nodeOutput);
  });
}
