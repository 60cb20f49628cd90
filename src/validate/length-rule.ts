// A reusable check of a text's length.

import { describe, isBranded, refuse, toAmount, toChoice, toFlag, toOptions } from "../arguments.ts";
import { clusterEnd, isPlain } from "../cluster/clusters.ts";
import { isWellFormed } from "../data/utf16.ts";
import { type Budget, boundsIn, isWithin, toBounds } from "../limit/limit.ts";
import { type Gauge, sizeOf, sumCodePoints, toGauge, UNITS, type Unit } from "../measure/units.ts";
import type { LengthIssue, LengthResult, LengthRule, LengthRuleOptions } from "./length-rule-types.ts";

type Finding = Omit<LengthIssue, "message">;

/** One unit of `min` or `max`. */
interface Demand {
  readonly unit: Unit;
  readonly limit: number;
  readonly gauge: Gauge;
}

const OPTION_KEYS = ["min", "max", "maxClusterCodePoints", "allowIllFormed", "newline", "message"];

const NOUNS: Record<Unit, string> = {
  graphemes: "character",
  codePoints: "code point",
  codeUnits: "code unit",
  bytes: "byte",
  width: "column",
};

function defaultMessage({ code, unit = "graphemes", limit, actual }: Finding, value: unknown): string {
  const amount = `${limit} ${NOUNS[unit]}${limit === 1 ? "" : "s"}`;
  if (code === "too_long") return `Must be at most ${amount} (now ${actual})`;
  if (code === "too_short") return `Must be at least ${amount} (now ${actual})`;
  if (code === "cluster_too_long") return `A character must be at most ${amount} (one has ${actual})`;
  return code === "ill_formed"
    ? "Must not hold half a surrogate pair"
    : `Must be text; got ${describe(value)}`;
}

function toDemands(value: number | Budget | undefined, name: string): Demand[] {
  if (value === undefined) return [];
  if (typeof value === "function") refuse(TypeError, name, "a number or a budget", value);
  toBounds(value, undefined, name);
  const budget = typeof value === "number" ? { graphemes: value } : value;
  const gauge = toGauge(budget);
  const named = UNITS.filter((unit) => budget[unit] !== undefined);
  return named.map((unit) => ({ unit, limit: budget[unit] as number, gauge }));
}

/** The code points of the longest cluster, if that is over `most`; otherwise 0. */
function longestClusterOver(text: string, most: number): number {
  if (text.length <= most || isPlain(text)) return 0;
  let longest = most;
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    if (end - start > longest) longest = Math.max(longest, sumCodePoints(text.slice(start, end), false));
    start = end;
  }
  return longest > most ? longest : 0;
}

/**
 * A rule for a text's length, to use in a form, a schema and a server alike. It also refuses what a count of graphemes
 * would let through: a flood of marks on one letter, and lone surrogates. A rule reports any value, and never throws.
 *
 * @throws `TypeError` for an unknown option, and `RangeError` if `min` is above `max`.
 *
 * @example
 * const post = lengthRule({ min: 1, max: { graphemes: 300, bytes: 3000 } });
 * post.test("Kia ora 👋🏽"); // => true
 * post.check("👋🏽").remaining; // => { graphemes: 299, bytes: 2992 }
 * post.check("").issues[0].code; // => "too_short"
 *
 * @group Validate
 */
export function lengthRule(options: LengthRuleOptions): LengthRule {
  if (options === undefined) refuse(TypeError, "options", "an object", options);
  const {
    min,
    max,
    message,
    maxClusterCodePoints = 32,
    allowIllFormed,
    newline,
  } = toOptions(options, "options", OPTION_KEYS);
  const minima = toDemands(min, "min");
  const maxima = toDemands(max, "max");
  const clusterLimit = toAmount(maxClusterCodePoints, "maxClusterCodePoints", 1);
  const allowsIllFormed = toFlag(allowIllFormed, "allowIllFormed");
  const usesCrlf = newline !== undefined && toChoice(newline, "newline", ["crlf"]) === "crlf";
  if (message !== undefined && typeof message !== "string" && typeof message !== "function") {
    refuse(TypeError, "message", "a string or a function", message);
  }
  for (const { unit, limit } of minima) {
    const most = maxima.find((demand) => demand.unit === unit)?.limit ?? limit;
    if (limit > most) refuse(RangeError, `min.${unit}`, `at most max.${unit}, ${most}`, limit);
  }

  const upper = toBounds(max ?? Infinity, undefined, "max");
  const tooShort = minima
    .filter(({ limit }) => limit > 0)
    .map(({ unit, limit, gauge }) => boundsIn(unit, limit - 1, gauge));
  const read = (value: unknown) => (isBranded(value) ? value.text : value);
  const asSubmitted = (text: string) => (usesCrlf ? text.replace(/\r\n?|\n/g, "\r\n") : text);

  function test(value: unknown): boolean {
    const given = read(value);
    if (typeof given !== "string") return false;
    // CRLF only adds, so a huge text can be refused before it is copied.
    if (usesCrlf && !isWithin(given, { ...upper, accepts: undefined })) return false;
    const text = asSubmitted(given);
    return (
      isWithin(text, upper) &&
      !tooShort.some((bounds) => isWithin(text, bounds)) &&
      (allowsIllFormed || isWellFormed(text)) &&
      longestClusterOver(text, clusterLimit) === 0
    );
  }

  function check(value: unknown): LengthResult {
    const given = read(value);
    const text = typeof given === "string" ? asSubmitted(given) : "";
    const used: Partial<Record<Unit, number>> = {};
    const remaining: Partial<Record<Unit, number>> = {};
    const findings: Finding[] = [];
    for (const { unit, limit, gauge } of maxima) {
      const actual = sizeOf(text, unit, gauge);
      used[unit] = actual;
      remaining[unit] = limit - actual;
      if (actual > limit) findings.push({ code: "too_long", unit, limit, actual });
    }
    for (const { unit, limit, gauge } of minima) {
      const actual = sizeOf(text, unit, gauge);
      used[unit] ??= actual;
      if (actual < limit) findings.push({ code: "too_short", unit, limit, actual });
    }
    const longest = longestClusterOver(text, clusterLimit);
    if (longest > 0)
      findings.push({ code: "cluster_too_long", unit: "codePoints", limit: clusterLimit, actual: longest });
    if (!allowsIllFormed && !isWellFormed(text)) findings.push({ code: "ill_formed" });

    const reported: Finding[] = typeof given === "string" ? findings : [{ code: "not_text" }];
    const issues = reported.map((finding) => {
      const issue = { ...finding, message: defaultMessage(finding, value) };
      return {
        ...issue,
        message: typeof message === "function" ? message(issue) : (message ?? issue.message),
      };
    });
    return { ok: issues.length === 0, used, remaining, issues };
  }

  const validate = (value: unknown) =>
    test(value) ? { value: read(value) as string } : { issues: check(value).issues };
  return Object.freeze({
    test,
    check,
    "~standard": { version: 1 as const, vendor: "grapheme-string", validate },
  });
}
