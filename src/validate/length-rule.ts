// A reusable check of a text's length.

import { refuse, toAmount, toChoice, toFlag, toOptions } from "../arguments.ts";
import { skipClusters } from "../cluster/clusters.ts";
import { countClusters } from "../cluster/count.ts";
import { isBlank } from "../data/blank.ts";
import { isWellFormed } from "../data/well-formed.ts";
import { IMPLIED_CAPS } from "../limit/caps.ts";
import { assess, textOf } from "./assess.ts";
import {
  capsAmong,
  type Demand,
  isFarOver,
  meets,
  TERMS,
  type Terms,
  toDemands,
  toMeasures,
} from "./demands.ts";
import type {
  Inferring,
  LengthResult,
  LengthRule,
  LengthRuleOptions,
  NamedIn,
  Uninferred,
} from "./length-rule-types.ts";
import { longestClusterOver } from "./long-clusters.ts";
import { defaultMessage, type Finding, toIssue } from "./messages.ts";

const OPTION_KEYS = [
  "min",
  "max",
  "measures",
  "maxClusterCodePoints",
  "optional",
  "allowBlank",
  "allowIllFormed",
  "newline",
  "message",
];

const limitIn = (demands: readonly Demand[], unit: string) =>
  demands.find((demand) => demand.unit === unit)?.limit;

/** Reads at most a few times `count` clusters. */
function hasMoreClusters(text: string, count: number): boolean {
  const length = text.length;
  if (length <= count || count < 1) return length > count;
  // Counting all is faster for each character than stopping early.
  return length < 2 * count ? countClusters(text) > count : skipClusters(text, 0, count) < length;
}

/**
 * A rule for a text's length, to use in a form, a schema and a server alike. It also refuses what a count of graphemes
 * would let through: a flood of marks on one letter, and lone surrogates. A rule reports any value, and throws only
 * if a function that it was given throws or gives no size.
 *
 * @typeParam Measure The keys of `measures`.
 * @typeParam Given The type of `options` as they were written, which tells what `min` and `max` name.
 * @throws `TypeError` for a measure named as a unit or an option, and `RangeError` if `min` is above `max`.
 *
 * @example
 * const post = lengthRule({ min: 1, max: { graphemes: 300, bytes: 3000 } });
 * post.test("Kia ora 👋🏽"); // => true
 * post.check("👋🏽").remaining; // => { graphemes: 299, bytes: 2992 }
 * post.check("").issues[0].code; // => "too_short"
 *
 * const lines = (text: string) => text.split("\n").length;
 * const address = lengthRule({ max: { lines: 4, bytes: 200 }, measures: { lines } });
 * address.check("1 Queen St\nAuckland").remaining; // => { lines: 2, bytes: 181 }
 *
 * @group Validate
 */
export function lengthRule<Measure extends string = never, Given = unknown>(
  options: LengthRuleOptions<Measure> | Inferring<Given>,
): LengthRule<Uninferred<Measure>, NamedIn<Given, "max", Measure>, NamedIn<Given, "min", Measure>>;
export function lengthRule(options: LengthRuleOptions<string>): LengthRule {
  if (options === undefined) refuse(TypeError, "options", "an object", options);
  const {
    min,
    max,
    message,
    measures: givenMeasures = {},
    maxClusterCodePoints = 32,
    newline,
  } = toOptions(options, "options", OPTION_KEYS);
  const allowsIllFormed = toFlag(options.allowIllFormed, "allowIllFormed");
  const measures = toMeasures(givenMeasures, OPTION_KEYS, allowsIllFormed);
  const minima = toDemands(min, "min", measures);
  const maxima = toDemands(max, "max", measures);
  const clusterLimit = toAmount(maxClusterCodePoints, "maxClusterCodePoints", 1);
  const allowsBlank = toFlag(options.allowBlank, "allowBlank", true);
  const isOptional = toFlag(options.optional, "optional");
  const usesCrlf = newline !== undefined && toChoice(newline, "newline", ["crlf"]) === "crlf";
  if (message !== undefined && typeof message !== "string" && typeof message !== "function") {
    refuse(TypeError, "message", "a string or a function", message);
  }
  for (const { unit, limit } of minima) {
    const most = limitIn(maxima, unit) ?? limit;
    if (limit > most) refuse(RangeError, `min.${unit}`, `at most max.${unit}, ${most}`, limit);
  }

  const fewestClusters = limitIn(minima, "graphemes") ?? 0;
  const mostClusters = limitIn(maxima, "graphemes") ?? Infinity;
  // A code point is at most two code units.
  const mostCodeUnits = mostClusters && 2 * clusterLimit * mostClusters;
  const asSubmitted = (text: string) => (usesCrlf ? text.replace(/\r\n?|\n/g, "\r\n") : text);

  const demands = [...maxima, ...minima];
  // All but graphemes. Measures come last, so that they see only what the units accept.
  const others = demands
    .filter(({ unit }) => unit !== "graphemes")
    .sort((one, other) => Number(one.isMeasure) - Number(other.isMeasure));
  const terms: Terms = {
    minima,
    maxima,
    demands,
    clusterLimit,
    allowsBlank,
    allowsIllFormed,
    isOptional,
    message,
    asSubmitted,
  };

  function passes(value: unknown, withMin: boolean): boolean {
    const given = textOf(value);
    if (given === undefined) return false;
    // CRLF takes nothing away and adds no cluster, so a huge text is refused before it is copied, or even read.
    if (given.length > mostCodeUnits) return false;
    for (const demand of others) if (!demand.isMin && isFarOver(given, demand)) return false;
    if (hasMoreClusters(given, mostClusters)) return false;
    if (withMin && (!hasMoreClusters(given, fewestClusters - 1) || (!allowsBlank && isBlank(given))))
      return false;
    const text = asSubmitted(given);
    if ((!allowsIllFormed && !isWellFormed(text)) || longestClusterOver(text, clusterLimit) > 0) return false;
    for (const demand of others) if ((withMin || !demand.isMin) && !meets(text, demand)) return false;
    return true;
  }

  function check(value: unknown): LengthResult {
    const text = textOf(value);
    const { sizes, findings } = assess(text ?? "", terms);
    const used: Record<string, number> = {};
    const remaining: Record<string, number> = {};
    for (let index = 0; index < demands.length; index++) {
      const { unit, limit, isMin } = demands[index];
      if (!isMin) remaining[unit] = limit - sizes[index];
      if (!isMin || !(unit in remaining)) used[unit] = sizes[index];
    }
    if (text !== undefined && findings.length === 0) return { ok: true, used, remaining, issues: [] };

    // An empty text is better told of the minimum, if there is one.
    const showsNothing = !allowsBlank && (text ? isBlank(text) : minima.every(({ limit }) => limit === 0));
    const reported: readonly Finding[] = text === undefined ? [{ code: "not_text" }] : findings;
    const issues = reported.map((finding) =>
      toIssue(finding, defaultMessage(finding, value, showsNothing), message),
    );
    return { ok: false, used, remaining, issues };
  }

  const test = (value: unknown) => passes(value, !(isOptional && textOf(value) === ""));
  const limit = (text: string) => passes(text, false);
  const caps = capsAmong(maxima);
  if (caps.length > 0) IMPLIED_CAPS.set(limit, { caps, rule: maxima[0].rule });
  const validate = (value: unknown) =>
    test(value) ? { value: textOf(value) as string } : { issues: check(value).issues };
  const rule = {
    test,
    check,
    limit,
    "~standard": { version: 1 as const, vendor: "grapheme-string", validate },
  };
  // Not enumerable, so that a copy is no rule: a field would go by the terms, and ignore what the copy changed.
  return Object.freeze(Object.defineProperty(rule, TERMS, { value: terms }));
}
