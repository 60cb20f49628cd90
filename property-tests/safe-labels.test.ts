// No label leaves a bidi control that reaches out of it, and no file name gains a meaning by being cut.

import assert from "node:assert/strict";
import { extname } from "node:path";
import fc from "fast-check";
import {
  excerpt,
  initials,
  mask,
  shortenEmail,
  shortenPath,
  shortenUrl,
  snippet,
  truncateFileName,
} from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const of = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

/** Balanced text whose controls reach across the separators that labels are cut at. A line break closes them too. */
const { balanced } = fc.letrec((tie) => ({
  balanced: some.textOf(
    fc.oneof(
      { maxDepth: 2 },
      of("ab", "ab", "/", "/", "@", ".", ".txt", " ", "?", "u:p@", "https://a.b", "🇺", "\u0301"),
      of("ab", "/", "@", " "),
      tie("nested"),
      some.balancedText.map((text) => (text.length < 12 ? text : "")),
    ),
    6,
  ),
  nested: fc.oneof(
    joined(of("\u202b", "\u202e"), tie("balanced"), of("\u202c")),
    joined(of("\u2067", "\u2068"), tie("balanced"), of("\u2069")),
  ),
}));
const text = joined(of("", "", "", "\u202eab \n", "\u2067a\r\n"), balanced, of("", "", "", "\u202ea/b\n"));
const limit = fc.oneof(some.limit, fc.nat(40));
const ellipsis = some.optional(some.ellipsis.map(model.withoutBidi));

/** `undefined` where no name is safe. */
function fileName(...given) {
  try {
    return truncateFileName(...given);
  } catch (error) {
    assert.match(String(error), /^RangeError: .* safe cut/);
    return undefined;
  }
}

const snippetText = (source, most, { term, ...options }) =>
  snippet(source, term, most, options)
    .map((part) => part.text)
    .join("");

for (const [shorten, options] of [
  [excerpt, {}],
  [snippetText, { term: of("ab", "@", ".txt", "🇺", "\u202c") }],
  [shortenPath, {}],
  [shortenEmail, {}],
  [shortenUrl, { position: of("end", "middle") }],
  [fileName, { position: some.position, suffix: of("", " (2)") }],
]) {
  const allOptions = fc.record({ ellipsis, ...options });

  property(
    `${shorten.name} keeps balanced text balanced, within the limit`,
    [text, limit, allOptions],
    (source, most, rest) => {
      assert(model.isBalanced(source));
      const result = shorten(source, most, rest) ?? "";
      assert(model.isBalanced(result), JSON.stringify(result));
      assert(result === "" || model.fits(result, most));
    },
  );

  property(
    `${shorten.name} adds no control without balanceBidi`,
    [text, limit, allOptions],
    (source, most, rest) => {
      const closers = (label) => label.replace(/[^\u202c\u2069]/g, "").length;
      const opened = source.replace(/[\u202c\u2069]/g, "");
      assert.equal(closers(shorten(opened, most, { ...rest, balanceBidi: false }) ?? ""), 0);
    },
  );
}

property(
  "a mask and initials keep balanced text balanced",
  [text, fc.nat(9), fc.nat(9)],
  (source, keepStart, keepEnd) => {
    assert(model.isBalanced(mask(source, { keepStart, keepEnd })));
    assert(model.isBalanced(initials(source)));
  },
);

const word = fc.stringMatching(/^[a-z]{1,9}$/);

property(
  "a domain or an extension that is put back stands outside the controls",
  [word, word, fc.nat(20), some.position],
  (first, second, most, position) => {
    const start = `${first}\u202e${second}\u202c${first}`;
    const labels = [shortenEmail(`${start}@A.B`, most), fileName(`${start}.C`, most, { position }) ?? ""];
    for (const label of labels) assert.doesNotMatch(label, /\u202e[^\u202c]*[@.…A-C]/);
  },
);

const name = some.textOf(
  fc.oneof(
    {
      arbitrary: of("a", "run", ".", ".", " ", ".exe", ".txt", ".tar", ".gz", "con", "NUL", "lpt1"),
      weight: 6,
    },
    of(" ".repeat(30), ".".repeat(30), "j".repeat(30), "\u0301".repeat(30), "\t", "\u00a0"),
    some.piece,
  ),
  8,
);

property(
  "a cut file name has its own extension or none, and is no new dotfile and no device",
  [name, limit, of(undefined, "…", "...", "~"), some.position],
  (given, most, ellipsis, position) => {
    fc.pre(!model.fits(given, most));
    const result = fileName(given, most, { ellipsis, position });
    // A plain first letter is always a safe name.
    if (/^[ar][a-z]/.test(given) && model.fits(given[0], most)) assert.notEqual(result, undefined);
    if (result === undefined) return;
    assert(model.fits(result, most));

    const original = model.withoutBidi(given);
    const saved = model.withoutBidi(result).replace(/[\s.]+$/, "");
    const extension = extname(saved);
    // What holds white space, or is very long, is prose after a full stop, and no program opens it.
    const isExtension = /^\.[^\s\x85]+$/.test(extension) && model.clustersOf(extension).length <= 20;
    assert(!isExtension || original.endsWith(extension), JSON.stringify(result));
    assert.notEqual(saved, "");
    assert(saved[0] !== "." || original[0] === ".", JSON.stringify(result));
    assert.doesNotMatch(saved, /^(?:con|nul|lpt1) *(?:\.|$)/i);
  },
);
