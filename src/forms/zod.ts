// A rule as a check of zod 4, which is described here rather than imported.

import type { LengthRule } from "../validate/length-rule-types.ts";
import { issuesOf, toRule } from "./rule.ts";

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
 * A rule as a check for zod 4 or Zod Mini. Each of the rule's issues becomes a `"custom"` issue with the same message,
 * and with its `code`, `unit`, `limit` and `actual` in `params`. Later checks still run.
 *
 * @example
 * const { z } = await import("zod");
 * const user = z.object({ name: z.string().check(zodCheck(lengthRule({ max: 2 }))) });
 * const [issue] = user.safeParse({ name: "Zoë" }).error.issues;
 * [issue.path, issue.message]; // => [["name"], "Must be at most 2 characters (now 3)"]
 *
 * @group Schemas
 */
export function zodCheck(rule: LengthRule): ZodCheck {
  toRule(rule);
  return ({ value, issues }) => {
    for (const { message, ...params } of issuesOf(value, rule)) {
      issues.push({ code: "custom", message, params, input: value, continue: true });
    }
  };
}
