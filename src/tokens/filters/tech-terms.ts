// The usual spellings of names in computing, each as one token.

import type { Filter } from "../token.ts";
import { synonyms } from "./synonyms.ts";
import { CAPITALISED_TERMS, TERMS } from "./tech-term-list.ts";

const SEPARATORS: Record<string, readonly string[]> = {
  "~": ["", " ", "-", "."],
  _: ["", " ", "-"],
  " ": [" ", "-"],
};

/** Built once, since that takes as long as filtering 100 kB. */
let filters: readonly [inAnyCase: Filter, capitalised: Filter] | undefined;

function spellingsOf(pattern: string): string[] {
  return pattern
    .split(/([~_ ])/)
    .reduce(
      (heads, part, index) =>
        heads.flatMap((head) => (index % 2 === 1 ? SEPARATORS[part] : [part]).map((tail) => head + tail)),
      [""],
    );
}

function entriesOf(list: string): [spelling: string, term: string][] {
  return list
    .trim()
    .split(/,\s+/)
    .flatMap((entry) => {
      const patterns = entry.split("|");
      const term = patterns[0].toLowerCase().replaceAll("~", ".").replaceAll("_", "").replaceAll(" ", "-");
      return patterns.flatMap(spellingsOf).map((spelling): [string, string] => [spelling, term]);
    });
}

/**
 * Turns the usual spellings of several hundred languages, frameworks and tools into one lower-case token each. Ordinary
 * words such as "go" and "rest" stay, and a few, such as "Ruby" and "React", count only with their capital, so put this
 * before {@link lowerCase}, and expect a false match where such a word starts a sentence. The list is model-labelled: a
 * language model wrote its 470 or so terms from general knowledge. A minor release may add terms.
 *
 * @example
 * const found = tokenize("Go use Ruby on Rails, node js, C# or .NET").pipe(techTerms()).lemmas();
 * found.join(" "); // => "ruby-on-rails node.js c# .net"
 *
 * @group Filters
 */
export function techTerms(): Filter {
  // Spellings are listed, and separators not ignored, or "my SQL" and "a pi" would be terms.
  filters ??= [synonyms(entriesOf(TERMS), { ignoreCase: true }), synonyms(entriesOf(CAPITALISED_TERMS))];
  const [inAnyCase, capitalised] = filters;
  return (emit) => {
    const second = capitalised(emit);
    const first = inAnyCase(second.push);
    return {
      push: first.push,
      flush() {
        first.flush?.();
        second.flush?.();
      },
    };
  };
}
