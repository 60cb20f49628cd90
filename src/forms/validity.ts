// A field's custom validity: what a rule puts there, and how it shares the place with the page.

import { countClusters } from "../cluster/count.ts";
import type { LengthIssue, LengthRule } from "../validate/length-rule-types.ts";
import { defaultMessage, type Finding, toIssue } from "../validate/messages.ts";
import { countdown } from "./countdown.ts";
import type { Field } from "./field.ts";
import { toTerms } from "./rule.ts";

/** Explains a count of graphemes that follows from another limit, such as one in bytes. */
export const EXTRA_ROOM = ", as some take extra room";

/** The issue that has as much to remove as a counter does. If the rule has none such, it is one in graphemes. */
function overflowIssue(rule: LengthRule, value: string, issues: readonly LengthIssue[]): LengthIssue {
  const { left, unit } = countdown(rule, value);
  const same = issues.find(
    (issue) => issue.code === "too_long" && issue.unit === unit && issue.limit - issue.actual === left,
  );
  if (same || left >= 0) return same ?? issues[0];
  const actual = countClusters(value);
  const finding: Finding = { code: "too_long", unit, limit: actual + left, actual };
  const english = `${defaultMessage(finding, value)}. Remove ${-left}${EXTRA_ROOM}`;
  return toIssue(finding, english, toTerms(rule).message);
}

/** What the browser is to say of a value that has these issues, or `""`. */
export function complaintOf(rule: LengthRule, value: string, issues: readonly LengthIssue[]): string {
  if (issues.length === 0) return "";
  const { message, code } = issues[0].code === "too_long" ? overflowIssue(rule, value, issues) : issues[0];
  // An empty message would let the form through.
  return message || code;
}

/** Gives a function that sets the rule's message, or clears it with `""`. It leaves alone an error that the page has set. */
export function shareValidity(field: Field): (message: string) => void {
  let own = "";
  return (message) => {
    // A disabled or read-only field does not tell its message.
    const isOwn = field.willValidate ? field.validationMessage === own : own !== "";
    if (field.validity.customError && !isOwn) {
      own = "";
      return;
    }
    field.setCustomValidity(message);
    // Read back, since a browser may change its line breaks or shorten it.
    own = message && (field.validationMessage || message);
  };
}
