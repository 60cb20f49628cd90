// Shortens an e-mail address, and keeps its domain as long as it can.

import { toText } from "../arguments.ts";
import { ClusterBoundaries, wouldJoin } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { planAround, planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle } from "../cut/style.ts";
import { type Bounds, isWithin, type Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { closed, shortenBalanced } from "./balance.ts";
import { type ShortenOptions, toShortening } from "./shorten.ts";

/** Cuts `text` to fit beside `marker`: the ellipsis, and what must stay with it. `undefined` if none of it would remain. */
function cutBeside(text: string, marker: string, bounds: Bounds, style: CutStyle): string | undefined {
  if (text === "" || !isWithin(marker, bounds)) return undefined;
  const plan = planAround(text, bounds, style, marker);
  return plan.head > 0 || plan.tail < text.length ? writeCut(text, plan) : undefined;
}

function cutAddress(text: string, bounds: Bounds, style: CutStyle): string {
  const at = text.lastIndexOf("@");
  const clusters = new ClusterBoundaries(text);
  if (at < 1 || !clusters.has(at) || !clusters.has(at + 1))
    return writeCut(text, planCut(text, bounds, style));

  const { ellipsis } = style;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  const withWholeDomain = cutBeside(local, `${ellipsis}@${domain}`, bounds, style);
  if (withWholeDomain) return withWholeDomain;

  const atStart: CutStyle = { ...style, position: "start" };
  /** What has room of the domain after `shown`. */
  const domainAfter = (shown: string) => {
    const marker = `${shown}@${ellipsis}`;
    return cutBeside(domain, marker, bounds, atStart)?.slice(marker.length) ?? "";
  };
  const first = closed(local.slice(0, clusterEnd(local, 0)), style);
  const stub = (wouldJoin(first, ellipsis) ? "" : first) + ellipsis;
  const whole = closed(local, style);
  const [afterStub, afterWhole] = [stub, whole].map(domainAfter);
  // A local part that takes no more room than its stub stays whole.
  const [shown, end] = afterWhole.length >= afterStub.length ? [whole, afterWhole] : [stub, afterStub];
  return end ? `${shown}@${ellipsis}${end}` : writeCut(text, planCut(text, bounds, atStart));
}

/**
 * Shortens an e-mail address to show it: cuts the end of the local part, down to one cluster, and then the start of the
 * domain. With no room for both parts it keeps the end of the domain. Text with no `@` is cut at its end.
 *
 * @example
 * shortenEmail("mira.holt.work@example.com", 20); // => "mira.ho…@example.com"
 * shortenEmail("mira@research.example.com", 15); // => "m…@…example.com"
 *
 * @group Cut and lay out
 */
export function shortenEmail(address: TextLike, limit: Limit, options?: ShortenOptions): string {
  const text = toText(address, "address");
  const [bounds, style] = toShortening(limit, options);
  if (isWithin(text, bounds)) return text;
  return shortenBalanced(text, bounds, style, (room) => cutAddress(text, room, style));
}
