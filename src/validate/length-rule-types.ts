// What `lengthRule` takes and gives.

import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/units.ts";

/**
 * What a {@link lengthRule} demands.
 *
 * @example
 * const options: LengthRuleOptions = { max: { codeUnits: 3 }, newline: "crlf", message: "Too long" };
 * lengthRule(options).check("a\nb").issues[0].message; // => "Too long"
 *
 * @group Types
 */
export interface LengthRuleOptions {
  /** The least allowed: graphemes, or a budget in which every unit must be reached. */
  readonly min?: number | Budget | undefined;
  /** The most allowed: graphemes, or a budget in which every unit must hold. */
  readonly max?: number | Budget | undefined;
  /** The most code points in one cluster. Default 32; the longest emoji has 10. */
  readonly maxClusterCodePoints?: number | undefined;
  /** Lets lone surrogates through. Default `false`. */
  readonly allowIllFormed?: boolean | undefined;
  /** `"crlf"` measures every line break as CRLF, which is how a form submits it. */
  readonly newline?: "crlf" | undefined;
  /** Replaces the English messages. A function is given the issue, with the default message. */
  readonly message?: string | ((issue: LengthIssue) => string) | undefined;
}

/**
 * One reason why a value failed a rule.
 *
 * @example
 * const [issue] = lengthRule({ max: 2 }).check("abc").issues;
 * issue; // => { code: "too_long", unit: "graphemes", limit: 2, actual: 3, message: "Must be at most 2 characters (now 3)" }
 *
 * @group Types
 */
export interface LengthIssue {
  /** What is wrong. */
  readonly code: "too_long" | "too_short" | "cluster_too_long" | "ill_formed" | "not_text";
  /** A sentence to show. */
  readonly message: string;
  /** What `limit` and `actual` count. */
  readonly unit?: Unit;
  /** The size that was demanded. */
  readonly limit?: number;
  /** The size that was found. */
  readonly actual?: number;
}

/**
 * A rule's full verdict on a value, with the figures that a counter shows.
 *
 * @example
 * lengthRule({ max: 5 }).check("hi👋🏽"); // => { ok: true, used: { graphemes: 3 }, remaining: { graphemes: 2 }, issues: [] }
 *
 * @group Types
 */
export interface LengthResult {
  /** Whether there are no issues. */
  readonly ok: boolean;
  /** The size in every unit that `min` or `max` names. What is not text measures as `""`. */
  readonly used: Readonly<Partial<Record<Unit, number>>>;
  /** The room left in every unit that `max` names; negative once over. */
  readonly remaining: Readonly<Partial<Record<Unit, number>>>;
  /** All that is wrong. */
  readonly issues: readonly LengthIssue[];
}

/**
 * What {@link lengthRule} gives. Its functions can be passed around on their own.
 *
 * @example
 * const nickname: LengthRule = lengthRule({ max: 2 });
 * ["Al", "Bea", 7].filter(nickname.test); // => ["Al"]
 * nickname["~standard"].validate("Al"); // => { value: "Al" }
 *
 * @group Types
 */
export interface LengthRule {
  /** Whether a value passes. Stops at the first failure, so a huge text is refused cheaply. */
  readonly test: (value: unknown) => boolean;
  /** Measures the whole value, and lists all that is wrong with it. */
  readonly check: (value: unknown) => LengthResult;
  /** The rule as a Standard Schema, version 1. */
  readonly "~standard": {
    /** The version of Standard Schema. */
    readonly version: 1;
    /** `"grapheme-string"`. */
    readonly vendor: string;
    /** Gives the plain string, or the issues. */
    readonly validate: (value: unknown) =>
      | {
          /** The text that passed. */
          readonly value: string;
          /** Absent on success. */
          readonly issues?: undefined;
        }
      | {
          /** All that is wrong. */
          readonly issues: readonly LengthIssue[];
        };
    /** For type inference only. */
    readonly types?: Readonly<Record<"input" | "output", string>> | undefined;
  };
}
