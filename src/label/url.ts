// Shortens a URL, and never hides the end of its host.

import { toChoice, toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { type Boundary, localBoundary, preferredCuts } from "../cut/boundary.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit, toBounds } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { balanced, closed, shortenBalanced } from "./balance.ts";
import { cutShownName } from "./file-name.ts";
import { longestEnd, type ShortenOptions, separatorsOf, toShortening } from "./shorten.ts";
import { splitUrl, withoutSecrets } from "./url-parts.ts";

/**
 * Where a URL is cut, and what marks the cut.
 *
 * @example
 * const options: ShortenUrlOptions = { position: "middle" };
 * shortenUrl("https://example.com/app/pages/cart.css?v=2", 25, options); // => "example.com/…/cart.css"
 *
 * @group Types
 */
export interface ShortenUrlOptions extends ShortenOptions {
  /**
   * `"middle"` keeps the host and the last name. It drops the query and the fragment, then folders from the first on,
   * then the middle of the name. With no room for that it acts as `"end"`, the default.
   */
  readonly position?: "end" | "middle" | undefined;
}

const KEYS = ["ellipsis", "balanceBidi", "position"];
const POSITIONS = ["end", "middle"];

/** Matches inside an escape, and between the escapes that are the bytes of one character. */
const INSIDE_CHARACTER =
  /(?<=%)[\da-f]{2}|(?<=%[\da-f])[\da-f]|(?<=%[c-f][\da-f](?:%[89ab][\da-f]){0,2})%[89ab][\da-f]/iy;

const characters = /* @__PURE__ */ localBoundary((text, offset) => {
  INSIDE_CHARACTER.lastIndex = offset;
  return !INSIDE_CHARACTER.test(text);
});

const labels: Boundary = {
  *segment(host) {
    for (const { index } of host.matchAll(/[.。．｡](?!:)/g)) yield { index: index + 1 };
  },
};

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
  const marked = closed(end, style) + ellipsis;
  return hasPath && !wouldJoin(end, ellipsis) && isWithin(marked, bounds) ? marked : end;
}

function cutWithoutHost(text: string, bounds: Bounds, style: CutStyle): string {
  const [firstEnd = text.length] = preferredCuts(text, characters);
  return cutEnd(text, firstEnd, bounds, style) ?? style.ellipsis;
}

/** The route of a path: what stands before its query and its fragment. */
function withoutQuery(path: string): string {
  return path.slice(0, new ClusterBoundaries(path).floor(path.search(/[?#]|$/)));
}

/** The runs of `/` that a name follows. A folder's path may end in one, which goes with its name. */
const slashesOf = (route: string) => separatorsOf(route, /\/+/g).filter(({ end }) => end < route.length);

/** `site`, and the route with as few of its first folders left out as need be. */
function dropFolders(site: string, route: string, bounds: Bounds, style: CutStyle): string | undefined {
  const { ellipsis } = style;
  if (isWithin(site + route, bounds)) return site + route;
  const [first, ...others] = slashesOf(route);
  const head = closed(site + route.slice(0, first?.end), style);
  // With no ellipsis between them, one separator is enough.
  const starts = others.map(({ start, end }) => (ellipsis ? start : end));
  return longestEnd(head + ellipsis, route, starts, bounds);
}

/** `site`, and the last name of the route, cut in its middle. */
function cutName(site: string, route: string, bounds: Bounds, style: CutStyle): string | undefined {
  const { ellipsis } = style;
  const separators = slashesOf(route);
  const last = separators[separators.length - 1];
  if (!last) return undefined;
  const folders = separators.length > 1 ? `${ellipsis}/` : "";
  const head = closed(site + route.slice(0, separators[0].end), style) + folders;
  const name = route.slice(last.end);
  const room = toBounds((text) => isWithin(head + text, bounds));
  const cut = cutShownName(name, room, { ...style, boundary: characters });

  // With too little room the name loses its ellipsis, or part of an escape, and would pass for another.
  const headEnd = cut.indexOf(ellipsis);
  const tail = cut.slice(headEnd + ellipsis.length);
  const cuts = [...preferredCuts(name, characters), name.length];
  const isSound = cuts.includes(headEnd) && name.endsWith(tail) && cuts.includes(name.length - tail.length);
  return isSound ? head + cut : undefined;
}

/** Keeps one of `sites`, the best first, and the end of the path. `undefined` if there is no room for both. */
function cutMiddle(
  sites: readonly string[],
  path: string,
  bounds: Bounds,
  style: CutStyle,
): string | undefined {
  if (isWithin(sites[0] + path, bounds)) return sites[0] + path;
  const route = withoutQuery(path);
  for (const site of sites) {
    const cut = dropFolders(site, route, bounds, style);
    if (cut !== undefined) return cut;
  }
  return cutName(sites[sites.length - 1], route, bounds, style);
}

function cutUrl(text: string, keepsName: boolean, bounds: Bounds, style: CutStyle): string {
  const { scheme, host, path } = splitUrl(text);
  const sites = scheme && host ? [scheme + host, host] : [scheme + host];
  const middle = keepsName ? cutMiddle(sites, path, bounds, style) : undefined;
  if (middle !== undefined) return middle;
  if (!host) return cutWithoutHost(scheme + path, bounds, style);

  for (const site of sites) {
    const cut =
      cutEnd(site + path, site.length, bounds, style) ?? (isWithin(site, bounds) ? site : undefined);
    if (cut !== undefined) return cut;
  }
  return cutHost(host, path.length > 1, bounds, style);
}

/**
 * Shortens a URL to show it. It never gives a user or a password, even where they would fit. A URL that is still too long
 * loses `http://` or `https://`, and the letters of its path are decoded, but no white space, invisible character or
 * ASCII. Then it loses its end, never inside the `%XX` escapes of one character. The end of the host, with its port, always
 * shows: with no room the host loses whole labels from its start, and only then letters. A look-alike host still looks alike.
 *
 * The host and the password are found as `new URL` finds them, in any scheme. So are those of a URL in brackets or quotes,
 * after `NAME=` or inside another; of one that a `/` in its password spoils; and of `user:password@host`, unless the user is
 * a well-known scheme such as `mailto`. Outside the web's schemes, a host with no dot is taken for part of a password if
 * another `@` follows, as in `postgres://ana:p@ss#word@db`. A parameter whose name ends in `password`, `passwd` or `pwd`
 * loses its value, and every other stays. Text with no host is cut at its end.
 *
 * @example
 * shortenUrl("https://example.com/blog/hello-world", 20); // => "example.com/blog/he…"
 * shortenUrl("postgres://ana:secret@db.example/prod", 40); // => "postgres://db.example/prod"
 * shortenUrl("https://bank.com.evil.example", 13); // => "…evil.example"
 *
 * @group Cut and lay out
 */
export function shortenUrl(url: TextLike, limit: Limit, options?: ShortenUrlOptions): string {
  const given = toText(url, "url");
  const [bounds, style] = toShortening(limit, options, KEYS);
  const keepsName = toChoice(options?.position, "position", POSITIONS) === "middle";
  const text = withoutSecrets(given);
  const whole = text !== given && style.balanceBidi ? balanced(text) : text;
  if (isWithin(whole, bounds)) return whole;
  return shortenBalanced(text, bounds, style, (room) => cutUrl(text, keepsName, room, style));
}
