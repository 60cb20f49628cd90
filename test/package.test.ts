import { execFileSync, spawnSync } from "node:child_process";
import test from "ava";
import { buildSync } from "esbuild";
import { installPacked } from "./support/packed.ts";

const packed = installPacked();
test.after.always(packed.remove);

const run = (code) =>
  execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    cwd: packed.folder,
    encoding: "utf8",
  }).trim();

test("ESM and CJS work, and take each other's values", (t) => {
  const output = run(`
    import { createRequire } from "node:module";
    import * as esm from "grapheme-string";
    const cjs = createRequire(import.meta.url)("grapheme-string");
    console.log(esm.gs === cjs.gs, esm.GraphemeString.is(cjs.gs("a")), cjs.countGraphemes(esm.gs("🇳🇿")), esm.gs(cjs.gs("é")));
  `);
  t.is(output, "false true 1 gs('é')");
});

test("it ships the build and the licences, and nothing else", (t) => {
  t.deepEqual(packed.files.filter((file) => !file.startsWith("dist/")).sort(), [
    "LICENSE",
    "LICENSE-UNICODE",
    "README.md",
    "package.json",
  ]);
});

test("importing it does no work, and needs nothing from Node", (t) => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'import {} from "grapheme-string"', resolveDir: packed.folder },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "browser",
  });
  t.is(outputFiles[0].text, "");
});

for (const [tool, ...args] of [["publint", "--strict"], ["attw"]]) {
  test(`${tool} finds nothing`, (t) => {
    const { status, stdout, stderr } = spawnSync("npx", [tool, packed.tarball, ...args], {
      encoding: "utf8",
    });
    t.is(status, 0, stdout + stderr);
  });
}
