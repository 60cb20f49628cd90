// Shortens a URL, and never hides the end of its host.

import { toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { type Boundary, preferredCuts } from "../cut/boundary.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { longestEnd, type ShortenOptions, toShortening } from "./shorten.ts";

/** The web's scheme or another, then the user, the password and the host. After five schemes browsers take any slashes. */
const AUTHORITY = /^(?:(https?:[\\/]*)|((?:ftp|wss?):[\\/]*|(?:[a-z][a-z\d+.:-]*:)?\/\/))?([^\\/?#]*)/i;

/** What is taken for a host with no scheme before it: a name with a dot, or with a port, but not `mailto:…`. */
const BARE_HOST =
  /^(?![a-z][a-z\d+-]*:)[^\s.。．｡]+[.。．｡]\S+$|^(?:[\w-]+:\d+|\[[\da-f:]+\](?::\d+)?|localhost)$/i;

/** One escaped character, in all its bytes of UTF-8, or else one code unit. */
const CHARACTER = /%[c-f][\da-f](?:%[89ab][\da-f]){1,3}|%[\da-f]{2}|./gis;

const characters: Boundary = { segment: (text) => text.matchAll(CHARACTER) };

const labels: Boundary = {
  *segment(host) {
    for (const { index } of host.matchAll(/[.。．｡](?!:)/g)) yield { index: index + 1 };
  },
};

/** Drops what browsers pass over, lest it hide the host: blanks around a URL, and tabs and line breaks in its scheme. */
function withoutBlanks(url: string): string {
  const end = url.trimEnd().length;
  return url
    .slice(0, end && new ClusterBoundaries(url).after(end - 1))
    .replace(/^[^!-\uffff]+/, "")
    .trimStart()
    .replace(/^[a-z\t\n\r]+:[\\/\t\n\r]*/i, (scheme) => scheme.replace(/\s/g, ""));
}

/** What may be shown of a URL: `scheme` is empty for the web's, and `path` is all after the host. `undefined` with no host. */
function splitUrl(url: string): { scheme: string; host: string; path: string } | undefined {
  const text = withoutBlanks(url);
  const [{ length }, webScheme, scheme = "", authority] = AUTHORITY.exec(text) as RegExpExecArray;
  if (authority === "" || !(webScheme || scheme || BARE_HOST.test(authority))) return undefined;
  // A mark that clings to the `/` or `@` at either side is no part of the host.
  const clusters = new ClusterBoundaries(text);
  const start = clusters.after(length - authority.length + authority.lastIndexOf("@"));
  const end = clusters.before(length + 1);
  return start < end ? { scheme, host: text.slice(start, end), path: text.slice(end) } : undefined;
}

/** Cuts the end of `url`. `undefined` if its first `kept` code units would not remain. */
function cutEnd(url: string, kept: number, bounds: Bounds, style: CutStyle): string | undefined {
  const plan = planCut(url, bounds, { ...style, boundary: characters });
  return plan && plan.head < kept ? undefined : writeCut(url, plan);
}

function cutHost(host: string, hasPath: boolean, bounds: Bounds, style: CutStyle): string {
  const { ellipsis } = style;
  const end = longestEnd(ellipsis, host, [...preferredCuts(host, labels)], bounds);
  if (!end)
    return writeCut(host, planCut(host, bounds, { ...style, position: "start", boundary: characters }));
  // The path stays out even if it has room, or `…com/bank.com` could be shown.
  return hasPath && isWithin(end + ellipsis, bounds) ? end + ellipsis : end;
}

/**
 * Shortens a URL to show it. One that is too long loses `http://` or `https://` and any user and password, then its
 * end, never inside the `%XX` escapes of one character. The end of the host, with its port, always shows: with no room
 * the host loses whole labels from its start, and only then letters. That is no defence against look-alike hosts.
 * Text with no host is cut at its end.
 *
 * @throws `TypeError` for an unknown option.
 *
 * @example
 * shortenUrl("https://example.com/blog/hello-world", 20); // => "example.com/blog/he…"
 * shortenUrl("https://bank.com.evil.example", 13); // => "…evil.example"
 *
 * @group Cut and lay out
 */
export function shortenUrl(url: TextLike, limit: Limit, options?: ShortenOptions): string {
  const text = toText(url, "url");
  const [bounds, style] = toShortening(limit, options);
  if (isWithin(text, bounds)) return text;

  const parts = splitUrl(text);
  if (!parts) {
    const [first] = text.matchAll(CHARACTER);
    return cutEnd(text, first?.[0].length ?? 0, bounds, style) ?? style.ellipsis;
  }

  const { scheme, host, path } = parts;
  const keeping = (site: string) =>
    cutEnd(site + path, site.length, bounds, style) ?? (isWithin(site, bounds) ? site : undefined);
  return (
    (scheme ? keeping(scheme + host) : undefined) ??
    keeping(host) ??
    cutHost(host, path.length > 1, bounds, style)
  );
}
