// Tells a screen reader what a counter says, without talking over each keystroke.

import type { Release } from "./field.ts";

const PAUSE_MS = 700;
const MOST_NODES = 100;
const UNSEEN =
  "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

export interface LiveRegion {
  /** Speaks `text` once nothing else has been said for a while. */
  readonly sayAfterPause: (text: string) => void;
  /** Speaks `text` at once, unless it has just been said. */
  readonly sayNow: (text: string) => void;
  readonly silence: () => void;
  readonly remove: Release;
}

/** Puts the region beside `output`, so that it is inside the same modal dialog, outside which nothing is spoken. */
export function addLiveRegion(output: Element): LiveRegion {
  const region = output.ownerDocument.createElement("span");
  region.setAttribute("role", "status");
  region.setAttribute("aria-live", "polite");
  region.style.cssText = UNSEEN;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function prepare(): void {
    clearTimeout(timer);
    // In a label it would become part of the field's name. `output` may have had no parent until now.
    if (!region.parentNode) (output.closest("label") ?? output).after(region);
  }
  function say(text: string): void {
    prepare();
    // A new node is spoken even if it repeats the last. To remove that one would end the field's undo step in Chromium.
    if (region.childNodes.length >= MOST_NODES) region.replaceChildren();
    if (region.lastChild) region.lastChild.nodeValue = "";
    if (text !== "") region.append(text);
  }
  function sayAfterPause(text: string): void {
    prepare();
    timer = setTimeout(() => say(text), PAUSE_MS);
  }

  return {
    sayAfterPause,
    sayNow: (text) => (text === region.textContent ? sayAfterPause(text) : say(text)),
    silence: () => say(""),
    remove() {
      clearTimeout(timer);
      region.remove();
    },
  };
}
