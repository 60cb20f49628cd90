// What a change of case must pass over.

/** What may stand just before a path or a dotfile. After anything else, `/` and `.` are punctuation. */
const OPENER = "\\s([{<\"'`“‘«„*_=\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2068";

let name: RegExp | undefined;

function createName(): RegExp {
  const mentionOrTag = "(?<!\\w)[@#＠＃](?![\\ufe0f\\u20e3])";
  const pathOrDotfile = `(?<![^${OPENER}])(?:(?:~|\\.\\.?)?/|\\.(?!\\.))`;
  const urlOrAddress = "(?<![\\w.%+-])(?:www\\.|[\\w.%+-]+(?:://|@[\\w-]+\\.))";
  return new RegExp(`(?:${mentionOrTag}|${pathOrDotfile}|${urlOrAddress})\\S+`, "y");
}

/** Where the mention, tag, path, dotfile, URL or address that starts at `offset` ends, or else `offset`. */
export function nameEnd(text: string, offset: number): number {
  name ??= createName();
  name.lastIndex = offset;
  return name.test(text) ? name.lastIndex : offset;
}

/** Whether the letter at `offset` is all that is left of a Dutch word, as in `'s avonds` and `'t Gooi`. It takes no capital. */
export function isElided(text: string, offset: number, language: string): boolean {
  return language === "nl" && offset > 0 && /^['’‘][stnk][\s-]/i.test(text.slice(offset - 1, offset + 2));
}
