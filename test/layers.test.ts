import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import test from "ava";

/** From the bottom up, as CONTRIBUTING.md has them. The edges share a layer, and only the command uses the others. */
const LAYERS = [
  /^(arguments|text-like|unicode\/(?!index))/,
  /^segment\//,
  /^measure\//,
  /^text\//,
  /^limit\//,
  /^layout\//,
  /^grapheme-string/,
  /^(index|terminal\/|forms\/|intl\/|tokens\/|unicode-tools\/|unicode\/index)/,
  /^cli\//,
];

const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));

const imports = new Map(
  readdirSync("src", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"))
    .map((file) => [
      file,
      Array.from(
        readFileSync(`src/${file}`, "utf8").matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)"/gm),
        ([, path]) => posix.join(posix.dirname(file), path),
      ),
    ]),
);

test("imports go down the layers, types aside", (t) => {
  for (const [file, imported] of imports) {
    t.not(layerOf(file), -1, `${file} is in no layer`);
    for (const other of imported) t.true(layerOf(other) <= layerOf(file), `${file} imports ${other}`);
  }
});

test("no edge imports another", (t) => {
  const edgeOf = (file) => /^(terminal|forms|intl|tokens|unicode-tools)\//.exec(file)?.[1];
  for (const [file, imported] of imports) {
    for (const other of imported)
      if (edgeOf(file) && edgeOf(other)) t.is(edgeOf(other), edgeOf(file), `${file} imports ${other}`);
  }
});

test("no file imports itself, however far round", (t) => {
  for (const [file, imported] of imports) {
    const reached = new Set(imported);
    for (const other of reached) for (const next of imports.get(other)) reached.add(next);
    t.false(reached.has(file), file);
  }
});
