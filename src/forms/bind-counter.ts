// A finished counter for a text field.

import { refuse, toFunction, toNumber, toOptions } from "../arguments.ts";
import { countClusters } from "../cluster/clusters.ts";
import type { MeasuredRule } from "../validate/length-rule-types.ts";
import { amountOf } from "../validate/messages.ts";
import { type Countdown, countdown, countedDemand } from "./countdown.ts";
import { type Field, hasFocus, lendAttribute, type Release, releaseAll, toField } from "./field.ts";
import { LIMIT_INPUT_KEYS, type LimitInputOptions, limitInput, type TextField } from "./limit-input.ts";
import { addLiveRegion } from "./live-region.ts";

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
export interface BindCounterOptions<Measure extends string = never> extends LimitInputOptions<Measure> {
  /** The share of the limit, from 0 to 1, that must be used before the counter shows. Default 0. */
  readonly threshold?: number | undefined;
  /** Gives the text to show and to speak, in place of the English one. It should say so when text was dropped. */
  readonly message?:
    | ((
        state: Countdown<Measure> & {
          /** What the last edit lost, or `""`. */
          readonly dropped: string;
        },
      ) => string)
    | undefined;
}

function inEnglish({ left, unit, dropped }: Countdown<string> & { dropped: string }): string {
  const count =
    left === Infinity ? "" : `${amountOf(Math.abs(left), unit)} ${left < 0 ? "too many" : "left"}`;
  if (dropped === "") return count;
  const lost = countClusters(dropped);
  // Another limit was reached first, such as one in bytes, so the count alone would puzzle.
  const reason = left > 0 && unit === "graphemes" ? ", as some take extra room" : "";
  const notice = `The last ${lost === 1 ? "character" : `${lost} characters`} did not fit${reason}.`;
  return count ? `${count}. ${notice}` : notice;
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
 * and adds a notice when an edit lost text. `output`'s `data-state` is `ok`, `near` in the last tenth, or `over`.
 *
 * A screen reader hears the count when the field gets the focus and when typing pauses, and the notice at once.
 * Gives back a function that unbinds, and leaves both elements as they were.
 *
 * @throws `TypeError` for another kind of element, or an unknown option.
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
export function bindCounter<Measure extends string = never>(
  field: TextField,
  output: {
    /** Where the counter is written. Any element will do. */
    textContent: string | null;
  },
  rule: MeasuredRule<Measure>,
  options?: BindCounterOptions<Measure>,
): () => void {
  const input = toField(field, "field");
  const counter = toOutput(output, input);
  const limit = countedDemand(rule)?.limit ?? Infinity;
  const given = toOptions(options, "options", [...LIMIT_INPUT_KEYS, "threshold", "message"]);
  const { mode, validity, onChange, onCut, threshold = 0, message = inEnglish } = given;
  toShare(threshold, "threshold");
  toFunction(message, "message");
  if (onChange !== undefined) toFunction(onChange, "onChange");
  if (onCut !== undefined) toFunction(onCut, "onCut");

  function show(dropped: string): string {
    const state = countdown(rule, input.value);
    const { left } = state;
    const isFarOff = left === Infinity || (left >= 0 && (limit - left) / limit < threshold);
    const text = isFarOff && dropped === "" ? "" : message({ ...state, dropped });
    counter.textContent = text;
    counter.setAttribute(
      "data-state",
      left < 0 ? "over" : left / limit > 0.1 || left === Infinity ? "ok" : "near",
    );
    return text;
  }

  const content = Array.from(counter.childNodes);
  const region = addLiveRegion(counter);
  const releases = [
    region.remove,
    describeBy(input, counter),
    lendAttribute(counter, "data-state", "ok"),
    // An <output> is a live region itself, and would speak at every keystroke.
    lendAttribute(counter, "aria-live", "off"),
    () => counter.replaceChildren(...content),
  ];
  const unbind = () => releaseAll(releases.splice(0))();
  let hasShown = false;
  try {
    releases.push(
      limitInput(input, rule, {
        mode,
        validity,
        onChange(result) {
          const text = show("");
          if (hasShown && hasFocus(input)) region.sayAfterPause(text);
          else region.silence();
          hasShown = true;
          onChange?.(result);
        },
        onCut(cut) {
          region.sayNow(show(cut.dropped));
          onCut?.(cut);
        },
      }),
    );
  } catch (error) {
    unbind();
    throw error;
  }
  return unbind;
}
