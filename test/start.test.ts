import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import { displayWidth } from "../src/index.ts";

const start = (...args) =>
  spawnSync(process.execPath, ["examples/labels.mjs", ...args], { encoding: "utf8" });
const rowsOf = ({ stdout }) => stdout.split("\n").slice(2, -1);

function startWith(t, bytes) {
  const folder = mkdtempSync(join(tmpdir(), "labels-"));
  t.teardown(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "lines.txt"), bytes);
  return start(join(folder, "lines.txt"));
}

test("it prints an aligned table of real text", (t) => {
  const rows = rowsOf(start());
  t.is(rows.length, 18);
  t.is(new Set(rows.map((row) => displayWidth(row))).size, 1);
  t.regex(rows.at(-2), /^Flags +16 +32 +64 +128 +32 +ok +(\p{RI}{2}){13}…/u);
});

test("a file gives the same table however it was saved", (t) => {
  const { stdout } = startWith(t, "héllo\n🇳🇿\n");
  t.regex(stdout, /line 2 +1 +2 +4 +8 +2 +ok +🇳🇿/);
  for (const bytes of ["\ufeffhéllo\r\n🇳🇿", Buffer.from("\ufeffhéllo\r🇳🇿\r", "utf16le")]) {
    t.is(startWith(t, bytes).stdout, stdout);
  }
});

test("a file's escapes do not reach the terminal", (t) => {
  t.regex(startWith(t, "\x1b[2J\u202ex").stdout, /\ufffd\[2J\ufffdx/);
});

test("a file that cannot be read is named, with the cause", (t) => {
  t.like(start("missing.txt"), { status: 2, stdout: "" });
  t.regex(startWith(t, Buffer.from("café", "latin1")).stderr, /lines\.txt is not valid UTF-8/);
  t.regex(startWith(t, Buffer.from("cafe", "utf16le")).stderr, /lines\.txt holds a NUL/);
});
