// The flags of `tokens` that each add a filter.

import {
  asciiFold,
  contractions,
  type Filter,
  handles,
  hashtags,
  lowerCase,
  normalize,
  parseSynonyms,
  stem,
  stopWords,
  synonyms,
  techTerms,
} from "../../tokens/index.ts";
import { Failure } from "../failure.ts";
import type { Flag, Flags, FlagTable } from "../flags.ts";
import { describeFault, readWhole } from "../input.ts";
import { requirePeer } from "../peers.ts";

interface FilterFlag extends Flag {
  readonly create: (value: string, flags: Flags) => Filter | Promise<Filter>;
}

interface Snowball {
  algorithms(): string[];
  newStemmer(language: string): { stem(word: string): string };
}

async function readList<List>(file: string, flags: Flags, parse: (text: string) => List): Promise<List> {
  if (file === "-" && flags.files.includes("-"))
    throw new Failure("a list and the text cannot both come from standard input");
  try {
    return parse(await readWhole(file));
  } catch (error) {
    throw new Failure(describeFault(file, error));
  }
}

/** Solr's lists have comments that start with #, and Snowball's with |. */
function parseStopWords(text: string): string[] {
  return text.split("\n").flatMap((line, index) => {
    const word = line.split("|", 1)[0].trim();
    if (word === "" || word.startsWith("#")) return [];
    // A row of words would be taken for one phrase, and match nothing, unnoticed.
    if (/\p{L}/u.test(word) && /[,;\t]/.test(word))
      throw new Failure(
        `line ${index + 1} has a comma, semicolon or tab; put each stop word on a line of its own`,
      );
    return [word];
  });
}

async function snowballFilter(language: string): Promise<Filter> {
  const { default: snowball } = await requirePeer<{ default: Snowball }>("snowball-stemmers", "--stem");
  const languages = snowball.algorithms();
  if (!languages.includes(language))
    throw new Failure(`--stem must be one of ${languages.join(", ")}; got "${language}"`);
  const stemmer = snowball.newStemmer(language);
  return stem((word) => stemmer.stem(word));
}

const FILTERS: Readonly<Record<string, FilterFlag>> = {
  handles: { help: "make @name one token", create: handles },
  hashtags: { help: "make #tag one token", create: hashtags },
  contractions: { help: "write out English contractions", create: contractions },
  "tech-terms": { help: "give names such as NodeJS one spelling", create: techTerms },
  synonyms: {
    value: "FILE",
    help: "replace synonyms, from a file in Solr's format",
    create: async (file, flags) =>
      synonyms(await readList(file, flags, parseSynonyms), {
        canonical: true,
        ignoreCase: flags.has("ignore-case"),
        ignore: flags.text("ignore"),
      }),
  },
  normalize: {
    value: ["NFC", "NFD", "NFKC", "NFKD"],
    help: "normalise each token",
    create: (form) => normalize(form as Parameters<typeof normalize>[0]),
  },
  "lower-case": { help: "put each token in lower case", create: () => lowerCase() },
  "ascii-fold": { help: "write Latin letters in ASCII", create: asciiFold },
  "stop-words": {
    value: "FILE",
    help: "drop the words of a file, which has one a line",
    create: async (file, flags) =>
      stopWords(await readList(file, flags, parseStopWords), { canonical: true }),
  },
  stem: {
    value: "LANGUAGE",
    help: "stem each word, such as english (needs snowball-stemmers)",
    create: snowballFilter,
  },
};

export const FILTER_FLAGS: FlagTable = {
  ...FILTERS,
  "ignore-case": { help: "match --synonyms in any case" },
  ignore: { value: "CHARACTERS", help: "overlook these inside --synonyms" },
};

/** In the order of their flags. */
export async function filtersOf(flags: Flags): Promise<Filter[]> {
  for (const name of ["ignore-case", "ignore"]) {
    if (flags.has(name) && !flags.has("synonyms"))
      throw new Failure(`--${name} is for --synonyms, which is missing`);
  }
  const filters: Filter[] = [];
  for (const [name, value] of flags.given)
    if (name in FILTERS) filters.push(await FILTERS[name].create(value, flags));
  return filters;
}
