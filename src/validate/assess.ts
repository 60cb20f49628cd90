// Measures a whole text by a rule's terms, for `check` and for a counter.

import { isBranded } from "../arguments.ts";
import { isBlank } from "../data/blank.ts";
import { isWellFormed } from "../data/well-formed.ts";
import { isSurelyWithin, type Terms } from "./demands.ts";
import { longestClusterOver } from "./long-clusters.ts";
import type { Finding } from "./messages.ts";

export interface Assessment {
  /** The size for each of the terms' `demands`. */
  readonly sizes: readonly number[];
  readonly findings: readonly Finding[];
}

/** The text of a string or a `GraphemeString`. Any other value has none. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  return isBranded(value) ? value.text : undefined;
}

/**
 * A counter needs no size in bytes while there is surely room for its `letters` too. Given those, such a size is left at 0.
 */
export function assess(given: string, terms: Terms, letters?: number): Assessment {
  const { demands, clusterLimit } = terms;
  const text = terms.asSubmitted(given);
  const isExcused = terms.isOptional && text === "";
  const countsAsEmpty = !terms.allowsBlank && !isExcused && isBlank(text);
  const sizes = new Array<number>(demands.length);
  const findings: Finding[] = [];
  let clusters = 1;
  for (let index = 0; index < demands.length; index++) {
    const demand = demands[index];
    const { unit, limit, size, isMin } = demand;
    const isSpared =
      unit === "bytes" && letters !== undefined && isSurelyWithin(text.length + letters, demand);
    // `min` and `max` often name the same unit.
    let first = 0;
    while (demands[first].size !== size) first++;
    const found = first < index ? sizes[first] : isSpared ? 0 : size(text);
    sizes[index] = found;
    if (unit === "graphemes") clusters = found;
    const actual = isMin && countsAsEmpty ? 0 : found;
    if (isMin ? actual < limit && !isExcused : actual > limit)
      findings.push({ code: isMin ? "too_short" : "too_long", unit, limit, actual });
  }
  if (countsAsEmpty && !terms.minima.some(({ limit }) => limit > 0))
    findings.push({ code: "too_short", unit: "graphemes", limit: 1, actual: 0 });

  // No cluster is longer than what is left when each of the others has one code unit.
  const longest = text.length - (clusters - 1) > clusterLimit ? longestClusterOver(text, clusterLimit) : 0;
  if (longest > 0)
    findings.push({ code: "cluster_too_long", unit: "codePoints", limit: clusterLimit, actual: longest });
  if (!terms.allowsIllFormed && !isWellFormed(text)) findings.push({ code: "ill_formed" });
  return { sizes, findings };
}
