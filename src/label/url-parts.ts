// What may be shown of a URL, and how it reads.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { isBlank } from "../data/blank.ts";
import { type Authority, authorityFrom, findAuthority, urlStart } from "./authority.ts";

export interface UrlParts {
  /** Any wrapper, and the scheme with its slashes unless it is `http` or `https`. */
  readonly scheme: string;
  /** With its port. Empty if it has none. */
  readonly host: string;
  /** All that follows the host. */
  readonly path: string;
}

/** `text` without the user and the password of its authority. A mark that clings to the `@` goes with them. */
function withoutUser(text: string, found: Authority | undefined): string {
  if (!found || found.hostStart === found.start) return text;
  return text.slice(0, found.start) + text.slice(new ClusterBoundaries(text).ceil(found.hostStart));
}

/** A URL in another's query may be escaped: this is its `://user:password@`. */
const ESCAPED_USER = /(%3A%2F%2F)(?:(?!%2F|%3F|%23|%26)[^\s&/?#])*%40/gi;

/** Drops the user and the password of each URL in a path or in prose. */
function withoutInnerUsers(text: string): string {
  const [first, ...afterSchemes] = text.split("://");
  return [first, ...afterSchemes.map((url) => withoutUser(url, authorityFrom(url, 0, false)))]
    .join("://")
    .replace(/(?<=[\s"])[^\s"]+/g, (word) => withoutUser(word, findAuthority(word, false)))
    .replace(ESCAPED_USER, "$1");
}

/** `text` without any URL's user or password, and otherwise as it is. */
export function withoutUsers(text: string): string {
  if (!/@|%40/.test(text)) return text;
  const found = findAuthority(text, true);
  const { end = 0 } = found ?? {};
  // In a list, the next URL's scheme passes for the end of this one's host.
  const rest = end > 0 && text.startsWith("://", end - 1) ? end - 1 : end;
  return withoutUser(text.slice(0, rest), found) + withoutInnerUsers(text.slice(rest));
}

/** One escaped character, in all its bytes of UTF-8. */
const ESCAPED_LETTER = /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi;

/** What has no glyph of its own, though it is not blank: private use, layout controls and noncharacters. */
const UNDRAWN = /[\ue000-\uf8ff\ufdd0-\ufdef\ufff0-\uffff\u{13430}-\u{1343f}\u{f0000}-\u{10ffff}]/u;

function decodeLetter(escaped: string): string | undefined {
  try {
    const letter = decodeURIComponent(escaped);
    return isBlank(letter) || UNDRAWN.test(letter) || wouldJoin(letter, "/") ? undefined : letter;
  } catch {
    // It is no UTF-8.
    return undefined;
  }
}

/** Decodes what an address bar does. A mark stays escaped where it would cling to a separator or to another escape. */
function decodeLetters(path: string): string {
  let decodedUntil = -1;
  return path.replace(ESCAPED_LETTER, (escaped, offset: number) => {
    const letter = decodeLetter(escaped);
    if (letter === undefined) return escaped;
    const before = path.slice(Math.max(0, offset - 3), offset);
    if (offset !== decodedUntil && /^%|[/?#&=]$/.test(before) && wouldJoin("/", letter)) return escaped;
    decodedUntil = offset + escaped.length;
    return letter;
  });
}

/** Without the blanks that browsers pass over after a URL. */
function trimEnd(url: string): string {
  let end = url.length;
  while (end > 0 && /[\0-\x20\s]/.test(url[end - 1])) end--;
  return url.slice(0, new ClusterBoundaries(url).ceil(end));
}

/** The parts of a URL that has no user. Text with no host is all path. */
export function splitUrl(url: string): UrlParts {
  const text = trimEnd(url);
  const { start, end } = findAuthority(text, true) ?? { start: 0, end: 0 };
  if (start === end) return { scheme: "", host: "", path: decodeLetters(url) };
  // A mark that clings to the `/` at either side is no part of the host.
  const clusters = new ClusterBoundaries(text);
  const hostStart = clusters.ceil(start);
  const hostEnd = Math.max(hostStart, clusters.floor(end));
  const from = urlStart(text);
  const scheme = text.slice(from, start).replace(/\s/g, "");
  return {
    scheme: text.slice(0, from).replace(/^[\0-\x20\s]+/, "") + (/^https?:/i.test(scheme) ? "" : scheme),
    // Tabs and line breaks could push the host out of sight. Beside ASCII alone can they go and join no cluster.
    host: text.slice(hostStart, hostEnd).replace(/(?<=^|[!-~])[\t\n\r]+(?=[!-~]|$)/g, ""),
    path: decodeLetters(text.slice(hostEnd)),
  };
}
