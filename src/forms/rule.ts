// Reads a rule through its public members only, so that one from the other build (ESM or CJS) works too.

import { refuse } from "../arguments.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";

export function isRule(value: unknown): value is LengthRule {
  const rule = value as Partial<LengthRule> | null | undefined;
  return typeof rule?.test === "function" && typeof rule.check === "function";
}

export function toRule(value: unknown): LengthRule {
  return isRule(value) ? value : refuse(TypeError, "rule", "what lengthRule() gives", value);
}

/** Measures only what fails. */
export function issuesOf(value: unknown, rule: LengthRule): readonly LengthIssue[] {
  return rule.test(value) ? [] : rule.check(value).issues;
}

/** Whether a text passes but for `min`: every text is too short on its way to being long enough. */
export function hasRoomFor(text: string, rule: LengthRule): boolean {
  return issuesOf(text, rule).every(({ code }) => code === "too_short");
}
