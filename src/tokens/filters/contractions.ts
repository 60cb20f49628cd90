// English contractions, written out.

import { type Filter, lemma } from "../token.ts";

const PRONOUNS = "i you he she it we they who what that there";
const QUESTIONS = "where when why how";

/** Each ending, the word that it stands for, and what it can follow. After other words, `'s` may be a possessive. */
const ENDINGS: readonly (readonly [ending: string, word: string, ...hosts: string[]])[] = [
  ["n't", "not", "do does did is are was were has have had could should would might must need ought dare"],
  ["'m", "am", "i"],
  ["'re", "are", "you we they who what there these those", QUESTIONS],
  ["'s", "is", "he she it who what that there here", QUESTIONS],
  ["'ve", "have", "could should would might must may", PRONOUNS, QUESTIONS],
  ["'ll", "will", "this these those", PRONOUNS, QUESTIONS],
  ["'d", "would", PRONOUNS],
  ["'d", "did", QUESTIONS],
];

const APOSTROPHES = /['’‘ʼ＇]/g;

let builtTable: Map<string, string[]> | undefined;

function buildTable(): Map<string, string[]> {
  const table = new Map([
    ["can't", ["can", "not"]],
    ["won't", ["will", "not"]],
    ["shan't", ["shall", "not"]],
    ["let's", ["let", "us"]],
    ["y'all", ["you", "all"]],
  ]);
  for (const [ending, word, ...hosts] of ENDINGS) {
    for (const host of hosts.join(" ").split(" ")) table.set(host + ending, [host, word]);
  }
  for (const [short, words] of [...table]) {
    if (/'(?:t|d|ll)$/.test(short)) table.set(`${short}'ve`, [...words, "have"]);
  }
  return table;
}

function inCaseOf(original: string, words: readonly string[]): string[] {
  if (original === original.toUpperCase()) return words.map((word) => word.toUpperCase());
  return [original[0] + words[0].slice(1), ...words.slice(1)];
}

/**
 * Writes out English contractions as separate tokens, keeping their case. It does not parse: `'s` is read as "is" and
 * `'d` as "would" ("did" after where, when, why and how). Possessives and "ain't" stay.
 *
 * @example
 * tokenize("I’m sure Lee's WON'T").pipe(contractions()).join(); // => "I am sure Lee's WILL NOT"
 *
 * @group Filters
 */
export function contractions(): Filter {
  builtTable ??= buildTable();
  const table = builtTable;
  return (emit) => ({
    push(token) {
      const { text } = token;
      const mayBeShort = text.length > 2 && text.search(APOSTROPHES) >= 0;
      const words = mayBeShort && table.get(text.replace(APOSTROPHES, "'").toLowerCase());
      if (!words) return emit(token);
      for (const [index, word] of inCaseOf(text, words).entries()) {
        if (index > 0) emit(lemma(" ", token));
        emit(lemma(word, token));
      }
    },
  });
}
