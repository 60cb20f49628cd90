// A finished counter for a text field.

import { refuse, toFunction, toNumber, toOptions } from "../arguments.ts";
import { countClusters } from "../cluster/count.ts";
import type { LengthResult, LengthRule } from "../validate/length-rule-types.ts";
import { amountOf } from "../validate/messages.ts";
import { type Countdown, countdown, countedDemand } from "./countdown.ts";
import { limitWithNotice } from "./dropped.ts";
import {
  type Field,
  hasFocus,
  lendAttribute,
  listenToForm,
  type Release,
  releaseAll,
  toField,
} from "./field.ts";
import { LIMIT_INPUT_KEYS, type LimitInputOptions, type TextField } from "./limit-input.ts";
import { addLiveRegion } from "./live-region.ts";
import { toTerms } from "./rule.ts";
import { EXTRA_ROOM } from "./validity.ts";

/**
 * What {@link bindCounter} shows and when, beside the options of {@link limitInput}.
 *
 * @example
 * const options: BindCounterOptions = {
 *   threshold: 0.75,
 *   message: ({ left, dropped }) => `Noch ${left} Zeichen${dropped ? ". Der Text wurde gekürzt." : ""}`,
 * };
 * options.message({ ...countdown(lengthRule({ max: 5 }), "Grüß"), dropped: "" }); // => "Noch 1 Zeichen"
 *
 * @group Types
 */
export interface BindCounterOptions<
  Measure extends string = string,
  InMax extends string = never,
  InMin extends string = never,
> extends LimitInputOptions<Measure, InMax, InMin> {
  /**
   * The share of the limit, from 0 to 1, that must be used before the counter shows. Default 0.
   * Overflow and notices always show. Give the counter a `min-height`, so that the page does not jump.
   */
  readonly threshold?: number | undefined;
  /** Gives the text to show and to speak, in place of the English one. It should say so when text was dropped. */
  readonly message?:
    | ((
        state: Countdown<Measure> & {
          /** What the last edit lost, or `""`. Keys that are refused in a row add up. */
          readonly dropped: string;
        },
      ) => string)
    | undefined;
}

/** `graphemesLeft` is the room that the rule's limit in graphemes would leave, were it the only one. */
function inEnglish({ left, unit, dropped }: Countdown & { dropped: string }, graphemesLeft: number): string {
  const amount = amountOf(Math.abs(left), unit);
  const isInGraphemes = unit === "graphemes";
  const overflow = `${amount} too many${isInGraphemes && left < graphemesLeft ? EXTRA_ROOM : ""}`;
  const count = left === Infinity ? "" : left < 0 ? overflow : `${amount} left`;
  if (dropped === "") return count;
  const lost = countClusters(dropped);
  const reason = isInGraphemes && left >= 0 && graphemesLeft > 0 ? EXTRA_ROOM : "";
  const notice = `The last ${lost === 1 ? "character" : `${lost} characters`} did not fit${reason}.`;
  return count ? `${count}. ${notice}` : notice;
}

/** Changes the text node that is there. In Chromium, to remove it would end the field's undo step at every keystroke. */
function writeText(element: Element, text: string): void {
  const [node, other] = Array.from(element.childNodes);
  if (node?.nodeType === element.TEXT_NODE && !other) node.nodeValue = text;
  else element.replaceChildren(text);
}

function toOutput(value: unknown, field: Field): Element {
  const element = value as Element | null | undefined;
  const isOutput = element?.nodeType === 1 && !element.contains(field);
  return isOutput ? element : refuse(TypeError, "output", "an element that does not hold the field", value);
}

function toShare(value: unknown, name: string): number {
  const share = toNumber(value, name);
  return share >= 0 && share <= 1 ? share : refuse(RangeError, name, "from 0 to 1", value);
}

/** Has a screen reader read `output` when the field gets the focus. */
function describeBy(field: Field, output: Element): Release {
  const id = output.id || `counter-${Math.random().toString(36).slice(2)}`;
  const ids = (): string[] => field.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  if (ids().includes(id)) return () => {};
  field.setAttribute("aria-describedby", [...ids(), id].join(" "));
  const restoreId = lendAttribute(output, "id", id);
  return () => {
    restoreId();
    // The page may have added others since, such as an error's.
    const others = ids().filter((other) => other !== id);
    if (others.length > 0) field.setAttribute("aria-describedby", others.join(" "));
    else field.removeAttribute("aria-describedby");
  };
}

/**
 * {@link limitInput} with a counter. It writes "12 characters left" or "3 characters too many" into `output`, as text,
 * and adds a notice when an edit lost text, until the next edit or a reset. `output`'s `data-state` is `ok`, `near` in the last tenth, or `over`.
 *
 * A screen reader hears the count when the field gets the focus, since `output` is added to its `aria-describedby`. A hidden
 * live region, put after `output`, speaks the count once typing has paused for 0.7 s, and the notice at once.
 *
 * Gives back a function that unbinds, and leaves both elements as they were.
 *
 * @throws `TypeError` for another kind of element.
 *
 * @example
 * const post = lengthRule({ max: 300 });
 * function bind(field: HTMLTextAreaElement, counter: HTMLElement) {
 *   return bindCounter(field, counter, post, { mode: "report", threshold: 0.5 });
 * }
 * countdown(post, "Kia ora 👋🏽").left; // => 291
 *
 * @group Fields
 */
export function bindCounter<
  Measure extends string,
  InMax extends string = never,
  InMin extends string = never,
>(
  field: TextField,
  output: {
    /** Where the counter is written. Any element will do. */
    textContent: string | null;
  },
  rule: LengthRule<Measure, InMax, InMin>,
  options?: BindCounterOptions<Measure, InMax, InMin>,
): () => void {
  const input = toField(field, "field");
  const counter = toOutput(output, input);
  const counted = countedDemand(toTerms(rule));
  // Less than the counted limit, where another unit has no room for so many letters.
  const limit = countdown(rule, "").left + (counted?.size("") ?? 0);
  const mostGraphemes = toTerms(rule).maxima.find(({ unit }) => unit === "graphemes")?.limit ?? Infinity;
  const english = (state: Countdown<Measure> & { dropped: string }) =>
    inEnglish(state, mostGraphemes - countClusters(input.value));
  const given = toOptions(options, "options", [...LIMIT_INPUT_KEYS, "threshold", "message"]);
  const { mode, validity, onChange, onCut, threshold = 0, message = english } = given;
  toShare(threshold, "threshold");
  toFunction(message, "message");
  if (onChange !== undefined) toFunction(onChange, "onChange");
  if (onCut !== undefined) toFunction(onCut, "onCut");

  function show(dropped: string): string {
    const state = countdown(rule, input.value);
    const { left } = state;
    const isFarOff = left === Infinity || (left >= 0 && (limit - left) / limit < threshold);
    const text = isFarOff && dropped === "" ? "" : message({ ...state, dropped });
    writeText(counter, text);
    counter.setAttribute(
      "data-state",
      left < 0 ? "over" : left / limit > 0.1 || left === Infinity ? "ok" : "near",
    );
    return text;
  }

  const content = Array.from(counter.childNodes);
  // The page's own nodes are put back as they were, so none of them may be written to.
  counter.replaceChildren();
  const region = addLiveRegion(counter);
  const releases = [
    listenToForm(input, "reset", region.silence),
    region.remove,
    describeBy(input, counter),
    lendAttribute(counter, "data-state", "ok"),
    // An <output> is a live region itself, and would speak at every keystroke.
    lendAttribute(counter, "aria-live", "off"),
    () => counter.replaceChildren(...content),
  ];
  const unbind = () => releaseAll(releases.splice(0))();
  let hasShown = false;
  function showValue(result: LengthResult<Measure, InMax, InMin>): void {
    const text = show("");
    if (hasShown && hasFocus(input)) region.sayAfterPause(text);
    else region.silence();
    hasShown = true;
    onChange?.(result);
  }
  function showNotice(dropped: string, addsUp: boolean): void {
    // A key that is held down would otherwise be spoken of at each repeat.
    if (dropped === "" || addsUp) region.sayAfterPause(show(dropped));
    else region.sayNow(show(dropped));
  }
  try {
    releases.push(limitWithNotice(input, rule, { mode, validity, onChange: showValue, onCut }, showNotice));
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}
