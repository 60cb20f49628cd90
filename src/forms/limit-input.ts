// Binds a rule to a text field.

import { toChoice, toFlag, toFunction, toOptions } from "../arguments.ts";
import type { LengthResult, LengthRule } from "../validate/length-rule-types.ts";
import { enforce } from "./enforce.ts";
import { afterEvent, type Field, observe, type Release, releaseAll, toField } from "./field.ts";
import { toTerms } from "./rule.ts";
import { complaintOf, shareValidity } from "./validity.ts";
import { watchValue } from "./watch-value.ts";

/**
 * A `<textarea>`, or an `<input>` of type `text`, `search`, `url`, `tel`, `email`, `password` or `number`. It is described by a few
 * of its members, so that a server can use this entry without the DOM's types.
 *
 * @example
 * const name = lengthRule({ max: 20 });
 * const isValid = (field: TextField) => name.test(field.value);
 * isValid({ value: "Zoë", selectionStart: 0, setCustomValidity() {} }); // => true
 *
 * @group Types
 */
export interface TextField {
  /** The text in the field. */
  value: string;
  /** Where the selection starts. */
  readonly selectionStart: number | null;
  /** Blocks the form's submit, unless the message is empty. */
  setCustomValidity(message: string): void;
}

/**
 * How {@link limitInput} treats overflow, and whom it tells.
 *
 * @example
 * const counter = { textContent: "" };
 * const options: LimitInputOptions = {
 *   mode: "report",
 *   onChange: ({ remaining }) => (counter.textContent = `${remaining.graphemes} left`),
 * };
 * options.onChange(lengthRule({ max: 5 }).check("hi👋🏽"));
 * counter.textContent; // => "2 left"
 *
 * @group Types
 */
export interface LimitInputOptions<
  Measure extends string = string,
  InMax extends string = never,
  InMin extends string = never,
> {
  /**
   * `"enforce"` refuses overflow. `"report"` lets it in, and only sets the custom validity. The default is `"enforce"`,
   * except on an input that is or becomes a `password`, `email`, `url`, `tel` or `number`, where a cut value is another valid one.
   * So it is where the `autocomplete` attribute names one of those, as `new-password` and `cc-number` do.
   */
  readonly mode?: "enforce" | "report" | undefined;
  /** Is given `rule.check(value)` at once, and again whenever the value changes. */
  readonly onChange?: ((result: LengthResult<Measure, InMax, InMin>) => void) | undefined;
  /** Is called when an edit was refused or shortened, after `onChange` if the value changed too. */
  readonly onCut?:
    | ((cut: {
        /** The text that did not go in. */
        readonly dropped: string;
      }) => void)
    | undefined;
  /** With `false`, the field's custom validity is left alone, for a form library to set. Default `true`. */
  readonly validity?: boolean | undefined;
}

/** The start of such a value looks as valid as the whole, and is wrong. */
const UNCUT_KINDS = /\b(?:password|email|url|tel|number)\b/i;

/** A password that starts out shown has only its `autocomplete` to tell what it is. */
const isUncut = (field: Field) => UNCUT_KINDS.test(`${field.type} ${field.getAttribute("autocomplete")}`);

export const LIMIT_INPUT_KEYS: readonly string[] = ["mode", "onChange", "onCut", "validity"];

/**
 * Binds a rule to an `<input>` or a `<textarea>`, in place of `maxlength`, and gives back a function that unbinds it.
 * While the value breaks the rule, an issue is the field's custom validity, so the browser blocks the submit. It names as much
 * to remove as {@link countdown} does. An error that the page has set itself is left alone.
 *
 * What is typed, pasted or dropped is shortened as by {@link applyEdit}, and undo keeps working. Text from an input
 * method is trimmed only when it commits. A value that was there already, or that a script sets, is never cut.
 *
 * - A click, an Enter or a submit that commits a composition that is then cut is stopped, so that nothing posts it unseen, and
 *   the field gets the focus. A click in another field goes through.
 * - If none of the new text fits, a selection is still deleted, and undo brings it back.
 * - Half of a surrogate pair never goes in alone, and the accent or skin tone of a refused character is refused too.
 * - Text that is dragged from another field and does not fit is copied as far as it does, and that field keeps all of it.
 *   From a source that allows only a move, it goes in whole, as overflow.
 * - A cut adds nothing, not even the closer of a bidi control that it leaves open.
 * - To notice a script, the element's `value` property is wrapped until it is unbound. After `setRangeText`, dispatch an
 *   `input` event. To cut a paste or a drop, `maxlength` is set for the length of that one edit.
 * - An `email` or `number` input hides its selection. If it is told to enforce, in Firefox a cut leaves the caret at its end, and
 *   in WebKit a paste that was cut cannot be undone. `type="text"` with an `inputmode` has no such trouble.
 *
 * @throws `TypeError` for another kind of element.
 *
 * @example
 * const post = lengthRule({ max: 300 });
 * function bind(field: HTMLTextAreaElement, counter: Text) {
 *   return limitInput(field, post, { onChange: () => (counter.data = `${countdown(post, field.value).left}`) });
 * }
 * countdown(post, "Kia ora 👋🏽").left; // => 291
 *
 * @group Fields
 */
export function limitInput<
  Measure extends string,
  InMax extends string = never,
  InMin extends string = never,
>(
  element: TextField,
  rule: LengthRule<Measure, InMax, InMin>,
  options?: LimitInputOptions<Measure, InMax, InMin>,
): () => void {
  const field = toField(element);
  toTerms(rule);
  const { mode, onChange, onCut, validity } = toOptions(options, "options", LIMIT_INPUT_KEYS);
  const mayEnforce = toChoice(mode, "mode", ["enforce", "report"]) === "enforce";
  const setsValidity = toFlag(validity, "validity", true);
  if (onChange !== undefined) toFunction(onChange, "onChange");
  if (onCut !== undefined) toFunction(onCut, "onCut");

  const block = setsValidity ? shareValidity(field) : () => {};
  let complaint = "";

  let untold: { result?: LengthResult<Measure, InMax, InMin>; dropped?: string } = {};
  let cancelTelling: Release | undefined;
  let isBound = true;
  function tellNow(): void {
    const { result, dropped } = untold;
    untold = {};
    // The page's listeners may have cleared an error of their own, which stood in the way of the rule's.
    if (isBound) block(complaint);
    if (result && isBound) onChange?.(result);
    if (dropped && isBound) onCut?.({ dropped });
  }
  function tell(news: typeof untold, event?: Event): void {
    Object.assign(untold, news);
    cancelTelling?.();
    // If a callback set React's state before React had seen the event, the render would put the old value back.
    if (event?.bubbles) cancelTelling = afterEvent(event, tellNow);
    else tellNow();
  }

  let reported: string | undefined;
  function report(value: string, event?: Event): void {
    reported = value;
    const result = rule.check(value);
    complaint = complaintOf(rule, value, result.issues);
    block(complaint);
    tell({ result }, event);
  }

  function reportCut(dropped: string, event: Event): void {
    // A new value comes with an input event, which Firefox holds back until a composition has ended.
    if (field.value === reported) tell({ dropped }, event);
    else untold.dropped = dropped;
  }

  // Enforcing listens first, so that overflow that is about to be trimmed is never reported.
  const enforces = () => mayEnforce && (mode !== undefined || !isUncut(field));
  const stopEnforcing = enforces() ? enforce(field, rule, reportCut) : undefined;
  // A field that becomes a password stays one, even if it is shown again.
  const stopWatchingType = observe(field, { attributeFilter: ["type"] }, () => {
    if (!enforces()) stopEnforcing?.();
  });
  function release(): void {
    isBound = false;
    stopEnforcing?.();
    stopWatchingType();
    cancelTelling?.();
    block("");
  }
  try {
    return releaseAll([watchValue(field, report), release]);
  } catch (error) {
    release();
    throw error;
  }
}
