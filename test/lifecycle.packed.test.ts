// npm itself packs and installs a copy of the checkout. The copy is already built, and has no dependencies to fetch.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { entries, manifest } from "../scripts/entries.mjs";
import { copyCheckout } from "./support/packed.ts";

const STUBS = entries.filter(({ name }) => name !== "index").map(({ name }) => `${name}/package.json`);

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const npm = (cwd, ...args) => run(cwd, "npm", ...args, "--offline", "--no-audit", "--no-fund");

function createCheckout(t) {
  const folder = mkdtempSync(join(tmpdir(), "lifecycle-"));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const checkout = join(folder, "checkout");
  copyCheckout(checkout);
  rmSync(join(checkout, "package-lock.json"));
  const scripts = { ...manifest.scripts, build: "exit 0" };
  const bare = { ...manifest, scripts, devDependencies: {}, overrides: {} };
  writeFileSync(join(checkout, "package.json"), JSON.stringify(bare));
  return { folder, checkout };
}

const stubsIn = (folder) => STUBS.filter((stub) => existsSync(join(folder, stub)));

test("npm install writes no stubs in a checkout", (t) => {
  const { checkout } = createCheckout(t);
  npm(checkout, "install");
  t.deepEqual(stubsIn(checkout), []);
});

test("npm pack puts the stubs in the package, and leaves the checkout as it was", (t) => {
  const { folder, checkout } = createCheckout(t);
  const before = readdirSync(checkout);
  const [{ files }] = Object.values(
    JSON.parse(npm(checkout, "pack", "--json", "--pack-destination", folder)),
  );
  t.deepEqual(
    STUBS.filter((stub) => files.some(({ path }) => path === stub)),
    STUBS,
  );
  t.deepEqual(readdirSync(checkout), before);
});

test("an install from a git URL has the stubs", (t) => {
  const { folder, checkout } = createCheckout(t);
  run(checkout, "git", "init");
  run(checkout, "git", "add", "--force", ".");
  run(
    checkout,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=",
    "commit",
    "--no-gpg-sign",
    "--message=test",
  );
  const project = join(folder, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(project, "install", "--allow-git=all", `git+${pathToFileURL(checkout)}`);
  t.deepEqual(stubsIn(join(project, "node_modules/grapheme-string")), STUBS);
});
