// What `lengthRule` takes and gives.

import type { Budget } from "../limit/limit.ts";
import type { Unit } from "../measure/unit.ts";

/** `Names`, in a place from which they must not be inferred. TypeScript has `NoInfer` only from 5.4. */
export type Uninferred<Names> = [Names][Names extends unknown ? 0 : never];

/**
 * A budget that may name measures too. A misspelt key is not inferred to be one.
 *
 * @inline
 */
type Amounts<Measure extends string> = Budget & {
  readonly [Name in Uninferred<Measure>]?: number | undefined;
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
  /** With `true`, the empty text passes, whatever `min` and `allowBlank` say. Default `false`. */
  readonly optional?: boolean | undefined;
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
 * No value has this type. Beside the type of a parameter, it has `Given` inferred from the argument, whose keys are
 * still checked: a bare type parameter would take misspelt ones.
 */
export type Inferring<Given> = Given extends never ? Given : never;

/** The units and measures that `Options` surely names in `min` or in `max`. */
export type NamedIn<Options, Side extends "min" | "max", Measure extends string> = [Options] extends [
  Record<Side, number>,
]
  ? "graphemes"
  : {
      [Name in Unit | Measure]: [Options] extends [Record<Side, Record<Name, number>>] ? Name : never;
    }[Unit | Measure];

/**
 * One reason why a value failed a rule. Its `code` tells whether it has a `unit`, a `limit` and an `actual` size.
 *
 * @example
 * const [issue] = lengthRule({ max: 2 }).check("abc").issues;
 * issue; // => { code: "too_long", unit: "graphemes", limit: 2, actual: 3, message: "Must be at most 2 characters (now 3)" }
 * issue.code === "too_long" && issue.actual - issue.limit; // => 1
 *
 * @group Types
 */
export type LengthIssue<Measure extends string = string> =
  | {
      /** What is wrong. */
      readonly code: "too_long" | "too_short" | "cluster_too_long";
      /** A sentence to show. */
      readonly message: string;
      /** What `limit` and `actual` count. */
      readonly unit: Unit | Measure;
      /** The size that was demanded. */
      readonly limit: number;
      /** The size that was found. */
      readonly actual: number;
    }
  | {
      /** What is wrong. */
      readonly code: "ill_formed" | "not_text";
      /** A sentence to show. */
      readonly message: string;
      /** Absent, since nothing was counted. */
      readonly unit?: undefined;
      /** Absent. */
      readonly limit?: undefined;
      /** Absent. */
      readonly actual?: undefined;
    };

/**
 * A rule's full verdict on a value, with the figures that a counter shows. Its type parameters are those of {@link LengthRule}.
 *
 * @example
 * lengthRule({ max: 5 }).check("hi👋🏽"); // => { ok: true, used: { graphemes: 3 }, remaining: { graphemes: 2 }, issues: [] }
 *
 * @group Types
 */
export interface LengthResult<
  Measure extends string = string,
  InMax extends string = never,
  InMin extends string = never,
> {
  /** Whether there are no issues. */
  readonly ok: boolean;
  /** The size in every unit and measure that `min` or `max` names. What is not text measures as `""`. */
  readonly used: Readonly<
    Record<InMax | InMin, number> & Partial<Record<Unit, number> & Record<Measure, number>>
  >;
  /** The room left in every unit and measure that `max` names; negative once over. */
  readonly remaining: Readonly<
    Record<InMax, number> & Partial<Record<Unit, number> & Record<Measure, number>>
  >;
  /** All that is wrong. */
  readonly issues: readonly LengthIssue<Measure>[];
}

/**
 * What {@link lengthRule} gives, and nothing else makes: a copy is refused. Its functions can be passed around on their own.
 * Any rule is a plain `LengthRule`.
 *
 * @typeParam Measure The names of its measures.
 * @typeParam InMax The units and measures that `max` is known to name. Each is a plain number in `used` and `remaining`.
 * @typeParam InMin The same of `min`, for `used`.
 *
 * @example
 * const nickname: LengthRule = lengthRule({ max: 2 });
 * ["Al", "Bea", 7].filter(nickname.test); // => ["Al"]
 * nickname["~standard"].validate("Al"); // => { value: "Al" }
 *
 * const lines = (text: string) => text.split("\n").length;
 * const couplet: LengthRule<"lines"> = lengthRule({ max: { lines: 2 }, measures: { lines } });
 * truncate("a\nb\nc", couplet.limit); // => "a\nb"
 *
 * @group Types
 */
export interface LengthRule<
  Measure extends string = string,
  InMax extends string = never,
  InMin extends string = never,
> {
  /** Whether a value passes. Stops at the first failure, so a huge text is refused cheaply. */
  readonly test: (value: unknown) => boolean;
  /** Measures the whole value, and lists all that is wrong with it. */
  readonly check: (value: unknown) => LengthResult<Measure, InMax, InMin>;
  /** All but `min` and `allowBlank`, as a limit for `truncate`, `chunk` or `fits`. */
  readonly limit: (text: string) => boolean;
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
          readonly issues: readonly LengthIssue<Measure>[];
        };
    /** For type inference only. */
    readonly types?: Readonly<Record<"input" | "output", string>> | undefined;
  };
}
