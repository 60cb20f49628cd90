// A rule's English messages.

import { describe } from "../arguments.ts";
import type { LengthIssue, LengthRuleOptions } from "./length-rule-types.ts";

export type Finding = Omit<LengthIssue, "message">;

const NOUNS: Readonly<Record<string, string | undefined>> = {
  graphemes: "characters",
  codePoints: "code points",
  codeUnits: "code units",
  bytes: "bytes",
  width: "columns",
};

/** "12 characters", "1 word". A measure's name is its own noun, in the plural. */
export function amountOf(count: number | undefined, unit: string): string {
  const noun = NOUNS[unit] ?? unit;
  if (count !== 1) return `${count} ${noun}`;
  // "entries", "matches" and "lines" have a singular; "sms", "status" and "address" stay.
  const singular = noun
    .replace(/ies$/, "y")
    .replace(/(ss|x|sh|[^a]ch)es$/, "$1")
    .replace(/(..[^su])s$/, "$1");
  return `1 ${singular}`;
}

/** `isBlank` says that the text is too short because it shows nothing. */
export function defaultMessage(
  { code, unit = "", limit, actual }: Finding,
  value: unknown,
  isBlank = false,
): string {
  if (code === "too_short" && isBlank) return "Must not be blank";
  const amount = amountOf(limit, unit);
  if (code === "too_long") return `Must be at most ${amount} (now ${actual})`;
  if (code === "too_short") return `Must be at least ${amount} (now ${actual})`;
  if (code === "cluster_too_long") return `A character must be at most ${amount} (one has ${actual})`;
  return code === "ill_formed"
    ? "Must not hold half a surrogate pair"
    : `Must be text; got ${describe(value)}`;
}

/** Words a finding by a rule's own `message`, if it has one. */
export function toIssue(
  finding: Finding,
  english: string,
  message: LengthRuleOptions<string>["message"],
): LengthIssue {
  // A spread with a further key takes several times as long.
  const issue = Object.assign({}, finding, { message: english }) as LengthIssue;
  if (message === undefined) return issue;
  return { ...issue, message: typeof message === "function" ? message(issue) : message };
}
