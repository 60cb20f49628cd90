// Finds the host of a URL where the URL Standard's parser does. That parser itself will not do: it gives no offsets,
// rewrites what it reads, refuses text that must still be shown, and is not on every engine.

import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";

/** What may be shown of a URL. Any user and password are in no part. */
export interface UrlParts {
  /** With its slashes. Empty for `http` and `https`. */
  readonly scheme: string;
  /** With its port. Empty only if a user was dropped. */
  readonly host: string;
  /** All that follows the host. */
  readonly path: string;
}

/** What stands before a host of the web, which `\` ends as `/` does. */
const WEB_START = new RegExp(
  [
    // After five schemes, browsers take any number of slashes.
    /^(?:https?|ftp|wss?):[\\/]*/.source,
    // A scheme may hold another, as in `blob:https://`.
    /^(?:[a-z][a-z\d+.:-]*:)?(?:https?|ftp|wss?|file):[\\/]{2}/.source,
    // With no scheme, it has that of its page.
    /^[\\/]{2,}/.source,
  ].join("|"),
  "i",
);

const OTHER_START = /^[a-z][a-z\d+.:-]*:\/\//i;

/** What is taken for a host with no scheme before it: a name with a dot, or with a port, but not `mailto:…`. */
const BARE_HOST =
  /^(?![a-z][a-z\d+-]*:)[^\s.。．｡]+[.。．｡]\S+$|^(?:[\w-]+:\d+|\[[\da-f:]+\](?::\d+)?|localhost)$/i;

/** `user:password@` with no scheme before it, unlike `Note: ask me@…`. */
const BARE_CREDENTIALS = /^[^\s:/?#]*:(?!\s)[^/?#]*@/;

/** Schemes that take no slashes, and so could pass for a user. `sip:` and its like count only with no password after them. */
const SLASHLESS_SCHEME =
  /^(?:about|data|javascript|mailto|news|sms|tel|urn|vbscript):|^(?:acct|im|sips?|xmpp):[^:@]*@/i;

/** A colon that no port follows. The URL is not valid, and most likely has a `/`, `?` or `#` in its password. */
const BAD_PORT = /^[^:[]*:[\d\t\n\r]*[^\d\t\n\r]/;

/** Drops what browsers pass over, lest it hide the host: blanks around a URL, and tabs and line breaks in its scheme. */
function withoutBlanks(url: string): string {
  let end = url.length;
  while (end > 0 && /[\0-\x20\s]/.test(url[end - 1])) end--;
  return url
    .slice(0, new ClusterBoundaries(url).ceil(end))
    .replace(/^[\0-\x20\s]+/, "")
    .replace(/^(?:[a-z][a-z\d+.:\t\n\r-]*:)?[\\/\t\n\r]*/i, (scheme) => scheme.replace(/\s/g, ""));
}

/** The offset of the first of `stops` from `start` on, or the length. */
function endOf(text: string, start: number, stops: RegExp): number {
  const length = text.slice(start).search(stops);
  return length < 0 ? text.length : start + length;
}

/** The range of the user, the password and the host. */
function authorityOf(text: string): [start: number, end: number] | undefined {
  const web = WEB_START.exec(text);
  const stops = web ? /[\\/?#]/ : /[/?#]/;
  const start = (web ?? OTHER_START.exec(text))?.[0].length;
  if (start !== undefined) {
    const end = endOf(text, start, stops);
    const at = text.indexOf("@", end);
    const host = text.slice(Math.max(start, text.lastIndexOf("@", end) + 1), end);
    return [start, at >= 0 && BAD_PORT.test(host) ? endOf(text, at, stops) : end];
  }
  // Typed into a browser, this would be a host of the web.
  const end = endOf(text, 0, /[\\/?#]/);
  if (BARE_HOST.test(text.slice(0, end))) return [0, end];
  return BARE_CREDENTIALS.test(text) && !SLASHLESS_SCHEME.test(text) ? [0, endOf(text, 0, stops)] : undefined;
}

/** `undefined` if it has neither a host nor a user. */
export function splitUrl(url: string): UrlParts | undefined {
  const text = withoutBlanks(url);
  const [start, end] = authorityOf(text) ?? [0, 0];
  if (start === end) return undefined;
  // A mark that clings to the `/` or `@` at either side is no part of the host.
  const clusters = new ClusterBoundaries(text);
  const hostStart = clusters.ceil(Math.max(start, text.lastIndexOf("@", end - 1) + 1));
  const hostEnd = Math.max(hostStart, clusters.floor(end));
  return {
    scheme: /^https?:/i.test(text) ? "" : text.slice(0, start),
    // Tabs and line breaks could push the host out of sight. Beside ASCII alone can they go and join no cluster.
    host: text.slice(hostStart, hostEnd).replace(/(?<=^|[!-~])[\t\n\r]+(?=[!-~]|$)/g, ""),
    path: text.slice(hostEnd),
  };
}
