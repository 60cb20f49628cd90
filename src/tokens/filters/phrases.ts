// Replaces the longest run of tokens that spells a known phrase. The phrases are in a trie of characters.

import { BREAKING_SPACES, NO_BREAK_SPACES } from "../../cluster/white-space.ts";
import { words } from "../../segment/words.ts";
import { type Filter, lemma, type Token } from "../token.ts";

/** How text is compared with the phrases. */
export interface Spelling {
  /** What is compared in place of a token's text. */
  readonly fold: (text: string) => string;
  /** Characters that do not count inside a phrase. At its ends they do, or ".NET" would match "net". */
  readonly ignore?: string;
}

interface TrieNode {
  next?: Map<string, TrieNode>;
  /** The replacements of the phrases that end here, by the ignored characters that they end with. */
  endings?: Map<string, string>;
}

/** How far a run of tokens has got in the trie. */
interface TriePlace {
  node: TrieNode;
  /** Whether a character that counts has been read. */
  isInside: boolean;
  /** The ignored characters since the last that counts, and how many whole tokens they are. */
  trail: string;
  gap: number;
}

/** Enough for " - ". Without a bound, a run of ignored tokens could be held for ever. */
const LONGEST_GAP = 3;

/** How many words a filter remembers the spelling of, and how long they may be. A longer slice would keep its whole text in memory. */
const MOST_REMEMBERED = 8192;
const LONGEST_REMEMBERED = 12;

/** A token's text as it is compared. */
interface Spelled {
  readonly spelled: string;
  readonly startsPhrase: boolean;
}

let spaces: RegExp | undefined;

/** Any run of spaces is one space, and the curly apostrophe is the straight one. */
function plainSpelling(text: string): string {
  spaces ??= new RegExp(`[${BREAKING_SPACES}${NO_BREAK_SPACES}]+`, "g");
  return /[^!-~]/.test(text) ? text.replace(spaces, " ").replaceAll("’", "'") : text;
}

const startAt = (node: TrieNode): TriePlace => ({ node, isInside: false, trail: "", gap: 0 });

function childOf(node: TrieNode, character: string): TrieNode | undefined {
  return node.next?.get(character);
}

function addChild(node: TrieNode, character: string): TrieNode {
  const child = childOf(node, character) ?? {};
  node.next ??= new Map();
  node.next.set(character, child);
  return child;
}

/** Moves `place` past one token's spelling. False if no phrase goes that way. */
function advance(
  place: TriePlace,
  spelled: string,
  ignored: ReadonlySet<string>,
  follow: typeof childOf,
): boolean {
  place.gap++;
  for (const character of spelled) {
    const isIgnored = ignored.has(character);
    if (isIgnored && place.isInside) {
      place.trail += character;
      continue;
    }
    const node = follow(place.node, character);
    if (!node) return false;
    place.node = node;
    place.isInside ||= !isIgnored;
    place.trail = "";
    place.gap = 0;
  }
  return true;
}

/** Of two phrases that are spelled alike the first wins. An empty replacement drops the run. */
export function replacePhrases(
  phrases: Iterable<readonly [phrase: string, replacement: string]>,
  { fold, ignore = "" }: Spelling,
): Filter {
  // The words of the phrases that fold to nothing, which are compared as they are.
  const exact = new Set<string>();
  const spell = (text: string) => fold(plainSpelling(text)) || (exact.has(text) ? text : "");
  const ignored = new Set(Array.from(ignore, spell).join(""));
  const root: TrieNode = {};
  let longestGap = LONGEST_GAP;
  for (const [phrase, replacement] of phrases) {
    const place = startAt(root);
    const isExact = spell(phrase) === "";
    for (const word of words.split(phrase)) {
      if (isExact) exact.add(word);
      advance(place, spell(word), ignored, addChild);
      longestGap = Math.max(longestGap, place.gap);
    }
    place.node.endings ??= new Map();
    if (!place.node.endings.has(place.trail)) place.node.endings.set(place.trail, replacement);
  }

  const canGoOn = ({ node, trail, gap }: TriePlace) =>
    gap <= longestGap &&
    (node.next !== undefined ||
      [...(node.endings?.keys() ?? [])].some((ending) => ending !== trail && ending.startsWith(trail)));

  const remembered = new Map<string, Spelled>();
  const lookUp = (text: string): Spelled => {
    let found = remembered.get(text);
    if (found) return found;
    const spelled = spell(text);
    found = { spelled, startsPhrase: spelled !== "" && advance(startAt(root), spelled, ignored, childOf) };
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    if (text.length <= LONGEST_REMEMBERED) remembered.set(text, found);
    return found;
  };

  return (emit) => {
    const held: { token: Token; spelled: string }[] = [];
    let place = startAt(root);
    // How many of the held tokens have been read, and how many make the longest match so far.
    let read = 0;
    let matched = 0;
    let replacement = "";

    const releaseFirst = () => {
      const { token } = held[0];
      for (let left = matched || 1; left > 0; left--) held.shift();
      if (matched === 0) emit(token);
      else if (replacement !== "") emit(lemma(replacement, token));
      place = startAt(root);
      read = matched = 0;
    };
    const readHeld = () => {
      while (read < held.length) {
        const { spelled } = held[read++];
        // A token that folds to nothing is passed over inside a run, and is no part of it at either end.
        const isOnPath = (spelled !== "" || read > 1) && advance(place, spelled, ignored, childOf);
        const found = isOnPath && spelled !== "" ? place.node.endings?.get(place.trail) : undefined;
        if (found !== undefined) [matched, replacement] = [read, found];
        if (!isOnPath || !canGoOn(place)) releaseFirst();
      }
    };
    return {
      push(token) {
        const { spelled, startsPhrase } = lookUp(token.text);
        if (held.length === 0 && !startsPhrase) return emit(token);
        held.push({ token, spelled });
        readHeld();
      },
      flush() {
        while (held.length > 0) {
          releaseFirst();
          readHeld();
        }
      },
    };
  };
}
