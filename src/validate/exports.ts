// What the root entry exports from this folder.

export { lengthRule } from "./length-rule.ts";
export type {
  LengthIssue,
  LengthResult,
  LengthRule,
  LengthRuleOptions,
  MeasuredRule,
} from "./length-rule-types.ts";
