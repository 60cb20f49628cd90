// What `lengthRule` takes and gives.

import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/unit.ts";

/**
 * A budget that may name measures too. The lookup keeps a misspelt key from being inferred as one.
 *
 * @inline
 */
type Amounts<Measure extends string> = Budget & {
  readonly [Name in [Measure][Measure extends unknown ? 0 : never]]?: number | undefined;
};

/**
 * With no names, a bare `Record` would take any object.
 *
 * @inline
 */
type Measures<Measure extends string> = Readonly<Record<Measure, (text: string) => number>> &
  ([Measure] extends [never] ? Readonly<Record<string, (text: string) => number>> : unknown);

/**
 * What a {@link lengthRule} demands.
 *
 * @example
 * const options: LengthRuleOptions = { max: { codeUnits: 3 }, newline: "crlf", message: "Too long" };
 * lengthRule(options).check("a\nb").issues[0].message; // => "Too long"
 *
 * @group Types
 */
export interface LengthRuleOptions<Measure extends string = never> {
  /** The least allowed: graphemes, or a budget in which every unit and measure must be reached. */
  readonly min?: number | Amounts<Measure> | undefined;
  /** The most allowed: graphemes, or a budget in which every unit and measure must hold. */
  readonly max?: number | Amounts<Measure> | undefined;
  /** Other ways to count, such as words or lines, for `min` and `max` to name. Messages use the name, so make it a plural. */
  readonly measures?: Measures<Measure> | undefined;
  /** With `false`, a text with nothing visible is too short, as if its size were 0 and `min` at least 1. Default `true`. */
  readonly allowBlank?: boolean | undefined;
  /** The most code points in one cluster. Default 32; the longest emoji has 10. */
  readonly maxClusterCodePoints?: number | undefined;
  /** Lets lone surrogates through. Default `false`. */
  readonly allowIllFormed?: boolean | undefined;
  /** `"crlf"` measures every line break as CRLF, which is how a form submits it. */
  readonly newline?: "crlf" | undefined;
  /** Replaces the English messages. A function is given the issue, with the default message. */
  readonly message?: string | ((issue: LengthIssue<Measure>) => string) | undefined;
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
export interface LengthIssue<Measure extends string = never> {
  /** What is wrong. */
  readonly code: "too_long" | "too_short" | "cluster_too_long" | "ill_formed" | "not_text";
  /** A sentence to show. */
  readonly message: string;
  /** What `limit` and `actual` count. */
  readonly unit?: Unit | Measure;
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
export interface LengthResult<Measure extends string = never> {
  /** Whether there are no issues. */
  readonly ok: boolean;
  /** The size in every unit and measure that `min` or `max` names. What is not text measures as `""`. */
  readonly used: Readonly<Partial<Record<Unit | Measure, number>>>;
  /** The room left in every unit and measure that `max` names; negative once over. */
  readonly remaining: Readonly<Partial<Record<Unit | Measure, number>>>;
  /** All that is wrong. */
  readonly issues: readonly LengthIssue<Measure>[];
}

/**
 * What a field or a schema needs of a rule. {@link lengthRule} gives one, whose functions can be passed around on their own.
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

/**
 * What {@link lengthRule} gives: a {@link LengthRule} that knows the names of its measures, and can cut.
 *
 * @example
 * const lines = (text: string) => text.split("\n").length;
 * const couplet: MeasuredRule<"lines"> = lengthRule({ max: { lines: 2 }, measures: { lines } });
 * couplet.check("a\nb\nc").remaining.lines; // => -1
 * truncate("a\nb\nc", couplet.limit); // => "a\nb"
 *
 * @group Types
 */
export interface MeasuredRule<Measure extends string = never> extends LengthRule {
  /** Measures the whole value, and lists all that is wrong with it. */
  readonly check: {
    /** What a call gives. */
    (value: unknown): LengthResult<Measure>;
    /** Lets a rule with measures go wherever a `LengthRule` does. */
    (value: unknown): LengthResult;
    /** What `map(rule.check)` gives, since it reads the last signature. */
    (value: unknown): LengthResult<Measure>;
  };
  /** All but `min` and `allowBlank`, as a limit for `truncate`, `chunk` or `fits`. */
  readonly limit: (text: string) => boolean;
}
