// tokens: the token pipeline, with a flag for each filter.

import { type AsyncTokenStream, tokenize } from "../../tokens/index.ts";
import { withoutEscapes } from "../colour.ts";
import { escapeLine, forOutput, jsonLine } from "../escape.ts";
import { Failure } from "../failure.ts";
import type { Command, Flags } from "../flags.ts";
import { bodyOf, type Chunks, forEachFile } from "../input.ts";
import { print } from "../output.ts";
import { requirePeer } from "../peers.ts";
import { JSON_FLAG, RAW_FLAG } from "../shared-flags.ts";
import { FILTER_FLAGS, filtersOf } from "./token-filters.ts";

const SELECTIONS = ["words", "lemmas", "distinct"] as const;

async function tokenizerOf(flags: Flags): Promise<(chunks: Chunks) => AsyncTokenStream> {
  if (!flags.has("html")) return (chunks) => tokenize(withoutEscapes(chunks));
  await requirePeer("htmlparser2", "--html");
  const { tokenizeHtml } = await import("../../tokens/html/index.ts");
  // A page that is written out again loses nothing.
  if (flags.has("join")) return (chunks) => tokenizeHtml(chunks);
  return (chunks) => tokenizeHtml(withoutEscapes(chunks), { plainText: true });
}

export const tokensCommand: Command = {
  summary: "Print each token on a line, after the filters named, in their order",
  flags: {
    ...FILTER_FLAGS,
    words: { help: "print no spaces, punctuation or emoji" },
    lemmas: { help: "print only what a filter made or changed" },
    distinct: { help: "print each text once a file" },
    join: { help: "print the filtered text, not a list" },
    html: { help: "read the text of HTML; with --join, keep its markup (needs htmlparser2)" },
    ...RAW_FLAG,
    ...JSON_FLAG,
  },
  examples: [
    "grapheme-string tokens --tech-terms --lemmas --distinct job.txt",
    "grapheme-string tokens --lower-case --stop-words stop.txt --stem english --words story.txt",
    "grapheme-string tokens --html --synonyms synonyms.txt --join page.html",
  ],
  async run(flags) {
    const [isJoined, asJson] = [flags.has("join"), flags.has("json")];
    const clash = ["json", ...SELECTIONS].find((name) => flags.has(name));
    if (isJoined && clash)
      throw new Failure(`--${clash} is for a list of tokens, so it cannot go with --join`);
    const read = await tokenizerOf(flags);
    const filters = await filtersOf(flags);
    await forEachFile(flags, async (chunks, file) => {
      let stream = read(isJoined ? chunks : bodyOf(chunks, flags)).pipe(...filters);
      for (const selection of SELECTIONS) if (flags.has(selection)) stream = stream[selection]();
      for await (const token of stream) {
        const printing = print(
          asJson ? jsonLine({ file, ...token }) : (isJoined ? forOutput : escapeLine)(token.text),
        );
        if (printing) await printing;
      }
    });
  },
};
