// What a counter says did not fit: the text that the last edit lost, or all the keys that were refused in a row.

import type { LengthRule } from "../validate/length-rule-types.ts";
import { type Field, listen, listenToForm, type Release, releaseAll } from "./field.ts";
import { isEnter, isTyping } from "./incoming.ts";
import { type LimitInputOptions, limitInput } from "./limit-input.ts";

/**
 * `limitInput`, which also gives `onDropped` all that there is to tell of after a cut, and whether that adds to what it had.
 * It gives `""` when an edit or a reset begins, since neither need change the value. A new value outdates the notice too.
 */
export function limitWithNotice<Measure extends string, InMax extends string, InMin extends string>(
  field: Field,
  rule: LengthRule<Measure, InMax, InMin>,
  options: LimitInputOptions<Measure, InMax, InMin>,
  onDropped: (dropped: string, addsUp: boolean) => void,
): Release {
  let refusedKeys = "";
  let isKey = false;
  let isShown = false;

  function begin(event: Event): void {
    isKey = isTyping(event) || isEnter(event);
    if (!isKey) refusedKeys = "";
    if (isShown) onDropped("", false);
    isShown = false;
  }

  // These come first, since `limitInput` may tell of a cut during the same event.
  const stopListening = releaseAll([
    listen(field, "beforeinput", begin),
    listenToForm(field, "reset", begin),
    listen(field, "input", () => {
      refusedKeys = "";
    }),
  ]);
  try {
    const unbind = limitInput(field, rule, {
      ...options,
      onChange(result) {
        refusedKeys = "";
        isShown = false;
        options.onChange?.(result);
      },
      onCut(cut) {
        const dropped = refusedKeys + cut.dropped;
        refusedKeys = isKey ? dropped : "";
        isShown = true;
        onDropped(dropped, dropped !== cut.dropped);
        options.onCut?.(cut);
      },
    });
    return releaseAll([unbind, stopListening]);
  } catch (error) {
    stopListening();
    throw error;
  }
}
