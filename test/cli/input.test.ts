import { once } from "node:events";
import { text as readAll } from "node:stream/consumers";
import test from "ava";
import iconv from "iconv-lite";
import { installCommand, printed, recordsOf, refused } from "./support/command.ts";

const { run, start, save } = installCommand();

const CLEAN = "Café 👍🏽 one.\n\nさしすせそ two\n";
const SAVED = {
  bom: `\ufeff${CLEAN}`,
  crlf: CLEAN.replaceAll("\n", "\r\n"),
  cr: CLEAN.replaceAll("\n", "\r"),
  unfinished: CLEAN.slice(0, -1),
  utf16le: Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  utf16be: Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
};

for (const args of [
  "count --json",
  "inspect --json",
  "truncate --width 6",
  "pad --width 20",
  "wrap --width 6",
  "check --width 6",
  "split --by words",
  "tokens --json",
]) {
  test.serial(`${args} gives the same for a file however it was saved`, (t) => {
    const clean = run(args, CLEAN);
    t.not(clean.stdout, "");
    for (const [name, content] of Object.entries(SAVED)) t.deepEqual(run(args, content), clean, name);
  });
}

test.serial("an empty file has no lines, with or without a byte order mark", (t) => {
  for (const args of ["pad --width 2", "check --bytes 0", "split", "tokens"])
    t.deepEqual(run(args), printed(""));
  for (const content of ["", "\ufeff", Buffer.of(0xff, 0xfe)])
    t.deepEqual(run("count --unit lines", content), printed("0\n"));
  t.deepEqual(run("count --unit lines", "\n"), printed("1\n"));
});

// Node reads a file in blocks of this size.
const BLOCK = 0x10000;

test.serial("a block may end inside a cluster, a code point or a CRLF", (t) => {
  const files = Array.from({ length: 12 }, (_, shift) => {
    save(`${shift}.txt`, `${"a".repeat(BLOCK - shift)}👍🏽\r\nb`);
    return `${shift}.txt`;
  });
  t.deepEqual(
    recordsOf(run(["count", "--json", ...files])).map(({ lines, graphemes, width }) => [
      lines,
      graphemes,
      width,
    ]),
    files.map((_, shift) => [2, BLOCK - shift + 3, BLOCK - shift + 2]),
  );
});

test.serial("--encoding reads legacy encodings, and a byte order mark outranks it", (t) => {
  for (const [encoding, text] of Object.entries({
    "windows-1252": "“café” €5",
    shift_jis: "さしすせそ ｶﾅ",
    gb18030: "山 👍",
    "euc-kr": "한국어",
    big5: "臺灣",
    "koi8-r": "привет",
    "utf-16le": "no mark",
    utf16le: "as Node writes it",
    UTF_16_BE: "as Python does",
    utf8: "é",
  })) {
    t.deepEqual(
      run(`truncate --width 99 --encoding ${encoding}`, iconv.encode(text, encoding)),
      printed(`${text}\n`),
    );
  }
  t.deepEqual(run("truncate --width 99 --encoding windows-1252", SAVED.bom), printed(CLEAN));
});

test.serial("a list is UTF-8 unless its mark says otherwise, whatever --encoding says", (t) => {
  const list = "télé => tv\r\n";
  const runWith = (content) => {
    save("list.txt", content);
    return run("tokens --synonyms list.txt --encoding windows-1252", Buffer.from("télé", "latin1"));
  };
  for (const content of [list, `\ufeff${list}`, Buffer.from(`\ufeff${list}`, "utf16le")])
    t.deepEqual(runWith(content), printed("tv\n"));
  t.deepEqual(
    runWith(Buffer.from(list, "latin1")),
    refused("list.txt: this is not valid UTF-8; save the list as UTF-8"),
  );
});

test.serial("bytes that are not valid stop their file, with its name and the flag", (t) => {
  const advice = "name the encoding with --encoding, such as --encoding windows-1252";
  const message = `bad.txt: this is not valid UTF-8; ${advice}`;
  for (const [before, hex] of [
    ["caf", "e920"],
    ["", "ff41"],
    ["é", "f09f91"],
    ["a".repeat(BLOCK - 1), "e28241"],
    ["é".repeat(BLOCK), "80"],
  ]) {
    save("bad.txt", Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex")]));
    t.deepEqual(run("count bad.txt"), refused(message));
  }
  t.deepEqual(run("truncate --width 9 bad.txt -", "good"), refused(message, "good\n"));
  t.deepEqual(
    run("count --encoding shift_jis", Buffer.of(0x82)),
    refused("(standard input): this is not valid SHIFT_JIS; try another --encoding"),
  );
  t.regex(run("count", Buffer.from("efbbbf61ff", "hex")).stderr, /not valid UTF-8; its byte order mark/);
  t.regex(
    run("count", Buffer.from("\ufeffa\ud83db", "utf16le")).stderr,
    /not valid UTF-16LE; its byte order mark/,
  );
});

test.serial("UTF-32 is not taken for UTF-16", (t) => {
  t.deepEqual(
    run("count", iconv.encode("\ufeffa", "utf-32le")),
    refused("(standard input): this is UTF-32, which is not supported; save it as UTF-8"),
  );
});

test.serial("a segment too long to hold is an error that names the file", (t) => {
  save("long.txt", "a".repeat(2 ** 24 + 1));
  t.deepEqual(
    run("split --by words long.txt"),
    refused("long.txt: a single segment is longer than 16777216 code units"),
  );
});

test.serial("count takes a word of any length", (t) => {
  t.like(recordsOf(run("count --json long.txt"))[0], {
    words: 1,
    graphemes: 2 ** 24 + 1,
    width: 2 ** 24 + 1,
  });
});

test.serial("a block may end inside an escape", (t) => {
  const styled = "\x1b[31m👍\x1b]8;;x\x1b\\🏽b";
  const files = Array.from({ length: Buffer.byteLength(styled) }, (_, shift) => {
    save(`${shift}.txt`, "a".repeat(BLOCK - shift) + styled);
    return `${shift}.txt`;
  });
  t.deepEqual(
    recordsOf(run(["count", "--unit", "width", "--json", ...files])).map(({ width }) => width),
    files.map((_, shift) => BLOCK - shift + 3),
  );
  t.deepEqual(
    recordsOf(run(["count", "--unit", "words", "--json", ...files])).map(({ words }) => words),
    files.map(() => 2),
  );
});

test.serial("a line comes out before the input ends", async (t) => {
  const child = start("truncate --width 2");
  child.stdin.write("first\n");
  t.is(String(await once(child.stdout, "data")), "fi\n");
  child.stdin.end();
  t.deepEqual(await once(child, "close"), [0, null]);
});

test.serial("a closed pipe ends it quietly, and a failed check still counts", async (t) => {
  save("many.txt", "one two three\n".repeat(1e5));
  for (const [args, status] of [
    ["split", 0],
    ["inspect", 0],
    ["tokens", 0],
    ["wrap --width 5", 0],
    ["check --width 5", 1],
  ]) {
    const child = start(`${args} many.txt`);
    child.stdout.once("data", () => child.stdout.destroy());
    t.deepEqual(await Promise.all([readAll(child.stderr), once(child, "close")]), ["", [status, null]], args);
  }
});
