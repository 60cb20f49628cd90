// Finds a URL's authority (its user, password and host) where the URL Standard's parser does. That parser itself will not
// do: it gives no offsets, rewrites what it reads, refuses text that must still be shown, and is not on every engine.

/** The user and the password lie from `start` to `hostStart`, and the host with its port from there to `end`. */
export interface Authority {
  readonly start: number;
  readonly hostStart: number;
  readonly end: number;
}

/** What may stand before a URL, one piece at a time: a bracket that opens no IPv6 address, a quote, a bidi control or `NAME=`. */
const WRAPPER =
  /[<({"'`“‘«„「（\u200e\u200f\u202a-\u202e\u2066-\u2068]|\[(?![\da-f:]+\])|(?:export )?[\w.-]+ ?= ?(?![=:@])/iy;

/** What stands before a host of the web, which `\` ends as `/` does. */
const WEB_START = /* @__PURE__ */ anyOf(
  // After five schemes, browsers take any number of slashes.
  /^(?:https?|ftp|wss?):[\\/]*/,
  // A scheme may hold another, as in `blob:https://`.
  /^(?:[a-z][a-z\d+.:-]*:)?(?:https?|ftp|wss?|file):[\\/]{2}/,
  // With no scheme, it has that of its page. A scheme may also have lost its colon.
  /^(?:https?)?[\\/]{2,}/,
);

const OTHER_START = /^[a-z][a-z\d+.:-]*:\/\//i;

/** What is taken for a host with no scheme before it: a name with a dot, or with a port, but not `mailto:…`. */
const BARE_HOST =
  /^(?![a-z][a-z\d+-]*:)[^\s.。．｡]+[.。．｡]\S+$|^(?:[\w-]+:\d+|\[[\da-f:]+\](?::\d+)?|localhost)$/i;

/** The `user:` of `user:password@host` with no scheme before it, unlike `Note: ask me@…` and `jdbc:mysql://`. */
const BARE_USER = /^[^\s":/?#]*:(?!\s|(?:[^/@]*:)?\/\/)/;

/** What could pass for that user. */
const NO_USER = /* @__PURE__ */ anyOf(
  // Schemes that need no slashes, and a drive.
  /^(?:about|data|file|javascript|magnet|mailto|news|sms|tel|urn|vbscript):|^[a-z]:[\\/]/,
  // After these a second colon does start a password.
  /^(?:acct|im|sips?|xmpp):[^:@]*@/,
);

/** It starts with a name that has dots. */
const DOMAIN = /^(?:localhost|[\w\xc0-\uffff-]+\.[\w\xc0-\uffff])/;

/** A host that no path follows, but the prose, the list or the query in which its URL stands. */
const HOST_BEFORE_TEXT = /(?:^|@)(?:localhost|[\w-]+\.[\w.-]+)(?::\d+)?(?=[,;"'>)\]]*\s|",|&\w+=)/;

/** Unlike the `@sha256:0f` of an image. */
const HOST_AFTER_AT = /^@(?:\[|[\w.-]+(?::\d+)?(?![\w.:-]))/;

const LAST_PORT = 0xffff;

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}

/** The offset of the first of `stops` from `start` on, or the length. */
function endOf(text: string, start: number, stops: RegExp): number {
  const length = text.slice(start).search(stops);
  return length < 0 ? text.length : start + length;
}

/** The authority that holds `offset`: it ends at the next of `stops`, and its host follows its last `@`. */
function authorityAround(text: string, start: number, offset: number, stops: RegExp): Authority {
  const end = endOf(text, offset, stops);
  return { start, hostStart: Math.max(start, text.lastIndexOf("@", end) + 1), end };
}

function isValidHost(host: string): boolean {
  const parts = /^(?:\[[\da-f:.]*\]|[^ :<>[\]^|]+)(?::(\d*))?$/i.exec(host.replace(/[\t\n\r]/g, ""));
  return parts !== null && Number(parts[1] ?? 0) <= LAST_PORT;
}

/**
 * The `@`s past `end` that a password could end at: the `first` of all, and the `last` that neither starts a handle
 * (`/@ana`) nor is in a query's value.
 */
function laterAts(text: string, end: number): { first: number | undefined; last: number | undefined } {
  // Another URL may follow.
  const pieces = text.slice(end, endOf(text, end, /:\/\//)).split("@");
  let first: number | undefined;
  let last: number | undefined;
  for (let index = 1, at = end - 1; index < pieces.length; index++) {
    const before = pieces[index - 1];
    at += before.length + 1;
    const isHandle = before.endsWith("/") && !DOMAIN.test(pieces[index]);
    first ??= at;
    if (!isHandle && !/[?&][\w.-]+=[^=]/.test(before)) last = at;
  }
  return { first, last };
}

/**
 * A `/`, `?` or `#` in a password ends the authority too soon, and leaves no valid host. If only handles and a query's
 * values have a later `@`, a domain before them is the host after all.
 */
function withWholePassword(text: string, short: Authority, stops: RegExp): Authority {
  const { first, last } = laterAts(text, short.end);
  const at = last ?? (DOMAIN.test(text.slice(short.hostStart, short.end)) ? undefined : first);
  return at === undefined ? short : authorityAround(text, short.start, at, stops);
}

/**
 * Such a password may also leave a valid host, as `ana:#pw@db` and `ana:p@ss/word@db` do. A browser would go to that host,
 * so this is only for other schemes, whose drivers often read on to the later `@`. A name with dots is believed.
 */
export function pastFalseHost(text: string, found: Authority): Authority {
  const { start, hostStart, end } = found;
  const host = text.slice(hostStart, end);
  if (!/^[^@]*:/.test(text.slice(start, end)) || host[0] === "[" || DOMAIN.test(host)) return found;
  // In a list, the colon is that of the next URL's scheme.
  if (text.startsWith("://", end - 1)) return found;
  const { last } = laterAts(text.slice(0, endOf(text, end, /[\s"]/)), end);
  return last !== undefined && HOST_AFTER_AT.test(text.slice(last))
    ? authorityAround(text, start, last, /[/?#\s"]/)
    : found;
}

/** The authority after a scheme that ends at `start`. Unless the URL `isAlone`, text that is none of it may follow. */
export function authorityFrom(
  text: string,
  start: number,
  isAlone: boolean,
  stops: RegExp = /[/?#]/,
): Authority {
  const found = authorityAround(text, start, start, stops);
  const host = isAlone ? null : HOST_BEFORE_TEXT.exec(text.slice(start, found.end));
  if (host) {
    const at = start + host.index;
    return { start, hostStart: text[at] === "@" ? at + 1 : at, end: at + host[0].length };
  }
  const isComplete = found.end === start || isValidHost(text.slice(found.hostStart, found.end));
  return isComplete ? found : withWholePassword(text, found, stops);
}

/** With no scheme. Among other text a user needs a password too, or it is an e-mail address. */
function bareAuthority(text: string, start: number, isAlone: boolean): Authority | undefined {
  const url = text.slice(start);
  // Typed into a browser, this would be a host of the web.
  const typed = url.slice(0, endOf(url, 0, /[\\/?#]/));
  const hasUser = BARE_USER.test(url) && !NO_USER.test(url);
  if (BARE_HOST.test(typed) && (hasUser || !typed.includes("@") || (isAlone && typed[0] !== "@")))
    return authorityFrom(text, start, isAlone, /[\\/?#]/);
  if (!hasUser) return undefined;
  let found = authorityFrom(text, start, isAlone);
  if (found.hostStart === start) found = withWholePassword(text, found, /[/?#]/);
  return found.hostStart > start ? pastFalseHost(text, found) : undefined;
}

/** Where the URL starts, after the blanks that browsers pass over and after any wrapper. */
export function urlStart(text: string): number {
  let start = endOf(text, 0, /[^\0-\x20\s]/);
  for (WRAPPER.lastIndex = start; WRAPPER.test(text); ) start = WRAPPER.lastIndex;
  return start;
}

/** The authority of the URL that `text` starts with. `undefined` if it has neither a host nor a user. */
export function findAuthority(text: string, isWhole: boolean): Authority | undefined {
  const from = urlStart(text);
  const isAlone = isWhole && from === endOf(text, 0, /[^\0-\x20\s]/);
  // Browsers pass over tabs and line breaks, which could otherwise hide the scheme.
  const [written] = /^(?:[a-z][a-z\d+.:\t\n\r-]*)?[\\/\t\n\r]*/i.exec(text.slice(from)) as RegExpExecArray;
  const scheme = written.replace(/\s/g, "");
  const web = WEB_START.exec(scheme);
  const length = (web ?? OTHER_START.exec(scheme))?.[0].length;
  if (length === undefined) return bareAuthority(text, from, isAlone);
  let start = from;
  for (let left = length; left > 0; start++) if (!/\s/.test(text[start])) left--;
  return web
    ? authorityFrom(text, start, isAlone, /[\\/?#]/)
    : pastFalseHost(text, authorityFrom(text, start, isAlone));
}
