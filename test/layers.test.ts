import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import test from "ava";

/** From the bottom up, as CONTRIBUTING.md has them. */
const LAYERS = [
  /^(arguments|text-like|data\/)/,
  /^cluster\//,
  /^segment\//,
  /^measure\//,
  /^text\//,
  /^limit\//,
  /^validate\//,
  /^cut\//,
  /^layout\//,
  /^marks\//,
  /^label\//,
  /^grapheme-string/,
  /^index/,
  /^(forms|intl|tokens(?!\/html)|unicode)\//,
  /^(terminal|html|tokens\/html|markdown|dom)\//,
  /^(cli|react|prosemirror)\//,
];

const layerOf = (file) => LAYERS.findIndex((layer) => layer.test(file));

const imports = new Map(
  readdirSync("src", { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replaceAll("\\", "/"))
    .map((file) => [
      file,
      Array.from(
        readFileSync(`src/${file}`, "utf8").matchAll(/^(?:import|export) [^;]*? from "(\.[^"]+)"/gm),
        ([, path]) => posix.join(posix.dirname(file), path),
      ),
    ]),
);

test("imports go down the layers, those of types too", (t) => {
  for (const [file, imported] of imports) {
    t.not(layerOf(file), -1, `${file} is in no layer`);
    for (const other of imported) t.true(layerOf(other) <= layerOf(file), `${file} imports ${other}`);
  }
});

test("no edge imports another, but for the one that joins tokens and HTML", (t) => {
  const edgeOf = (file) => /^(terminal|html|markdown|dom|forms|intl|tokens|unicode)\//.exec(file)?.[1];
  for (const [file, imported] of imports) {
    const allowed = file.startsWith("tokens/html/") ? ["tokens", "html"] : [edgeOf(file)];
    for (const other of imported)
      if (edgeOf(file) && edgeOf(other)) t.true(allowed.includes(edgeOf(other)), `${file} imports ${other}`);
  }
});

test("no file imports itself, however far round", (t) => {
  for (const [file, imported] of imports) {
    const reached = new Set(imported);
    for (const other of reached) for (const next of imports.get(other)) reached.add(next);
    t.false(reached.has(file), file);
  }
});
