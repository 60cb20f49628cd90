// Reads a rule, whether it comes from this build or from the other (ESM or CJS).

import { refuse } from "../arguments.ts";
import { TERMS, type Terms } from "../validate/demands.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";

const termsOf = (value: unknown) => (value as Record<symbol, Terms> | undefined)?.[TERMS];

export const isRule = (value: unknown): value is LengthRule => termsOf(value) !== undefined;

export function toTerms(rule: unknown): Terms {
  return termsOf(rule) ?? refuse(TypeError, "rule", "what lengthRule() gives", rule);
}

/** Measures only what fails. */
export function issuesOf(value: unknown, rule: LengthRule): readonly LengthIssue[] {
  return rule.test(value) ? [] : rule.check(value).issues;
}

/** Gives a test that a text passes if it has room, or breaks only what `before` does, and by no more. */
export function noLongerThan(before: string, rule: LengthRule): (text: string) => boolean {
  const known = issuesOf(before, rule);
  const isNoWorse = ({ code, unit, actual = 0 }: LengthIssue) =>
    code === "too_short" ||
    known.some((old) => old.code === code && old.unit === unit && actual <= (old.actual ?? 0));
  return (text) => issuesOf(text, rule).every(isNoWorse);
}
