/** A program that compiles only if the types follow what a rule names. */
export const TYPED_RULES = `
  import type { Budget, LengthIssue, LengthResult, LengthRule, LengthRuleOptions, Unit } from "grapheme-string";
  import { lengthRule, truncate } from "grapheme-string";
  import type { BindCounterOptions, Countdown, LimitInputOptions, ZodCheckOptions } from "grapheme-string/forms";
  import { applyChange, bindCounter, countdown, limitInput, zodCheck } from "grapheme-string/forms";
  import { type LengthRuleState, useLengthRule } from "grapheme-string/react";
  import { countWords } from "grapheme-string/segment";

  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare const field: HTMLInputElement;
  declare const maybe: number | undefined;

  const essay = lengthRule({
    min: 1,
    max: { words: 200, bytes: 4000, encoding: "utf-16" },
    measures: { words: countWords, lines: (text) => text.split("\\n").length },
    message: ({ unit }) => (unit === "words" ? "Too wordy" : "Too long"),
  });
  true satisfies Same<typeof essay, LengthRule<"words" | "lines", "words" | "bytes", "graphemes">>;
  const { used, remaining } = ["a"].map(essay.check)[0];
  [used.graphemes, used.words, remaining.words, remaining.bytes] satisfies number[];
  true satisfies Same<typeof remaining.graphemes | typeof used.lines, number | undefined>;
  // @ts-expect-error
  remaining.graphemes satisfies number;
  // @ts-expect-error
  remaining.pages;
  const { unit } = countdown(essay, "");
  true satisfies Same<typeof unit, Unit | "words" | "lines">;

  const short = lengthRule({ max: 5 });
  true satisfies Same<typeof short, LengthRule<never, "graphemes">>;
  limitInput(field, short, { onChange: ({ remaining }) => remaining.graphemes satisfies number });
  bindCounter(field, field, essay, { onChange: ({ remaining }) => remaining.words satisfies number });
  useLengthRule(short).result.remaining.graphemes satisfies number;
  const encoded = lengthRule({ max: { bytes: 9, encoding: (text) => text.length } });
  true satisfies Same<typeof encoded, LengthRule<never, "bytes">>;

  // What may be absent is not promised.
  const budget: Budget = { bytes: 9 };
  const options: LengthRuleOptions = { max: budget, message: (issue: LengthIssue) => issue.code };
  const unsure = [
    lengthRule({ max: maybe }),
    lengthRule({ max: { bytes: maybe } }),
    lengthRule({ max: budget }),
    lengthRule({ max: maybe ? 5 : { bytes: 5 } }),
    lengthRule(maybe ? { max: 5 } : {}),
    lengthRule({} as { max?: number }),
    lengthRule(options),
    [options].map(lengthRule)[0],
  ] as const;
  true satisfies Same<(typeof unsure)[number], LengthRule<never>>;

  // @ts-expect-error
  lengthRule({ max: { word: 2 }, measures: { words: countWords } });
  // @ts-expect-error
  lengthRule({ max: { graphemes: 1, byte: 2 } });
  // @ts-expect-error
  lengthRule({ max: 1, alowBlank: false });
  // @ts-expect-error
  lengthRule({ max: 2, measures: { words: (text: string) => text } });
  // @ts-expect-error
  const misspelt: LengthRule = lengthRule({ max: { words: 2 } });

  // Any rule is a LengthRule, and that goes wherever a rule does.
  const rules: LengthRule[] = [essay, short, lengthRule({ max: { bytes: 4, encoding: "utf-16" } })];
  const named: LengthRule<"words"> = lengthRule<"words">({ max: { words: 2 }, measures: { words: countWords } });
  const shared: LimitInputOptions & BindCounterOptions = { onChange: (result: LengthResult) => result.ok };
  const wording: ZodCheckOptions = { messages: "zod" };
  for (const rule of [rules[0], named, essay, short]) {
    const state: Countdown = countdown(rule, "");
    const hook: LengthRuleState = useLengthRule(rule);
    const result: LengthResult = rule.check("");
    truncate("a", rule.limit);
    applyChange("a", "ab", rule);
    limitInput(field, rule, shared);
    bindCounter(field, field, rule, shared);
    zodCheck(rule, wording);
  }
  // @ts-expect-error
  const promised: LengthRule<never, "bytes"> = short;

  for (const issue of short.check("").issues) {
    const { code, unit, limit, actual } = issue;
    true satisfies Same<typeof unit, Unit | undefined>;
    if (issue.code === "too_long") issue.actual - issue.limit;
    if (code === "too_short") limit - actual;
    // @ts-expect-error
    issue.actual satisfies number;
  }
`;
