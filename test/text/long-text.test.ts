import { execFileSync } from "node:child_process";
import test from "ava";
import { gs, snippet } from "../../src/index.ts";
import { closest, distance } from "../../src/unicode/index.ts";

test("what is known early is not read to the end", (t) => {
  const foldsIn = (length, run) => {
    let count = 0;
    run("word ".repeat(length), { fold: (cluster) => ++count && cluster });
    return count;
  };
  for (const run of [
    (text, options) => gs(text).equals("x", options),
    (text, options) => gs("x").equals(text, options),
    (text, options) => gs(text).equals(`word!${text}`, options),
    (text, options) => gs(text).lastIndexOf("or", { ...options, from: 8 }),
    (text, options) => distance(text, "x", { ...options, max: 2 }),
    (text, options) => closest("x", ["y", text], options),
    (text, options) => snippet(`${"a ".repeat(500)}b ${text}`, "b", 40, options),
  ]) {
    t.true(foldsIn(10_000, run) > 0);
    t.is(foldsIn(100_000, run), foldsIn(10_000, run), String(run));
  }
});

test.serial("endsWith tries a RegExp from the end", (t) => {
  const { exec } = RegExp.prototype;
  let attempts = 0;
  RegExp.prototype.exec = function (text) {
    if (this.source === "\\w") attempts++;
    return exec.call(this, text);
  };
  t.teardown(() => {
    RegExp.prototype.exec = exec;
  });
  t.true(gs("a".repeat(20_000_000)).endsWith(/\w/));
  t.is(attempts, 2);
});

test("a RegExp trims any length from the end", (t) => {
  for (const length of [999, 1000, 1001, 1002, 5000]) {
    t.is(gs(`ab${"1".repeat(length)}`).trimEnd(/\d/).text, "ab");
    t.is(gs(`ab${"1".repeat(length)}`).removeSuffix(/\d+/).text, "ab");
  }
});

test("no search holds memory for each cluster", (t) => {
  // The heap has room for a few copies of the text, and not for a pointer to each of its clusters as well.
  const program = `
    import { gs, highlight } from "./src/index.ts";
    const text = "ab".repeat(1_500_000);
    const options = { ignoreCase: true };
    console.log([
      gs(text + "!").endsWith(/\\w/),
      gs(text).removeSuffix(/\\w/).text.length,
      gs(text).equals(text.toUpperCase(), options),
      gs("x").includes(text, options),
      gs(text).replaceAll("a", "").text.length,
      highlight(text, "AB", options).length,
    ].join());`;
  const flags = ["--max-old-space-size=40", "--import=tsx", "--input-type=module", "--eval", program];
  t.is(execFileSync(process.execPath, flags, { encoding: "utf8" }), "false,2999999,true,false,1500000,1\n");
});
