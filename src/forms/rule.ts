// Reads a rule, whether it comes from this build, from the other (ESM or CJS), or was written by hand.

import { refuse } from "../arguments.ts";
import { TERMS, type Terms } from "../validate/demands.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";

export function isRule(value: unknown): value is LengthRule {
  const rule = value as Partial<LengthRule> | null | undefined;
  return typeof rule?.test === "function" && typeof rule.check === "function";
}

export function toRule(value: unknown): LengthRule {
  return isRule(value) ? value : refuse(TypeError, "rule", "what lengthRule() gives", value);
}

const termsOf = (rule: LengthRule) => (rule as unknown as Partial<Record<symbol, Terms>>)[Symbol.for(TERMS)];

/** Refuses a rule that was written by hand, whose demands cannot be known. */
export function toTerms(rule: unknown): Terms {
  return termsOf(toRule(rule)) ?? refuse(TypeError, "rule", "what lengthRule() gives", rule);
}

/** A rule's terms, if they are all that it judges by: a copy may have its own `test` or `check`. */
export function soleTermsOf(rule: LengthRule): Terms | undefined {
  const terms = termsOf(rule);
  return terms?.test === rule.test && terms.check === rule.check ? terms : undefined;
}

/** Measures only what fails. */
export function issuesOf(value: unknown, rule: LengthRule): readonly LengthIssue[] {
  return rule.test(value) ? [] : rule.check(value).issues;
}

/** Whether a text passes but for `min`: every text is too short on its way to being long enough. */
export function hasRoomFor(text: string, rule: LengthRule): boolean {
  const terms = soleTermsOf(rule);
  if (terms) return terms.limit(text);
  return issuesOf(text, rule).every(({ code }) => code === "too_short");
}

/** Gives a test that a text passes if it has room, or breaks only what `before` does, and by no more. */
export function noLongerThan(before: string, rule: LengthRule): (text: string) => boolean {
  const known = issuesOf(before, rule);
  const isNoWorse = ({ code, unit, actual = 0 }: LengthIssue) =>
    code === "too_short" ||
    known.some((old) => old.code === code && old.unit === unit && actual <= (old.actual ?? 0));
  return (text) => issuesOf(text, rule).every(isNoWorse);
}
