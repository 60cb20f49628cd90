// Ranks the site's entries for a query. The build defines SEARCH_ENTRIES.

import { highlight, snippet } from "grapheme-string";
import MiniSearch from "minisearch";

const MAX_NAMED = 3;
const MAX_GUIDES = 5;
const MAX_RESULTS = 20;
const EXCERPT_LENGTH = 130;
const STOP_WORDS = new Set(["a", "an", "the", "to", "of", "in", "for", "how", "do", "i", "my"]);
/** What people ask for, and the word that the docs have for it. */
const SYNONYMS = new Map([
  ["columns", "width"],
  ["cols", "width"],
  ["max", "limit"],
  ["maximum", "limit"],
  ["installation", "install"],
  ["installing", "install"],
  ["setup", "install"],
]);

/** The number of an amount such as "20 columns", which is a limit to cut to or to check. */
const AMOUNT = /\b\d+(?=[ -]?(?:col|char|byte|grapheme|letter|code ?(?:point|unit)))/i;
const FOR_AN_AMOUNT = ["truncate", "lengthRule"];

const entries = SEARCH_ENTRIES;

// No sign means anything, so code can be searched for as it is written.
const tokenize = (text) => text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const normalize = (word) => word.toLowerCase().replace(/(?<=..[^s])s$/, "");

/** The guides come in order of use, from the everyday jobs to the project's own affairs. */
const weight = ({ kind, order }) => ({ guide: 1 / (1 + order / 5), value: 1, type: 0.5 })[kind];

const index = new MiniSearch({
  fields: ["title", "place", "text", "code"],
  tokenize,
  processTerm: (word) => [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)].map(normalize))],
  searchOptions: {
    processTerm: normalize,
    boost: { title: 2, code: 0.5 },
    boostDocument: (id) => weight(entries[id]),
    prefix: (term, position, terms) => term.length > 1 && position === terms.length - 1,
  },
});
index.addAll(entries.map((entry, id) => ({ ...entry, id })));

function find(words) {
  const query = words.flatMap((word) => [SYNONYMS.get(word.toLowerCase()) ?? [], word].flat()).join(" ");
  const hits = index.search(query);
  const found = hits.length > 0 ? hits : index.search(query, { fuzzy: 0.25 });
  return found.map(({ id, terms, score }) => ({ ...entries[id], id, terms, score }));
}

/** The exports and methods that the query names, as in `padEnd()` or `gs(text).padEnd`, or starts to. Values lead types. */
function named(query) {
  const [, owner, name] = /^(\S*?\.)?(\w+)(?:\(.*)?$/.exec(query) ?? [];
  if (!name) return [];
  // In falling order of weight.
  const distance = (entry) =>
    8 * (entry.name.length - name.length) +
    4 * (entry.title !== query) +
    2 * (entry.kind === "type") +
    (owner ? entry.title === entry.name : entry.title !== entry.name);
  return entries
    .map((entry, id) => ({ ...entry, id, terms: [name] }))
    .filter((entry) => entry.kind === "value" || entry.title === entry.name || entry.title === query)
    .filter((entry) => entry.name?.toLowerCase().startsWith(name.toLowerCase()))
    .sort((a, b) => distance(a) - distance(b));
}

/** What a word names in full. */
const spelt = (word) => named(word).filter(({ name }) => name.length === word.length);

/** The best section of each guide. A guide ranks by all its sections, of which each counts for less than the last. */
function guides(hits) {
  const pages = new Map();
  for (const hit of hits.filter(({ kind }) => kind === "guide")) {
    const [page] = hit.url.split("#");
    if (!pages.has(page)) pages.set(page, { ...hit, score: 0, weight: 1 });
    const best = pages.get(page);
    best.score += hit.score * best.weight;
    best.weight *= 0.7;
  }
  return [...pages.values()].sort((a, b) => b.score - a.score);
}

function toResult({ url, title, place, text, code, terms }) {
  // The terms are letters and digits, so they need no escaping.
  const pattern = new RegExp(`(?:${[...terms].sort((a, b) => b.length - a.length).join("|")})s?`, "iu");
  const source = text && (pattern.test(text) || pattern.test(title) || !pattern.test(code)) ? text : code;
  return { url, place, title: highlight(title, pattern), excerpt: snippet(source, pattern, EXCERPT_LENGTH) };
}

window.searchSite = (query) => {
  const words = tokenize(query.replace(AMOUNT, ""));
  const telling = words.filter((word) => !STOP_WORDS.has(word.toLowerCase()));
  const hits = find(telling.length > 0 ? telling : words);
  // "truncate html" spells a name too.
  const names = [...named(query), ...spelt(telling.join(""))].slice(0, MAX_NAMED);
  // "pad to 20 columns" says itself what to do.
  if (AMOUNT.test(query)) {
    const functions = [...telling, ...FOR_AN_AMOUNT].flatMap((word) => spelt(word).slice(0, 1));
    names.unshift(...functions.filter(({ kind, name, title }) => kind === "value" && name === title));
  }
  const ranked = [...names, ...guides(hits).slice(0, MAX_GUIDES), ...hits];
  return ranked
    .filter((hit, position) => ranked.findIndex(({ id }) => id === hit.id) === position)
    .slice(0, MAX_RESULTS)
    .map(toResult);
};
