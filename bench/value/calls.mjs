// Each call, with `gs(text)` made each time, beside the best that a user would otherwise write. A row is
// `[call, what it is beside, goal, ours, ...others]`, and the fastest of the others counts. Each function takes a text.

import fastStringWidth from "fast-string-width";
import { distance as fastestDistance } from "fastest-levenshtein";
import { gs, highlight, lengthRule, looseFold, truncate } from "grapheme-string";
import { distance } from "grapheme-string/unicode";
import { findAll } from "highlight-words-core";
import { collectGraphemes, countGraphemes, splitGraphemes } from "unicode-segmenter/grapheme";
import * as loops from "./loops.mjs";

const strip = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

let query;
let lowerQuery;
let strippedQuery;
let other;

/** Sets what the searches look for, and the text that others are compared with. The usual ways fold a query only once. */
export function prepare(typed, compared) {
  [query, lowerQuery, strippedQuery, other] = [typed, typed.toLowerCase(), strip(typed), compared];
}

const IGNORE_CASE = { ignoreCase: true };
const IGNORE_ACCENTS = { ignoreAccents: true };
const LOOSELY = { fold: looseFold() };
const { limit } = lengthRule({ max: 20 });
const MARKS = [",", ".", " "];
const isSpace = (cluster) => cluster === " ";

const LAZY = "a lazy loop over its clusters";
const CLUSTERS = "the same job on its clusters";
const STRING = "`String`'s on `gs(text).text`";

/** "Its clusters" are unicode-segmenter's. */
export const withGoals = [
  ["`length`", "unicode-segmenter's count", 2, (text) => gs(text).length, countGraphemes],
  ['`indexOf(" ")`', LAZY, 2, (text) => gs(text).indexOf(" "), loops.indexOfSpace],
  ['`includes(" ")`', LAZY, 2.5, (text) => gs(text).includes(" "), (text) => loops.indexOfSpace(text) >= 0],
  ["`replace`", CLUSTERS, 2, (text) => gs(text).replace(" ", "_"), loops.replaceSpace],
  [
    "`replaceAll`",
    CLUSTERS,
    2.3,
    (text) => gs(text).replaceAll(" ", "_"),
    loops.replaceSpaces,
    loops.mapSpaces,
  ],
  ["`replaceAll` by `/\\s+/g`", CLUSTERS, 2, (text) => gs(text).replaceAll(/\s+/g, "_"), loops.replaceRuns],
  ['`split(" ")`', CLUSTERS, 1.6, (text) => gs(text).split(" "), loops.splitAtSpaces],
  [
    "`for…of`",
    CLUSTERS,
    1.5,
    (text) => {
      let last;
      for (const cluster of gs(text)) last = cluster;
      return last;
    },
    (text) => {
      let last;
      for (const cluster of splitGraphemes(text)) last = cluster;
      return last;
    },
  ],
  [
    "`padEnd`",
    CLUSTERS,
    1.3,
    (text) => gs(text).padEnd(80),
    (text) => text + " ".repeat(Math.max(0, 80 - countGraphemes(text))),
  ],
  [
    "`includes` that misses",
    STRING,
    0.67,
    (text) => gs(text).includes("zq"),
    (text) => gs(text).text.includes("zq"),
  ],
  [
    "`startsWith`",
    STRING,
    0.67,
    (text) => gs(text).startsWith(query),
    (text) => gs(text).text.startsWith(query),
  ],
  ["`endsWith`", STRING, 0.67, (text) => gs(text).endsWith("."), (text) => gs(text).text.endsWith(".")],
  ["`trim`", STRING, 0.5, (text) => gs(text).trim(), (text) => gs(text).text.trim()],
  [
    "`includes` with `ignoreCase`",
    "`toLowerCase().includes`",
    0.3,
    (text) => gs(text).includes(query, IGNORE_CASE),
    (text) => text.toLowerCase().includes(lowerQuery),
  ],
  [
    "`includes` with `looseFold`",
    "`normalize`, `replace`, `toLowerCase`, `includes`",
    1,
    (text) => gs(text).includes(query, LOOSELY),
    (text) => strip(text).includes(strippedQuery),
  ],
  [
    "`highlight` with `ignoreCase`",
    "highlight-words-core",
    0.25,
    (text) => highlight(text, query, IGNORE_CASE),
    (text) =>
      findAll({ textToHighlight: text, searchWords: [query], autoEscape: true }).map(
        ({ start, end, highlight: isMatch }) => ({ text: text.slice(start, end), isMatch }),
      ),
  ],
  [
    "`truncate` by `rule.limit`",
    "`truncate` by the same number",
    0.25,
    (text) => truncate(text, limit),
    (text) => truncate(text, 20),
  ],
  [
    "`distance`",
    "fastest-levenshtein",
    0.5,
    (text) => distance(text, other),
    (text) => fastestDistance(text, other),
  ],
];

/** These have no goal. They show what is worth mending next. */
export const others = [
  ["`codePointLength`", "a loop over the string", (text) => gs(text).codePointLength, loops.countCodePoints],
  [
    "`byteLength`",
    "`Buffer.byteLength` on `gs(text).text`",
    (text) => gs(text).byteLength,
    (text) => Buffer.byteLength(gs(text).text),
  ],
  ["`width`", "fast-string-width", (text) => gs(text).width, (text) => fastStringWidth(text)],
  ["`fits`", "unicode-segmenter's count", (text) => gs(text).fits(40), (text) => countGraphemes(text) <= 40],
  ["`at(0)`", LAZY, (text) => gs(text).at(0), (text) => splitGraphemes(text).next().value],
  [
    "`at(-1)`",
    "an array of its clusters",
    (text) => gs(text).at(-1),
    (text) => collectGraphemes(text).at(-1),
  ],
  [
    "`at(i)` in a loop",
    "an array of its clusters",
    (text) => {
      const value = gs(text);
      let last;
      for (let index = 0; index < value.length; index++) last = value.at(index);
      return last;
    },
    (text) => {
      const clusters = collectGraphemes(text);
      let last;
      for (let index = 0; index < clusters.length; index++) last = clusters[index];
      return last;
    },
  ],
  ["`toArray`", CLUSTERS, (text) => gs(text).toArray(), collectGraphemes],
  ["`backward`", CLUSTERS, (text) => [...gs(text).backward()], (text) => collectGraphemes(text).reverse()],
  ["`reverse`", CLUSTERS, (text) => gs(text).reverse(), (text) => collectGraphemes(text).reverse().join("")],
  [
    "`slice(2, 9)`",
    LAZY,
    (text) => gs(text).slice(2, 9),
    (text) => text.slice(loops.offsetAt(text, 2), loops.offsetAt(text, 9)),
  ],
  ["`truncate`", LAZY, (text) => gs(text).truncate(20), (text) => text.slice(0, loops.offsetAt(text, 20))],
  ["`chunk`", CLUSTERS, (text) => gs(text).chunk(20), (text) => loops.chunk(text, 20)],
  [
    "`replaceRange`",
    LAZY,
    (text) => gs(text).replaceRange(2, 9, "_"),
    (text) => `${text.slice(0, loops.offsetAt(text, 2))}_${text.slice(loops.offsetAt(text, 9))}`,
  ],
  ["`offsetAt`", LAZY, (text) => gs(text).offsetAt(9), (text) => loops.offsetAt(text, 9)],
  ["`indexAt`", LAZY, (text) => gs(text).indexAt(9), (text) => loops.indexAt(text, 9)],
  ["`isBoundary`", LAZY, (text) => gs(text).isBoundary(9), (text) => loops.isBoundary(text, 9)],
  [
    "`lastIndexOf`",
    CLUSTERS,
    (text) => gs(text).lastIndexOf(" "),
    (text) => collectGraphemes(text).lastIndexOf(" "),
  ],
  ["`count`", CLUSTERS, (text) => gs(text).count(" "), loops.countSpaces],
  ["`find`", LAZY, (text) => gs(text).find(" ")?.index ?? -1, loops.indexOfSpace],
  ["`findAll`", CLUSTERS, (text) => [...gs(text).findAll(" ")], loops.findSpaces],
  [
    "`indexOf` by a list",
    LAZY,
    (text) => gs(text).indexOf(MARKS),
    (text) => loops.findIndex(text, (cluster) => MARKS.includes(cluster)),
  ],
  [
    "`indexOf` by a function",
    LAZY,
    (text) => gs(text).indexOf(isSpace),
    (text) => loops.findIndex(text, isSpace),
  ],
  ["`includes` by a RegExp", STRING, (text) => gs(text).includes(/\d/), (text) => /\d/.test(gs(text).text)],
  [
    "`includes` with `ignoreAccents`",
    "`normalize`, `replace`, `includes`",
    (text) => gs(text).includes(query, IGNORE_ACCENTS),
    (text) => text.normalize("NFD").replace(/\p{M}/gu, "").includes(query),
  ],
  [
    "`startsWith` with `ignoreCase`",
    "`toLowerCase().startsWith`",
    (text) => gs(text).startsWith(query, IGNORE_CASE),
    (text) => text.toLowerCase().startsWith(lowerQuery),
  ],
  [
    "`equals` with `ignoreCase`",
    "`toLowerCase` of both",
    (text) => gs(text).equals(other, IGNORE_CASE),
    (text) => text.toLowerCase() === other.toLowerCase(),
  ],
  [
    "`trim` by a list",
    "`replace` on `gs(text).text`",
    (text) => gs(text).trim(MARKS),
    (text) => gs(text).text.replace(/^[,. ]+|[,. ]+$/g, ""),
  ],
  [
    "`removeSuffix`",
    STRING,
    (text) => gs(text).removeSuffix("."),
    (text) => (gs(text).text.endsWith(".") ? text.slice(0, -1) : text),
  ],
  ["`lines`", STRING, (text) => gs(text).lines(), (text) => gs(text).text.split(/\r\n|[\n\r]/)],
  ["`isBlank`", STRING, (text) => gs(text).isBlank(), (text) => gs(text).text.trim() === ""],
  [
    "`pad`",
    "fast-string-width and `repeat`",
    (text) => gs(text).pad(80),
    (text) => text + " ".repeat(Math.max(0, 80 - fastStringWidth(text))),
  ],
  ["`concat`", STRING, (text) => gs(text).concat("!"), (text) => gs(text).text.concat("!")],
  ["`repeat`", STRING, (text) => gs(text).repeat(3), (text) => gs(text).text.repeat(3)],
  [
    "`compare`",
    "`<` on `gs(text).text`",
    (text) => gs(text).compare(other),
    (text) => (gs(text).text < other ? -1 : Number(text !== other)),
  ],
  [
    "`localeCompare`",
    STRING,
    (text) => gs(text).localeCompare(other),
    (text) => gs(text).text.localeCompare(other),
  ],
  ["`toUpperCase`", STRING, (text) => gs(text).toUpperCase(), (text) => gs(text).text.toUpperCase()],
  [
    "`foldCase`",
    "`toLowerCase` on `gs(text).text`",
    (text) => gs(text).foldCase(),
    (text) => gs(text).text.toLowerCase(),
  ],
  ["`normalize`", STRING, (text) => gs(text).normalize(), (text) => gs(text).text.normalize()],
  ["`toWellFormed`", STRING, (text) => gs(text).toWellFormed(), (text) => gs(text).text.toWellFormed()],
].map(([call, beside, ...contenders]) => [call, beside, undefined, ...contenders]);
