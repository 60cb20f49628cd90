// A length rule for a field that React renders.

import {
  type Ref,
  type RefCallback,
  type RefObject,
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
} from "react";
import { toOptions } from "../arguments.ts";
import { type Countdown, countdown } from "../forms/countdown.ts";
import type { Field } from "../forms/field.ts";
import type { LimitInputOptions } from "../forms/limit-input.ts";
import type { TextLike } from "../text-like.ts";
import type { LengthResult, LengthRule } from "../validate/length-rule-types.ts";
import { fieldBinding } from "./field-binding.ts";
import { shareRef } from "./share-ref.ts";

/**
 * What {@link useLengthRule} counts, and how it treats overflow. `mode`, `validity` and `onCut` are `limitInput`'s.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToString } from "react-dom/server";
 *
 * const options: UseLengthRuleOptions = { value: "Kia ora", mode: "report" };
 * const Counter = () => useLengthRule(lengthRule({ max: 5 }), options).left;
 * renderToString(createElement(Counter)); // => "-2"
 *
 * @group Types
 */
export interface UseLengthRuleOptions extends Pick<LimitInputOptions, "mode" | "validity" | "onCut"> {
  /** A controlled field's value. Without it the field itself is read, once it is in the page. */
  readonly value?: TextLike | null | undefined;
  /** Another ref that is to get the field too, such as react-hook-form's. */
  readonly ref?:
    | RefCallback<HTMLInputElement & HTMLTextAreaElement>
    | RefObject<HTMLElement | null>
    | null
    | undefined;
}

/**
 * What {@link useLengthRule} gives: the result of `countdown`, and more.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToString } from "react-dom/server";
 *
 * const hint = ({ left, result }: LengthRuleState) => result.issues[0]?.message ?? `${left} left`;
 * const Hint = () => hint(useLengthRule(lengthRule({ max: 5 }), { value: "hi👋🏽" }));
 * renderToString(createElement(Hint)); // => "2 left"
 *
 * @group Types
 */
export interface LengthRuleState<
  Measure extends string = string,
  InMax extends string = never,
  InMin extends string = never,
> extends Countdown<Measure> {
  /** For the `<input>` or `<textarea>`. */
  readonly ref: (field: HTMLInputElement | HTMLTextAreaElement | null) => void;
  /** What the last edit lost, or `""`. Keys that are refused in a row add up. */
  readonly dropped: string;
  /** The rule's `check` of the value. */
  readonly result: LengthResult<Measure, InMax, InMin>;
}

/**
 * Binds a rule to a controlled or uncontrolled field, as `limitInput` does, and gives what its counter shows.
 * The rule, the ref and `onCut` may be made anew on every render.
 *
 * @example
 * import { createElement } from "react";
 * import { renderToStaticMarkup } from "react-dom/server";
 *
 * function Bio({ value }: { value: string }) {
 *   const { ref, left } = useLengthRule(lengthRule({ max: 160 }), { value });
 *   return createElement("label", null, left, createElement("input", { ref }));
 * }
 * renderToStaticMarkup(createElement(Bio, { value: "👋🏽" })); // => "<label>159<input/></label>"
 *
 * @group Fields
 */
export function useLengthRule<
  Measure extends string,
  InMax extends string = never,
  InMin extends string = never,
>(
  rule: LengthRule<Measure, InMax, InMin>,
  options?: UseLengthRuleOptions,
): LengthRuleState<Measure, InMax, InMin> {
  const {
    value,
    ref: otherRef,
    ...limiting
  } = toOptions(options, "options", ["value", "mode", "validity", "ref", "onCut"]);
  const [fieldValue, onValue] = useState("");
  const [dropped, onDropped] = useState("");
  const props = { ...limiting, rule, onValue, onDropped };
  const [binding] = useState(() => fieldBinding(props));
  useInsertionEffect(() => binding.setProps(props));
  useEffect(binding.refresh);

  // A new ref must get the field too: that is how react-hook-form finds it again after `reset`.
  const ref = useMemo(() => shareRef(otherRef as Ref<Field>, binding.setField), [binding, otherRef]);

  const text = value ?? fieldValue;
  const counted = useMemo(() => ({ ...countdown(rule, text), result: rule.check(text) }), [rule, text]);
  return useMemo(() => ({ ...counted, dropped, ref }), [counted, dropped, ref]);
}
