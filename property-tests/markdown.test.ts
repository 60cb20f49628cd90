import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { fits, splitGraphemes } from "../src/index.ts";
import { chunkMarkdown, truncateMarkdown } from "../src/markdown/index.ts";
import { firstDifference, nodesOf, rendered } from "./markdown/commonmark.ts";
import { documents, soup } from "./markdown/documents.ts";
import { parameters, property } from "./support/property.ts";

const limitsFrom = (min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.constantFrom("graphemes", "codeUnits", "bytes", "function"))
    .map(([size, unit]) => (unit === "function" ? (text) => text.length <= size : { [unit]: size }));
const roomy = limitsFrom(64, 200);
const ellipses = fc.constantFrom("", "…", "...", "*", "`", "(more)", "[a](b)", "<b>", "_x_", ";", " #", "\\");

/** A link or the like that fits only by itself comes without what was around it. */
function isLoneMark(piece, limit) {
  const [, paragraph, first] = nodesOf(piece);
  return (
    paragraph?.type === "paragraph" &&
    !paragraph.next &&
    /^(link|image)$/.test(first.type) &&
    !first.next &&
    !fits(piece + " ".repeat(24), limit)
  );
}

function assertReadsAsWhole(text, limit) {
  const { characters, definitions } = rendered(text);
  const found = chunkMarkdown(text, limit).flatMap((piece) => {
    assert(fits(piece, limit) && piece.trim() !== "", piece);
    const mayLose = isLoneMark(piece, limit)
      ? /^(heading|item|html|block_quote|emph|strong)$/
      : /^(heading|item|html)$/;
    return rendered(piece, definitions).characters.map((it) => ({ ...it, mayLose }));
  });
  assert.equal(firstDifference(found, characters), undefined);
}

const leavesOf = (text) =>
  nodesOf(text).filter(({ type }) => /^(paragraph|heading|code_block|thematic_break)$/.test(type));
const isFence = (node) => node.type === "code_block" && node.info !== null;

property("pieces fit, and read as they did in the whole", [documents, roomy], assertReadsAsWhole);

property(
  "fenced code keeps its spaces, and is opened again inside its lists and quotes",
  [documents, roomy],
  (text, limit) => {
    const path = (node) => (node ? `${path(node.parent)} ${node.type}` : "");
    const unitsOf = (node, index) =>
      isFence(node)
        ? [...node.literal.replace(/\n/g, "")].map((unit) => ({ unit, path: path(node), index }))
        : [];
    const found = chunkMarkdown(text, limit).flatMap((piece) => leavesOf(piece).flatMap(unitsOf));
    const whole = leavesOf(text).flatMap(unitsOf);
    assert.equal(found.map(({ unit }) => unit).join(""), whole.map(({ unit }) => unit).join(""));
    for (const [at, { path, index }] of found.entries()) if (index === 0) assert.equal(path, whole[at].path);
  },
);

property(
  "no piece but the last ends with a heading, unless that is all it holds",
  [documents, roomy],
  (text, limit) => {
    for (const piece of chunkMarkdown(text, limit).slice(0, -1)) {
      const leaves = leavesOf(piece);
      assert(leaves.length === 1 || leaves.at(-1).type !== "heading", piece);
    }
  },
);

property("no cut falls inside a cluster", [documents, roomy], (text, limit) => {
  const joinedClusters = (it) => splitGraphemes(it).filter((cluster) => cluster.trim().length > 1);
  assert.deepEqual(chunkMarkdown(text, limit).flatMap(joinedClusters), joinedClusters(text));
});

property(
  "a cut reads as the start of the whole, then the ellipsis",
  [documents, roomy, ellipses],
  (text, limit, ellipsis) => {
    const result = truncateMarkdown(text, limit, { ellipsis });
    assert(fits(result, limit));
    if (fits(text, limit)) return assert.equal(result, text);
    // A heading loses the line under it.
    const found = rendered(result).characters.map((it) => ({ ...it, mayLose: /^heading$/ }));
    const end = found.splice(found.length - ellipsis.trim().length);
    assert.equal(end.map(({ character }) => character).join(""), ellipsis.trim());
    assert.equal(firstDifference(found, rendered(text).characters.slice(0, found.length)), undefined);
    // Something is kept, though an empty fence shows no character.
    assert(found.length > 0 || /```|~~~/.test(result), result);
  },
);

property(
  "whatever the text, the limit holds and no letter is lost",
  [soup, limitsFrom(8, 60), ellipses],
  (text, limit, ellipsis) => {
    assert(fits(truncateMarkdown(text, limit, { ellipsis }), limit));
    const hasFence = /```|~~~/.test(text);
    let pieces = [];
    try {
      pieces = chunkMarkdown(text, limit);
    } catch (error) {
      return assert.match(
        error.message,
        hasFence ? /too small for (a code fence|the cluster ".{3})/ : /cluster ".{3}/,
      );
    }
    for (const piece of pieces) assert(fits(piece, limit) && piece.trim() !== "", piece);
    const letters = (it) => it.replace(/[^a-z]/g, "");
    if (!hasFence) assert.equal(letters(pieces.join("")), letters(text));
  },
);

property("text that fits is one piece, less the white space around it", [soup], (text) => {
  const pieces = chunkMarkdown(text, { codeUnits: text.length });
  assert(pieces.length <= 1);
  assert.equal(pieces.join("").trim(), text.trim());
});

test.serial("the pieces of real READMEs hold the same text, code and links", (t) => {
  const readmes = readdirSync("node_modules").flatMap((name) =>
    name.startsWith(".")
      ? []
      : readdirSync(`node_modules/${name}`)
          .filter((file) => /^readme\.md$/i.test(file))
          .map((file) => `node_modules/${name}/${file}`),
  );
  t.true(readmes.length > 100);
  const cases = fc.tuple(
    fc.constantFrom(...readmes),
    fc.integer({ min: 2000, max: 4096 }),
    fc.constantFrom("\n", "\r\n"),
  );
  const holds = fc.property(cases, ([path, codeUnits, lineBreak]) => {
    const text = readFileSync(path, "utf8").replace(/\r?\n/g, lineBreak);
    assertReadsAsWhole(text, { codeUnits });
  });
  t.notThrows(() => fc.assert(holds, { ...parameters, numRuns: parameters.numRuns / 5 }));
});
