// Labels keep the promises of every cut: the limit holds, no cluster is split or invented, and what fits is whole.

import assert from "node:assert/strict";
import fc from "fast-check";
import { bidiClosers } from "../src/cut/bidi.ts";
import { FULL_STOPS } from "../src/data/labels.gen.ts";
import {
  capitalize,
  cut,
  excerpt,
  initials,
  mask,
  newlines,
  paragraphs,
  shortenEmail,
  shortenPath,
  shortenUrl,
  spaces,
  truncateFileName,
  wordEnds,
} from "../src/index.ts";
import * as some from "./support/arbitraries.ts";
import * as model from "./support/model.ts";
import { property } from "./support/property.ts";

const mixed = (...pieces) =>
  some.textOf(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 3 }, some.piece), 16);
const path = fc.oneof(
  mixed("/", "/", "\\", "C:", "src", "a", ".ts", " ", "."),
  // Short names, so that the first and the last often fit with a folder left out between them.
  fc.array(some.shortText, { minLength: 3, maxLength: 8 }).map((names) => names.join("/")),
);
const url = fc
  .tuple(fc.constantFrom("", "https://", "ftp://"), mixed("a", "bank", ".", ".", "/", "@", ":", "?", "%20"))
  .map((parts) => parts.join(""));
const address = mixed("mira", "a", ".", "@", "@");
const ellipsis = fc.constantFrom("", "…", "~~");
const BALANCERS = "\u202a\u202c\u2069";
const fitsOrIsEmpty = (text, limit) => text === "" || model.fits(text, limit);

/** The name that fits, or `""` where none is safe. */
function fileNameOrNone(...given) {
  try {
    return truncateFileName(...given);
  } catch (error) {
    assert.match(String(error), /^RangeError: .* safe cut/);
    return "";
  }
}

for (const [shorten, texts] of [
  [shortenPath, path],
  [shortenUrl, url],
  [shortenEmail, address],
  [fileNameOrNone, path],
]) {
  property(
    `${shorten.name} fits, and leaves what fits whole`,
    [texts, some.limit, some.ellipsis],
    (text, limit, ellipsis) => {
      const result = shorten(text, limit, { ellipsis });
      assert(fitsOrIsEmpty(result, limit));
      const mayHaveUser = shorten === shortenUrl && text.includes("@");
      if (model.fits(text, limit) && !mayHaveUser) assert.equal(result, text);
    },
  );

  property(
    `${shorten.name} splits and invents no cluster`,
    [texts, some.limit, ellipsis],
    (text, limit, ellipsis) => {
      const known = model.clustersOf(text).concat([...ellipsis], [...BALANCERS]);
      for (const cluster of model.clustersOf(shorten(text, limit, { ellipsis })))
        assert(known.includes(cluster), cluster);
    },
  );

  property(
    `${shorten.name} gives what an erratic function accepted`,
    [texts, fc.func(fc.boolean())],
    (text, judge) => {
      const result = shorten(text, (candidate) => judge(candidate), { ellipsis: "…" });
      assert(result === "" || judge(result));
    },
  );
}

property(
  "no ellipsis joins a separator that a path keeps",
  [path, fc.nat(12), some.joiningEllipsis],
  (text, limit, ellipsis) => {
    const known = model.clustersOf(text);
    // A separator that already has a mark on it is part of a name.
    fc.pre(known.every((cluster) => /^[\\/]$|^[^\\/]+$/.test(cluster)));
    for (const cluster of model.clustersOf(shortenPath(text, limit, { ellipsis })))
      assert(!/[\\/]/.test(cluster) || known.includes(cluster), cluster);
  },
);

const isVisible = (cluster) => /[^\s\x85]/.test(cluster);

/** Trimmed by whole clusters, with each paragraph's bidi controls closed, and each run of breaking white space as one space. */
function oneLine(text) {
  const clusters = [];
  let paragraph = "";
  for (const cluster of model.clustersOf(text)) {
    const isBreak = /[\n\r\x85\u2029]/.test(cluster);
    if (isBreak) clusters.splice(clusters.findLastIndex(isVisible) + 1, 0, bidiClosers(paragraph));
    paragraph = isBreak ? "" : paragraph + cluster;
    clusters.push(cluster);
  }
  const trimmed = clusters.slice(clusters.findIndex(isVisible), clusters.findLastIndex(isVisible) + 1);
  return trimmed.join("").replace(/(?:(?![\xa0\u2007\u202f])\p{White_Space})+/gu, " ");
}

/** Without the white space and the stops that would touch `marker`, unless nothing would remain. */
function withoutLooseEnd(kept, marker) {
  const isLoose = (cluster) =>
    cluster.trim() === "" ||
    (marker !== "" && model.clustersOf(cluster + marker)[0] !== cluster) ||
    (/^\S/.test(marker) && FULL_STOPS.includes(cluster.at(-1)));
  const clusters = model.clustersOf(kept);
  return clusters.slice(0, clusters.findLastIndex((cluster) => !isLoose(cluster)) + 1).join("") || kept;
}

function excerptOf(line, limit, ellipsis) {
  const { text, start, isCut } = cut(line, limit, { ellipsis, boundary: wordEnds });
  if (!isCut) return line;
  const marker = text.slice(start + bidiClosers(line.slice(0, start)).length);
  const kept = withoutLooseEnd(line.slice(0, start), marker);
  return kept + bidiClosers(kept) + marker;
}

property(
  "an excerpt is the cut of the whole line, though it reads only the start",
  [
    fc.array(fc.oneof(some.prose, mixed(" ", "\n\n", "a@b.c", "語", "เก")), { maxLength: 6 }),
    fc.nat(60),
    fc.oneof(some.limit, fc.nat(600)),
    some.ellipsis,
  ],
  (parts, times, limit, ellipsis) => {
    const text = parts.join("").repeat(times);
    const result = excerpt(text, limit, { ellipsis });
    assert.equal(result, excerptOf(oneLine(text), limit, ellipsis));
    assert(fitsOrIsEmpty(result, limit));
  },
);

property(
  "the boundaries rise, and wordEnds keeps to clusters and clear of punctuation",
  [some.prose],
  (text) => {
    const offsets = (boundary) => Array.from(boundary.segment(text), ({ index }) => index);
    for (const boundary of [spaces, newlines, paragraphs, wordEnds])
      assert(offsets(boundary).every((index, n, all) => index > (all[n - 1] ?? 0) && index <= text.length));
    for (const index of offsets(wordEnds)) {
      assert(model.boundariesOf(text).includes(index));
      assert.doesNotMatch(
        model.clustersOf(text.slice(0, index)).at(-1),
        /^[\p{White_Space}\p{Ps}\p{Pd},.:;&/、。]/u,
      );
    }
  },
);

const label = fc.stringMatching(/^[a-z]{1,9}$/);
const labels = fc.array(label, { minLength: 2, maxLength: 5 });

property(
  "a URL shows the end of its host, and no password",
  [
    labels,
    fc.constantFrom("", "ME:PW@", "BANK.COM@"),
    fc.constantFrom("", "/", "/X/Y.COM", "?@X", "\\@X", "#X"),
    fc.integer({ min: 2, max: 50 }),
  ],
  (labels, user, rest, limit) => {
    const host = labels.join(".");
    const text = `https://${user}${host}${rest}`;
    if (text.length - user.length <= limit) return;
    const [, mark, shown] = /^(…?)([a-z.]+)(?:$|[…/?#\\])/.exec(shortenUrl(text, limit));
    assert(host.length <= limit ? shown === host && !mark : mark && host.endsWith(shown));
    if (mark && labels.at(-1).length < limit) assert(host.endsWith(`.${shown}`));
  },
);

property("a URL's escapes stay whole", [some.text, fc.nat(60)], (text, limit) => {
  const result = shortenUrl(`https://a.org/${encodeURIComponent(text.toWellFormed())}`, limit);
  assert.doesNotThrow(() => decodeURIComponent(result));
});

property(
  "a path keeps its name, then its first folder, then folders from the end",
  [labels, fc.nat(50)],
  (names, limit) => {
    const ends = names.map((_, index) => names.slice(index).join("/"));
    const best = [
      ends[0],
      ...ends.slice(2).map((end) => `${names[0]}/…/${end}`),
      ...ends.slice(1).map((end) => `…/${end}`),
      names.at(-1),
    ].find((candidate) => candidate.length <= limit);
    if (best) assert.equal(shortenPath(names.join("/"), limit), best);
  },
);

property(
  "a file name keeps its extension, and a start of its stem, where it can",
  [some.text, some.limit, fc.constantFrom("", "…")],
  (text, limit, ellipsis) => {
    const name = `x${model.withoutBidi(text)}y.md`;
    fc.pre(
      !model.fits(name, limit) && model.fits(`x${ellipsis}.md`, limit) && model.clustersOf(name)[0] === "x",
    );
    const result = truncateFileName(name, limit, { ellipsis });
    assert(model.prefixesOf(name).some((stem) => stem !== "" && result === `${stem}${ellipsis}.md`));
  },
);

property(
  "a file name keeps its suffix and extension, and a cut one ends in no space or dot",
  [path, some.limit, ellipsis, some.position, fc.constantFrom("", " (2)")],
  (stem, limit, ellipsis, position, suffix) => {
    const options = { ellipsis, position, suffix };
    const result = fileNameOrNone(`x${stem}y.md`, limit, options);
    assert(fitsOrIsEmpty(result, limit));
    if (suffix && model.fits(`${suffix}.md`, limit)) assert(result.endsWith(`${suffix}.md`));
    if (!model.fits(stem, limit))
      assert.doesNotMatch(
        fileNameOrNone(stem, limit, options),
        /^[ .]*[^ .\p{Cf}\p{Lo}].*(?<![\p{Cf}\p{Lo}])[ .]$/su,
      );
  },
);

property(
  "a mask has a cluster for each of the text's, and hides at least one",
  [some.text, fc.nat(5), fc.nat(5)],
  (text, keepStart, keepEnd) => {
    const clusters = model.clustersOf(text);
    const masked = model.clustersOf(mask(text, { keepStart, keepEnd, fill: "█" }));
    assert.equal(masked.length, clusters.length);
    assert(text === "" || masked.includes("█"));
    masked.forEach((cluster, index) => {
      const mayShow = index < keepStart || index >= clusters.length - keepEnd;
      assert(cluster === "█" || (mayShow && cluster === clusters[index]));
    });
  },
);

property("capitalize changes one cluster at most, once", [some.prose], (text) => {
  const result = capitalize(text);
  const clusters = model.clustersOf(text);
  const changed = clusters.findIndex((_, index) => !result.startsWith(clusters.slice(0, index + 1).join("")));
  assert(changed < 0 ? result === text : result.endsWith(clusters.slice(changed + 1).join("")));
  assert.equal(capitalize(result), result);
});

property(
  "initials are at most two clusters of the name, whole but in Thai and Lao",
  [mixed("(", ")", " ", " ", "Dr", "س", "น้ำ")],
  (name) => {
    const known = model
      .clustersOf(name)
      .flatMap((cluster) => [cluster, cluster.toUpperCase(), cluster.match(/^[\u0e01-\u0eff]/)?.[0]]);
    const letters = model.clustersOf(initials(name));
    assert(letters.length <= 2);
    for (const letter of letters)
      assert(known.includes(letter) || known.includes(letter.replace(/\u200c$/, "")));
  },
);
