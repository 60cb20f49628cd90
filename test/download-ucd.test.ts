// `npm run download-ucd`, against a server of the test's own.

import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";
import test from "ava";
import { unicodeVersion } from "../src/index.ts";

/** The server gives each file's path as its text, and lacks the file `missing`. */
async function setUp(t, missing) {
  const server = createServer(({ url }, response) => {
    response.writeHead(basename(url) === missing ? 404 : 200).end(url);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cwd = mkdtempSync(join(tmpdir(), "ucd-"));
  t.teardown(() => {
    server.close();
    rmSync(cwd, { recursive: true });
  });
  const env = { ...process.env, UCD_MIRROR: `http://127.0.0.1:${server.address().port}/Public/` };
  const args = ["--import", import.meta.resolve("tsx"), resolve("scripts/unicode/download.ts")];
  return { cwd, download: () => promisify(execFile)(process.execPath, args, { cwd, env }) };
}

/** The names of Unicode's files that the tests spell out. */
function filesThatTestsRead() {
  const sources = ["test", "property-tests"].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => readFileSync(join(folder, file), "utf8")),
  );
  const calls = sources.join().matchAll(/\bread(?:Records|Property|Set)\(\s*"([^"]+)"/g);
  return [...new Set(Array.from(calls, ([, file]) => file))];
}

test("it fetches every file that the tests read, into the folder where they look", async (t) => {
  const { cwd, download } = await setUp(t);
  await download();
  const read = (file) => readFileSync(join(cwd, ".cache/ucd", unicodeVersion, file), "utf8");
  t.is(read("emoji/emoji-test.txt"), `/Public/${unicodeVersion}/emoji/emoji-test.txt`);
  t.is(read("auxiliary/LineBreakTest.txt"), `/Public/${unicodeVersion}/ucd/auxiliary/LineBreakTest.txt`);
  const files = filesThatTestsRead();
  t.true(files.length > 5);
  for (const file of files) t.true(read(file).endsWith(file));
});

test("if one file is missing, it says which and writes none", async (t) => {
  const { cwd, download } = await setUp(t, "UnicodeData.txt");
  await t.throwsAsync(download, { code: 1, message: /Cannot download \S+UnicodeData\.txt: it answered 404/ });
  t.deepEqual(readdirSync(cwd), []);
});
