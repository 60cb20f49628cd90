// Handles and hashtags: a sign, then a name.

import { wordKindOf, words } from "../../segment/words.ts";
import { type Filter, isWord, lemma, type Token } from "../token.ts";

interface TagSyntax {
  readonly kind: "handle" | "hashtag";
  readonly signs: readonly string[];
  /** What a word segment can hold and a name cannot, such as the apostrophe of "@lee's". */
  readonly stop: RegExp;
  /** Whether a name with this first token goes on into the words that touch it, as in scripts without spaces. */
  readonly runsOn: (first: Token) => boolean;
  /** `before` is the token before the sign. */
  readonly accepts: (name: string, before: Token | undefined) => boolean;
}

/** Each ideograph is a token, so without a bound a name in unspaced text could be held for ever. */
const MOST_TOKENS_IN_NAME = 100;

const canBeInName = (token: Token) =>
  token.kind !== "handle" && token.kind !== "hashtag" && (isWord(token) || !/[^_]/.test(token.text));

const isLetterOrNumber = (token: Token | undefined) => token?.kind === "letter" || token?.kind === "number";

/** The tokens in the last `length` code units of `token`. They are as they were written, so they are no new lemmas. */
function restOf({ text, index, isLemma }: Token, length: number): Token[] {
  const start = text.length - length;
  return Array.from(words.segment(text.slice(start)), ({ segment, index: offset, kind }) => ({
    text: segment,
    index: isLemma ? index : index + start + offset,
    kind,
    isLemma,
  }));
}

function joinTags({ kind, signs, stop, runsOn, accepts }: TagSyntax): Filter {
  return (emit) => {
    let before: Token | undefined;
    // The sign, then the tokens of the name so far.
    let held: Token[] = [];

    const pass = (token: Token) => {
      before = token;
      emit(token);
    };
    const release = () => {
      if (held.length === 0) return;
      const [sign, ...parts] = held;
      held = [];
      const text = parts.map((part) => part.text).join("");
      const [name] = text.split(stop, 1);
      if (name === "" || !accepts(name, before)) {
        for (const token of [sign, ...parts]) pass(token);
        return;
      }
      pass(lemma(sign.text + name, sign, kind));
      for (const token of restOf(parts[parts.length - 1], text.length - name.length)) pass(token);
    };
    return {
      push(token) {
        if (held.length > 0 && canBeInName(token)) {
          held.push(token);
          if (stop.test(token.text) || !runsOn(held[1]) || held.length > MOST_TOKENS_IN_NAME) release();
          return;
        }
        release();
        if (signs.includes(token.text)) held.push(token);
        else pass(token);
      },
      flush() {
        release();
        before = undefined;
      },
    };
  };
}

/** Whether a token can end the part of an e-mail address before the @, or is the "@name" of "@name@host". */
const canEndMailbox = (token: Token | undefined) => token && (isWord(token) || /^[_+=%-]+$/.test(token.text));

/**
 * Joins `@` and the name after it into one token of kind `"handle"`. The name may hold dots and underscores. The `@` of
 * an e-mail address starts none. In text without spaces a name ends after 100 tokens.
 *
 * @example
 * tokenize("@lee_k: ask kim@example.com").pipe(handles()).lemmas().join(); // => "@lee_k"
 *
 * @group Filters
 */
export function handles(): Filter {
  return joinTags({
    kind: "handle",
    signs: ["@", "＠"],
    stop: /['’‘:,;]/,
    runsOn: ({ text }) => text >= "\x80",
    // Chinese and Japanese put no space before a handle, so there only a domain's dot tells an address.
    accepts: (name, before) => !isLetterOrNumber(before) && !(name.includes(".") && canEndMailbox(before)),
  });
}

/**
 * Joins `#` and the name after it into one token of kind `"hashtag"`, in any script. A number (`#1`) is none, and nor is
 * a `#` that follows a letter, a digit or the `/` of an address. In text without spaces a name ends after 100 tokens.
 *
 * @example
 * tokenize("#1 in #日本語 and #a11y").pipe(hashtags()).lemmas().join(" "); // => "#日本語 #a11y"
 *
 * @group Filters
 */
export function hashtags(): Filter {
  return joinTags({
    kind: "hashtag",
    signs: ["#", "＃"],
    stop: /['’‘:,;.]/,
    runsOn: () => true,
    accepts: (name, before) =>
      !isLetterOrNumber(before) &&
      before?.text !== "/" &&
      before?.text !== "&" &&
      !["number", "other"].includes(wordKindOf(name)),
  });
}
