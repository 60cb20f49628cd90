// What may be shown of a URL, and how it reads.

import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { standsAlone } from "../cluster/clusters.ts";
import { isBlankCodePoint } from "../data/blank.ts";
import { codePointAt, unitsIn } from "../data/utf16.ts";
import { utf8Size } from "../measure/unit.ts";
import { type Authority, authorityFrom, findAuthority, pastFalseHost, urlStart } from "./authority.ts";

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

/** A URL in another's query may be escaped, with its slashes or without: this is its `://user:password@`. */
const ESCAPED_USER = /(%3A(?:%2F%2F|\/\/))(?:(?!%2F|%3F|%23|%26)[^\s&/?#])*%40/gi;

const WEB_SCHEME_AT_END = /(?:https?|ftp|wss?|file)$/i;

/** Drops the user and the password of each URL in a path or in prose. */
function withoutInnerUsers(text: string): string {
  const afterScheme = (url: string, index: number, parts: readonly string[]) => {
    if (index === 0) return url;
    const found = authorityFrom(url, 0, false);
    return withoutUser(url, WEB_SCHEME_AT_END.test(parts[index - 1]) ? found : pastFalseHost(url, found));
  };
  return text
    .split("://")
    .map(afterScheme)
    .join("://")
    .replace(/(?<=[\s"])[^\s"]+/g, (word) => withoutUser(word, findAuthority(word, false)))
    .replace(ESCAPED_USER, "$1");
}

/** The value of a parameter that holds a password, as the URLs of databases have: `?password=`, `;PWD=`, `&sslpassword=`. */
const PASSWORD_VALUE =
  /([?&#][\w.-]*(?:password|passwd|pwd)=)[^&\s"]+|(;[\w.-]*(?:password|passwd|pwd)=)[^;\s"]+/gi;

/** `url` without any user or password, and otherwise as it is. */
export function withoutSecrets(url: string): string {
  const text = withoutUsers(url);
  return text.includes("=") ? text.replace(PASSWORD_VALUE, "$1$2") : text;
}

function withoutUsers(text: string): string {
  if (!text.includes("@") && !text.includes("%40")) return text;
  const found = findAuthority(text, true);
  const { end = 0 } = found ?? {};
  // In a list, the next URL's scheme passes for the end of this one's host.
  const rest = end > 0 && text.startsWith("://", end - 1) ? end - 1 : end;
  return withoutUser(text.slice(0, rest), found) + withoutInnerUsers(text.slice(rest));
}

/** A run of escaped characters beyond ASCII, each well-formed by table 3-7 of the Unicode Standard. */
const ESCAPED_LETTERS =
  /(?:%(?:c[2-9a-f]|d[\da-f]|(?:e0%[ab]|ed%[89]|e[1-9a-cef]%[89ab]|(?:f0%[9ab]|f[1-3]%[89ab]|f4%8)[\da-f]%[89ab])[\da-f])%[89ab][\da-f]){1,256}/gi;

/** What has no glyph of its own, though it is not blank: private use, layout controls and noncharacters. */
const UNDRAWN = /[\ue000-\uf8ff\ufdd0-\ufdef\ufff0-\uffff\u{13430}-\u{1343f}\u{f0000}-\u{10ffff}]/u;
const FIRST_UNDRAWN = 0xe000;

/** Whether the character at `offset` would be unseen, or would take in a separator after it. */
function staysEscaped(letters: string, offset: number): boolean {
  const codePoint = codePointAt(letters, offset);
  if (isBlankCodePoint(codePoint)) return true;
  if (codePoint < FIRST_UNDRAWN && standsAlone(letters, offset)) return false;
  const letter = letters.slice(offset, offset + unitsIn(codePoint));
  return UNDRAWN.test(letter) || wouldJoin(letter, "/");
}

/** Decodes what an address bar does. A mark stays escaped where it would cling to a separator or to another escape. */
function decodeLetters(path: string): string {
  let decodedUntil = -1;
  return path.replace(ESCAPED_LETTERS, (run, runStart: number) => {
    const letters = decodeURIComponent(run);
    let shown = "";
    let copied = 0;
    for (let offset = 0, start = runStart; offset < letters.length; ) {
      const codePoint = codePointAt(letters, offset);
      const next = offset + unitsIn(codePoint);
      const end = start + "%00".length * utf8Size(codePoint);
      const clings =
        start !== decodedUntil &&
        wouldJoin("/", letters.slice(offset, next)) &&
        /^%|[/?#&=]$/.test(path.slice(Math.max(0, start - 3), start));
      if (clings || staysEscaped(letters, offset)) {
        shown += letters.slice(copied, offset) + path.slice(start, end);
        copied = next;
      } else decodedUntil = end;
      offset = next;
      start = end;
    }
    return shown + letters.slice(copied);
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
