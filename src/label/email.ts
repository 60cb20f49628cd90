// Shortens an e-mail address, and keeps its domain as long as it can.

import { toText } from "../arguments.ts";
import { ClusterBoundaries } from "../cluster/cluster-boundaries.ts";
import { clusterEnd } from "../cluster/clusters.ts";
import { planCut, writeCut } from "../cut/plan.ts";
import type { CutStyle } from "../cut/style.ts";
import { isWithin, type Limit } from "../limit/limit.ts";
import type { TextLike } from "../text-like.ts";
import { cutBeside, type ShortenOptions, toShortening } from "./shorten.ts";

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
  const stub = local.slice(0, clusterEnd(local, 0)) + ellipsis;
  const [afterStub, afterLocal] = [stub, local].map(domainAfter);
  // A local part that takes no more room than its stub stays whole.
  const [shown, end] = afterLocal.length >= afterStub.length ? [local, afterLocal] : [stub, afterStub];
  return end ? `${shown}@${ellipsis}${end}` : writeCut(text, planCut(text, bounds, atStart));
}
