// A rule as a check of zod 4, which is described here rather than imported.

import { refuse, toChoice, toOptions } from "../arguments.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";
import { issuesOf, toTerms } from "./rule.ts";

/**
 * What the `check` method of a zod string takes.
 *
 * @example
 * const { z } = await import("zod");
 * const short: ZodCheck = zodCheck(lengthRule({ max: 1 }));
 * z.string().check(short).parse("🇳🇿"); // => "🇳🇿"
 *
 * @group Types
 */
export type ZodCheck = (payload: {
  /** The text being parsed. */
  readonly value: string;
  /** Where zod collects issues. */
  readonly issues: unknown[];
}) => void;

/**
 * How {@link zodCheck} words an issue.
 *
 * @example
 * const { z } = await import("zod");
 * const options: ZodCheckOptions = { messages: "zod" };
 * z.string().check(zodCheck(lengthRule({ max: 1 }), options)).safeParse("ab").error.issues[0].code; // => "too_big"
 *
 * @group Types
 */
export interface ZodCheckOptions {
  /** Who words an issue in graphemes. Default `"rule"`. */
  readonly messages?: "rule" | "zod" | undefined;
}

/** zod has a message of its own only for a count of characters. */
function asZodsOwn({ code, unit, limit }: LengthIssue): object | undefined {
  if (unit !== "graphemes") return undefined;
  const bound =
    code === "too_long" ? { code: "too_big", maximum: limit } : { code: "too_small", minimum: limit };
  return { origin: "string", ...bound, inclusive: true };
}

/**
 * A rule as a check for zod 4 or Zod Mini. Each of the rule's issues becomes a `"custom"` issue with the same message,
 * and with its `code`, `unit`, `limit` and `actual` in `params`. Later checks still run.
 *
 * With `messages: "zod"`, an issue in graphemes is zod's own `too_big` or `too_small`, worded by its locale or error map.
 * zod has no words for the other units, and their issues keep the rule's message.
 *
 * zod 3 has no `check` method, and using this as a refinement is a `TypeError`. Call the rule from `superRefine`, as below.
 *
 * @example
 * const { z } = await import("zod");
 * const user = z.object({ name: z.string().check(zodCheck(lengthRule({ max: 2 }))) });
 * const [issue] = user.safeParse({ name: "Zoë" }).error.issues;
 * [issue.path, issue.message]; // => [["name"], "Must be at most 2 characters (now 3)"]
 *
 * const short = z.string().check(zodCheck(lengthRule({ max: 2 }), { messages: "zod" }));
 * short.safeParse("Zoë", { error: z.locales.de().localeError }).error.issues[0].message;
 * // => "Zu groß: erwartet, dass string <=2 Zeichen hat"
 *
 * const { z: z3 } = await import("zod/v3");
 * const rule = lengthRule({ max: 2 });
 * const name = z3.string().superRefine((value, context) => {
 *   for (const { message, ...params } of rule.check(value).issues) context.addIssue({ code: "custom", message, params });
 * });
 * name.safeParse("Zoë").error.issues[0].message; // => "Must be at most 2 characters (now 3)"
 *
 * @group Schemas
 */
export function zodCheck(rule: LengthRule, options?: ZodCheckOptions): ZodCheck {
  toTerms(rule);
  const { messages } = toOptions(options, "options", ["messages"]);
  const usesZods = toChoice(messages, "messages", ["rule", "zod"]) === "zod";
  return (payload) => {
    if (!Array.isArray(payload?.issues)) {
      const remedy = "zod 4's payload, from z.string().check(); in zod 3, call rule.check in superRefine";
      refuse(TypeError, "what zodCheck is given", remedy, payload);
    }
    const { value, issues } = payload;
    for (const issue of issuesOf(value, rule)) {
      const { message, ...params } = issue;
      const reported = (usesZods && asZodsOwn(issue)) || { code: "custom", message, params };
      issues.push({ ...reported, input: value, continue: true });
    }
  };
}
