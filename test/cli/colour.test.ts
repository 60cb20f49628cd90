import { spawnSync } from "node:child_process";
import test from "ava";
import { stripEscapes } from "../../src/terminal/index.ts";
import { draw, drawAlone } from "../support/emulator.ts";
import { installCommand, printed } from "./support/command.ts";

const { run, script, save } = installCommand();

const red = (text) => `\x1b[31m${text}\x1b[39m`;

test.serial("columns are those that are shown", (t) => {
  for (const [args, output] of [
    ["truncate --width 3", red("red")],
    ["truncate --width 12", red("red text")],
    ["truncate --width 5 --position start --ellipsis …", red("…") + red("text")],
    ["pad --width 10 --align right", `  ${red("red text")}`],
    ["wrap --width 4", `${red("red")}\n${red("text")}`],
    ["count --unit width", "8"],
    ["count --unit bytes", "18"],
  ]) {
    t.deepEqual(run(args, red("red text")), printed(`${output}\n`), args);
  }
  t.deepEqual(run("check --width 8", red("red text")), printed(""));
  t.deepEqual(
    run("check --width 7 --bytes 17", red("red text")),
    printed("(standard input):1: 18 bytes (limit 17), 8 columns (limit 7)\n", 1),
  );
  t.deepEqual(run(["pad", "--width", "2", "--fill", red(".")], "a"), printed(`a${red(".")}\n`));
});

test.serial("colours and links are no part of a word", (t) => {
  const text = `\x1b[1;32mThe\x1b[0m \x1b]8;;https://example.com\x07c${red("a")}t\x1b]8;;\x07. Sat.\n`;
  t.deepEqual(run("count --unit words", text), printed("3\n"));
  t.deepEqual(run("tokens --words", text), printed("The\ncat\nSat\n"));
  for (const args of ["tokens --json", "tokens --join", "split --by words", "split --by sentences --json"])
    t.deepEqual(run(args, text), run(args, "The cat. Sat.\n"), args);
});

test.serial("other units count the escapes too, those that close a style among them", (t) => {
  for (const [args, output] of [
    ["truncate --bytes 18", red("red text")],
    ["truncate --bytes 12", red("re")],
    ["truncate --bytes 10", "red text"],
    ["truncate --graphemes 14 --position middle --ellipsis …", red("r…")],
    ["truncate --bytes 17 --width 2", red("re")],
    ["wrap --bytes 14", `${red("red")}\n${red("text")}`],
    ["wrap --bytes 14 --indent > --hanging-indent ..", `>${red("red")}\n..${red("te")}\n..${red("xt")}`],
    // There is no room for the colour.
    ["wrap --bytes 5", "red\ntext"],
    ["truncate --bytes 5", "red t"],
    ["truncate --bytes 13 --ellipsis … --width 4", "red…"],
  ]) {
    t.deepEqual(run(args, red("red text")), printed(`${output}\n`), args);
  }
  t.deepEqual(run("truncate --bytes 9", red("")), printed("\n"));
});

test.serial("at any limit in bytes, each line is within it and stands alone", async (t) => {
  const text = `      one ${red("two 山川")}\x1b[K \x1b[1msix\x1b]8;;x\x07 ten\x1b]8;;\x07\x1b[0m end`;
  const letters = (cells) => cells.filter((cell) => cell.text !== " ");
  const original = letters(await draw(text));
  for (const bytes of [3, 11, 16, 25, 34, 47]) {
    const linesOf = (command) => run(`${command} --bytes ${bytes}`, text).stdout.slice(0, -1).split("\n");
    const [[cut], wrapped] = [linesOf("truncate"), linesOf("wrap")];
    const kept = letters(await drawAlone(cut));
    t.deepEqual(kept, original.slice(0, kept.length));
    t.is(stripEscapes(wrapped.join("")).replaceAll(" ", ""), "onetwo山川sixtenend");
    for (const line of [cut, ...wrapped]) {
      t.true(Buffer.byteLength(line) <= bytes);
      await drawAlone(line);
    }
    if (bytes > 30) t.deepEqual(letters(await draw(wrapped.join(""))), original);
  }
});

test.serial(
  "a style that runs over several lines is opened and closed on each, and ends with its file",
  (t) => {
    save("open.txt", "\x1b[31mone\n\ntwo\n");
    t.deepEqual(run("truncate --width 2 open.txt -", "six"), printed(`${red("on")}\n\n${red("tw")}\nsi\n`));
    t.deepEqual(run("wrap --width 9 open.txt"), printed(`${red("one")}\n\n${red("two")}\n`));
  },
);

test.serial("half an escape is left out, and wrongly decoded text is no escape", (t) => {
  t.deepEqual(run("truncate --width 9", "a\x1b[3\nb"), printed("a\nb\n"));
  t.deepEqual(run("wrap --width 5", "aâ€\x9d end"), printed("aâ€\x9d\nend\n"));
  t.deepEqual(run("count --unit width", "aâ€\x9d end"), printed("7\n"));
});

test.serial("a terminal gets the colours, and every other escape as text", (t) => {
  const asTerminal = ["--import", "data:text/javascript,process.stdout.isTTY=true", script];
  const shown = (input) =>
    spawnSync(process.execPath, [...asTerminal, "truncate", "--width", "40"], { input, encoding: "utf8" })
      .stdout;
  t.is(shown(`${red("a\x1b[K")}\x1b]0;b\x07\b`), `${red("a\x1b[K")}\\u001B]0;b\\u0007\\u0008\n`);
  t.is(shown("\x1b[1ma\x1b[m\x0fb\x1b(B\x1b[m"), "\x1b[1ma\x1b[mb\x1b(B\x1b[m\n");
  t.is(shown("\x1b[3\b1ma\x1bcb"), `${red("a\\u001Bcb")}\n`);
});

test.serial("a link that would make the output over 50 times the input stops its file", (t) => {
  const opener = `\x1b]8;;${"x".repeat(2000)}\x07`;
  save("wide.txt", opener + "word ".repeat(1000));
  save("tall.txt", opener + "word\n".repeat(1000));
  // Neither the lines of this nor the wrapping of each would be too much alone.
  save("both.txt", opener + `${"word ".repeat(30)}\n`.repeat(30));
  for (const args of [
    "wrap --width 4 wide.txt",
    "truncate --width 2 tall.txt",
    "truncate --bytes 9 tall.txt",
    "wrap --width 4 both.txt",
  ]) {
    const { status, stdout, stderr } = run(args);
    t.is(status, 2);
    t.regex(stderr, /^grapheme-string: \w+\.txt: .* over 50 times/);
    t.true(stdout.length <= 50 * 7000);
  }
});
