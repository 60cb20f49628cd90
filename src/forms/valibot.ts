// A rule as an action of valibot 1, which is described here rather than imported.

import { describe } from "../arguments.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";
import { issuesOf, toTerms } from "./rule.ts";

/** @inline */
type PathStep = Record<"type", "unknown"> &
  Record<"origin", "key" | "value"> &
  Record<"input" | "key" | "value", unknown>;

/**
 * An issue of a rule, in valibot's form.
 *
 * @example
 * const v = await import("valibot");
 * const { issues } = v.safeParse(v.pipe(v.string(), valibotAction(lengthRule({ max: 2 }))), "abc");
 * const { code, expected, received }: ValibotIssue = issues[0];
 * [code, expected, received]; // => ["too_long", "<=2", "3"]
 *
 * @group Types
 */
export type ValibotIssue = LengthIssue & {
  /** The kind of action that raised it. */
  readonly kind: "validation";
  /** Tells it from valibot's own issues. */
  readonly type: "length_rule";
  /** The text that failed. */
  readonly input: string;
  /** The limit, such as `"<=300"`, if there is one. */
  readonly expected: string | null;
  /** The size that was found, or else the start of the text. */
  readonly received: string;
  /** The same as `limit`. */
  readonly requirement?: number | undefined;
  /** Added by the schemas around it. Its steps have the type of valibot's `UnknownPathItem`. */
  readonly path?: [PathStep, ...PathStep[]] | undefined;
  /** Only a union's issue has these. */
  readonly issues?: undefined;
  /** From the configuration of the parse. */
  readonly lang?: string | undefined;
  /** From the configuration of the parse. */
  readonly abortEarly?: boolean | undefined;
  /** From the configuration of the parse. */
  readonly abortPipeEarly?: boolean | undefined;
};

/**
 * What valibot's `pipe` takes after a string. Its members are for valibot to use.
 *
 * @example
 * const short: ValibotAction = valibotAction(lengthRule({ max: 1 }));
 * short.type; // => "length_rule"
 *
 * @group Types
 */
export interface ValibotAction<Input extends string = string> {
  /** It checks a value, and does not change it. */
  readonly kind: "validation";
  /** Tells it from valibot's own actions. */
  readonly type: "length_rule";
  /** The function that made it. */
  readonly reference: (rule: LengthRule) => ValibotAction;
  /** Each issue says what it expected. */
  readonly expects: null;
  /** It answers at once. */
  readonly async: false;
  /** Adds the rule's issues to valibot's dataset. */
  readonly "~run": <Dataset extends object>(dataset: Dataset, config: object) => Dataset;
  /** For type inference only. */
  readonly "~types"?: Readonly<Record<"input" | "output", Input> & Record<"issue", ValibotIssue>> | undefined;
}

interface Dataset {
  readonly typed?: boolean;
  readonly value?: string;
  issues?: unknown[];
}

interface Config extends Pick<ValibotIssue, "lang" | "abortEarly" | "abortPipeEarly"> {
  readonly message?: string | ((issue: ValibotIssue) => string) | undefined;
}

function reworded(issue: ValibotIssue, { message = issue.message }: Config): ValibotIssue {
  return { ...issue, message: typeof message === "function" ? message(issue) : message };
}

function toValibotIssue(issue: LengthIssue, input: string, config: Config): ValibotIssue {
  const { code, limit, actual } = issue;
  const { lang, abortEarly, abortPipeEarly } = config;
  return {
    ...issue,
    kind: "validation",
    type: "length_rule",
    input,
    expected: limit === undefined ? null : `${code === "too_short" ? ">=" : "<="}${limit}`,
    received: describe(actual ?? input),
    requirement: limit,
    lang,
    abortEarly,
    abortPipeEarly,
  };
}

/**
 * A rule as an action for valibot's `pipe`. Each of the rule's issues becomes one of type `"length_rule"`, with the same
 * message, `code`, `unit`, `limit` and `actual`. Where the rule has no `message`, one that is given to valibot's `parse`,
 * `message` or `config` is used. What `setGlobalMessage` and `setSpecificMessage` store is private to valibot, so hand it on,
 * as below.
 *
 * @example
 * const v = await import("valibot");
 * const user = v.object({ name: v.pipe(v.string(), valibotAction(lengthRule({ max: 2 }))) });
 * const { issues } = v.safeParse(user, { name: "Zoë" });
 * v.flatten(issues).nested; // => { name: ["Must be at most 2 characters (now 3)"] }
 *
 * v.setGlobalMessage(({ expected }) => `Ungültige Länge: ${expected} erwartet`, "de");
 * const translated = v.message(user.entries.name, (issue) => {
 *   const message = v.getGlobalMessage(issue.lang) ?? issue.message;
 *   return typeof message === "function" ? message(issue) : message;
 * });
 * v.safeParse(translated, "Zoë", { lang: "de" }).issues[0].message; // => "Ungültige Länge: <=2 erwartet"
 *
 * @group Schemas
 */
export function valibotAction<Input extends string = string>(rule: LengthRule): ValibotAction<Input> {
  const hasMessage = toTerms(rule).message !== undefined;
  return {
    kind: "validation",
    type: "length_rule",
    reference: valibotAction,
    expects: null,
    async: false,
    "~run"(given, config: Config) {
      const dataset: Dataset = given;
      // The schema before it has already reported a value of the wrong type.
      if (!dataset.typed) return given;
      for (const issue of issuesOf(dataset.value, rule)) {
        dataset.issues ??= [];
        const reported = toValibotIssue(issue, dataset.value as string, config);
        dataset.issues.push(hasMessage ? reported : reworded(reported, config));
        if (config.abortEarly || config.abortPipeEarly) break;
      }
      return given;
    },
  };
}
