// The last step of the build, on declarations of the test's own.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import test from "ava";

const STAND_IN = "/** Any words. */\ninterface GraphemeString {\n    readonly text: string;\n}\n";

function shareTypes(t, declarations) {
  const cwd = mkdtempSync(join(tmpdir(), "types-"));
  t.teardown(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "dist/intl"), { recursive: true });
  for (const [name, text] of Object.entries({ shared: declarations, intl: "", "intl/polyfill": "" }))
    for (const extension of [".d.ts", ".d.cts"]) writeFileSync(join(cwd, "dist", name + extension), text);
  const { status, stderr } = spawnSync(process.execPath, [resolve("scripts/share-types.mjs")], {
    cwd,
    encoding: "utf8",
  });
  return { status, stderr, written: readFileSync(join(cwd, "dist/shared.d.cts"), "utf8") };
}

test("the class takes the place of its stand-in, and nothing near it is lost", (t) => {
  const before = "/** Kept. */\ninterface GraphemeString {\n    merged(): void;\n}\n";
  t.like(shareTypes(t, `${before}${STAND_IN}class B {\n    #private;\n}\n`), {
    status: 0,
    written: `${before}import type { GraphemeString } from "./index.cjs";\nclass B {\n}\n`,
  });
});

test("declarations that it does not know fail the build", (t) => {
  for (const [declarations, message] of [
    [STAND_IN.replace("GraphemeString", "GraphemeString$1"), /must have the stand-in .+; 0 do/],
    [`${STAND_IN}class B { #private; }`, /has #private in an unknown form/],
  ]) {
    const { status, stderr } = shareTypes(t, declarations);
    t.is(status, 1);
    t.regex(stderr, message);
  }
});
