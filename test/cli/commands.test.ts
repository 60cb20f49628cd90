import { execSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "ava";
import { installCommand, printed, recordsOf, refused } from "./support/command.ts";

const { folder, script, run, save, addPeer } = installCommand();

test.serial("npm puts it on the path, and it knows its version", (t) => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  t.is(
    execSync("npm exec --offline -- grapheme-string --version", { cwd: folder, encoding: "utf8" }),
    `${version}\n`,
  );
});

test.serial("count gives every unit", (t) => {
  const counts = { lines: 2, words: 2, graphemes: 9, codePoints: 10, codeUnits: 12, bytes: 19, width: 10 };
  t.deepEqual(recordsOf(run("count --json", "👋🏽 café\n\t山\n")), [{ file: "-", ...counts }]);
  t.deepEqual(run("count --unit graphemes", "👋🏽 café\n"), printed("6\n"));
  t.deepEqual(run("count --unit lines --raw", "a\r\nb\r\rc"), printed("4\n"));
  t.deepEqual(run("count --unit bytes --raw", "\ufeffa\r\n"), printed("6\n"));
  t.deepEqual(run("count --unit width --ambiguous-width 2 --tab-size 4", "\t±"), printed("6\n"));
  save("a.txt", "one two\n");
  const table = [
    "lines  words  graphemes  code-points  code-units  bytes  width  file",
    "    1      2          7            7           7      7      7  a.txt",
    "    1      1          1            1           1      3      2  (standard input)",
    "    2      3          8            8           8     10      7  total",
  ];
  t.deepEqual(run("count a.txt -", "山"), printed(`${table.join("\n")}\n`));
});

test.serial("truncate, pad and wrap rewrite each line", (t) => {
  for (const [args, input, output] of [
    ["truncate --width 6 --ellipsis …", "さしすせそ\n\nok\n", "さし…\n\nok\n"],
    ["truncate --graphemes 3 --bytes 12", "🇦🇺🇸🇪\nabcd", "🇦🇺\nabc\n"],
    ["truncate --code-points 5 --position middle --ellipsis -", "abcdefgh", "ab-gh\n"],
    ["truncate --code-units 6 --boundary words", "one three", "one \n"],
    ["pad --width 4 --align right --fill .", "山\n\nlonger", "..山\n....\nlonger\n"],
    ["wrap --width 5", "one two\n\nabcdefg", "one\ntwo\n\nabcde\nfg\n"],
    ["wrap --width 5 --indent >", "a\n\nb", ">a\n>\n>b\n"],
    ["wrap --width 5 --keep-long-words", "abcdefg a", "abcdefg\na\n"],
    [["wrap", "--width", "6", "--indent", "- ", "--hanging-indent", "  "], "one two", "- one\n  two\n"],
  ]) {
    t.deepEqual(run(args, input), printed(output));
  }
});

test.serial("check lists the lines that are over, and exits with 1", (t) => {
  save("posts.txt", "ok\n👨‍👩‍👧\nfour\n");
  t.deepEqual(
    run("check --graphemes 3 --bytes 10 posts.txt"),
    printed("posts.txt:2: 18 bytes (limit 10)\nposts.txt:3: 4 graphemes (limit 3)\n", 1),
  );
  t.deepEqual(recordsOf(run("check --width 3 --json posts.txt")), [
    { file: "posts.txt", line: 3, over: [{ unit: "width", limit: 3, actual: 4 }] },
  ]);
  t.deepEqual(run("check --graphemes 4 posts.txt"), printed(""));
});

test.serial("an unreadable file outranks a failed check, and the other files are still read", (t) => {
  t.deepEqual(
    run("check --bytes 1 missing.txt -", "ab"),
    refused("missing.txt: no such file or directory", "(standard input):1: 2 bytes (limit 1)\n"),
  );
  t.deepEqual(run("count ."), refused(".: illegal operation on a directory"));
});

test.serial("split prints one segment a line", (t) => {
  for (const [args, input, output] of [
    ["split", "e\u0301🇳🇿\n\\\n", "e\u0301\n🇳🇿\n\\n\n\\\\\n"],
    ["split --by words --skip-blanks", "Don't pay 3.50!", "Don't\npay\n3.50\n!\n"],
    ["split --by sentences", "One. Two?", "One. \nTwo?\n"],
    ["split --by line-breaks", "well-known fact", "well-\nknown \nfact\n"],
    ["split --skip-blanks --json", " a", '{"file":"-","segment":"a","index":1}\n'],
  ]) {
    t.deepEqual(run(args, input), printed(output));
  }
});

test.serial("tokens runs the filters in the order of their flags", (t) => {
  save("synonyms.txt", "sofa, couch\ne-mail => mail\nte\u0301le\u0301 => tv\n");
  save("stop.txt", "# Solr\nthe | Snowball\nou\u0300\n");
  for (const [args, input, output] of [
    ["--tech-terms --lower-case --lemmas", "Vue", "vue.js\n"],
    ["--lower-case --tech-terms --lemmas", "Vue", "vue\n"],
    ["--handles --hashtags --words --distinct", "@a #b @a!", "@a\n#b\n"],
    ["--contractions --ascii-fold --normalize NFKC --join", "I’m café ①\n", "I am cafe 1\n"],
    ["--synonyms synonyms.txt --join", "couch Couch télé", "sofa Couch tv\n"],
    ["--synonyms synonyms.txt --ignore-case --ignore - --join", "Couch EMail", "sofa mail\n"],
    ["--stop-words stop.txt --words", "The cat où", "cat\n"],
    ["--json", "a", '{"file":"-","text":"a","index":0,"kind":"letter","isLemma":false}\n'],
  ]) {
    t.deepEqual(run(`tokens ${args}`, input), printed(output));
  }
  save("row.txt", ",\nthe, a, an\n");
  t.deepEqual(
    run("tokens --stop-words row.txt"),
    refused("row.txt: line 2 has a comma, semicolon or tab; put each stop word on a line of its own"),
  );
  save("bad.txt", "a, b\nc =>\n");
  t.deepEqual(
    run("tokens --synonyms bad.txt"),
    refused('bad.txt: line 2 of the synonyms has nothing after =>: "c =>"'),
  );
});

test.serial("a wrong call exits with 2 and says what to do", (t) => {
  for (const [args, message] of [
    ["trunkate", 'unknown command "trunkate"; did you mean truncate?'],
    ["--json count", "a command must come before --json; see --help"],
    ["wrap --widht 3", "unknown flag --widht; did you mean --width?"],
    ["check", "give a limit, with one or more of --graphemes, --code-points, --code-units, --bytes, --width"],
    ["check --width", "--width needs a value"],
    ["check --width --json", "--width needs a value"],
    ["check --width -1", '--width must be a whole number, 0 or more; got "-1"'],
    ["count --json=no", "--json takes no value"],
    ["split --by word", '--by must be one of graphemes, words, sentences, line-breaks; got "word"'],
    ["pad", "give the columns to reach, with --width"],
    ["pad --width 99999999999", '--width must be at most 16777216; got "99999999999"'],
    ["pad --width 3 --fill=", 'fill must be text that takes room and does not join a copy of itself; got ""'],
    [
      "count --encoding nope",
      '--encoding must be a name such as windows-1252, shift_jis or utf-16le; got "nope"',
    ],
    ["tokens --join --words", "--words is for a list of tokens, so it cannot go with --join"],
    ["tokens --ignore-case", "--ignore-case is for --synonyms, which is missing"],
    ["tokens --synonyms -", "a list and the text cannot both come from standard input"],
  ]) {
    t.deepEqual(run(args), refused(message));
  }
  t.deepEqual(run([]), { status: 2, stdout: "", stderr: run("--help").stdout });
});

const CONTROLS = "\0\x07\b\x1b\x7f\x85\x9b\u061c\u200e\u200f\u2028\u202a\u202e\u2066\u2069";
const rawIn = (output) => [...CONTROLS].filter((control) => output.includes(control));

test.serial("no list, record or message holds a raw control or bidi mark", (t) => {
  for (const args of [
    "inspect",
    "inspect --json",
    "split",
    "split --by sentences --json",
    "tokens",
    "tokens --json",
  ]) {
    const { status, stdout } = run(args, `a${CONTROLS}b`);
    t.deepEqual([status, rawIn(stdout), stdout.includes("\\u202E")], [0, [], true], args);
  }
  t.is(
    recordsOf(run("split --json", CONTROLS))
      .map(({ segment }) => segment)
      .join(""),
    CONTROLS,
  );
  const name = "a\u202e\x9b.txt";
  save(name, `${CONTROLS} =>`);
  for (const args of [
    name,
    `count --${name}`,
    `count no${name}`,
    `count ${name} -`,
    `inspect ${name} -`,
    `check --bytes 1 ${name}`,
    `tokens --synonyms ${name}`,
  ]) {
    const { stdout, stderr } = run(args);
    t.deepEqual(
      [rawIn(stdout + stderr), (stdout + stderr).includes("a\\u202E\\u009B.txt")],
      [[], true],
      args,
    );
  }
});

test.serial("running text is escaped for a terminal, within the limit, and left alone for a pipe", (t) => {
  const input = "a\x1b[2Jb";
  t.deepEqual(run("truncate --width 9", input), printed(`${input}\n`));
  const asTerminal = ["--import", "data:text/javascript,process.stdout.isTTY=true", script];
  t.is(
    spawnSync(process.execPath, [...asTerminal, "truncate", "--width", "9"], { input, encoding: "utf8" })
      .stdout,
    "a\\u001B[2\n",
  );
});

const install = (name) =>
  `the package ${name}: run "npm install ${name}" (with -g if grapheme-string was installed so)`;

test.serial("without an optional package it says what to install", (t) => {
  t.deepEqual(run("tokens --html"), refused(`--html needs ${install("htmlparser2")}`));
  t.deepEqual(run("tokens --stem english"), refused(`--stem needs ${install("snowball-stemmers")}`));
  const table = [
    "  line offset  width  bytes  text     code point",
    "     1      0      2      8  👍🏽       U+1F44D",
    "                                      U+1F3FD",
    "     1      4      0      1  \\n       U+000A",
    "     2      5      0      2  ◌\u0301        U+0301",
    "     2      6      0      3  \\u200B   U+200B",
  ];
  t.deepEqual(run("inspect", "👍🏽\n\u0301\u200b\n"), {
    status: 0,
    stdout: `${table.join("\n")}\n`,
    stderr: `grapheme-string: character names need ${install("unicode-name")}\n`,
  });
});

test.serial("with them it names characters, stems and reads HTML", (t) => {
  for (const name of ["unicode-name", "snowball-stemmers", "htmlparser2"]) addPeer(name);
  t.regex(run("inspect", "\u202e").stdout, / {2}name\n.* U\+202E +RIGHT-TO-LEFT OVERRIDE\n$/);
  t.deepEqual(recordsOf(run("inspect --json", "\u20c2")), [
    {
      file: "-",
      line: 1,
      text: "\u20c2",
      offset: 0,
      width: 1,
      bytes: 3,
      codePoints: [0x20c2],
      names: ["RUFIYAA SIGN"],
    },
  ]);
  t.deepEqual(run("tokens --stem english --words", "running dogs"), printed("run\ndog\n"));
  t.regex(run("tokens --stem klingon").stderr, /--stem must be one of .*english.*; got "klingon"/);
  const page = "\ufeff<P>Caf&eacute; &amp;</P>\r\n<script>A</script>";
  t.deepEqual(run("tokens --html --words", page), printed("Café\n"));
  t.deepEqual(run("tokens --html --words", "<p>\x1b[32mThe\x1b[0m"), printed("The\n"));
  t.deepEqual(
    run("tokens --html --join --raw --lower-case", page),
    printed(page.replace("Caf&eacute;", "café")),
  );
});

test.serial("every example in the help runs", (t) => {
  const commands = Array.from(run("--help").stdout.matchAll(/^ {2}([a-z]+) {2,}[A-Z]/gm), ([, name]) => name);
  t.deepEqual(commands, ["count", "inspect", "truncate", "pad", "wrap", "check", "split", "tokens"]);
  for (const command of commands) {
    const examples = Array.from(
      run([command, "--help"]).stdout.matchAll(/^ {2}(?:.*\| )?grapheme-string (.*)/gm),
      ([, line]) => line,
    );
    t.not(examples.length, 0);
    for (const example of examples) {
      const args = example.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', "").replace("*", "a"));
      for (const arg of args) if (/\.(txt|md|html)$/.test(arg)) save(arg, "sofa\n");
      t.like(run(args, "text"), { status: 0, stderr: "" }, example);
    }
  }
});
