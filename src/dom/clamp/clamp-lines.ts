// Keeps one element's children to a number of lines.

import { refuse } from "../../arguments.ts";
import { listen } from "../listen.ts";
import { isRendered } from "../rendered.ts";
import { enqueue, type Job, start, stop, type Turns } from "../schedule.ts";
import { createEnding } from "./ending.ts";
import { watchFocus } from "./focus.ts";
import { type Frame, readFrame } from "./frame.ts";
import { planGap, planRemoval } from "./gap.ts";
import { placeAfterText, placeAlone, readLastLine } from "./last-line.ts";
import { readFlow } from "./lines.ts";
import { type ClampLinesOptions, toClampSettings } from "./options.ts";
import { CLAMP, clampStyles, readFoot } from "./styles.ts";

/**
 * What {@link clampLines} gives. Its function can be passed around on its own.
 *
 * @example
 * const openAll = (clamps: Clamp[]) => clamps.forEach(({ destroy }) => destroy());
 * let opened = 0;
 * openAll([{ destroy: () => void opened++ }]);
 * opened; // => 1
 *
 * @group Types
 */
export interface Clamp {
  /** Stops clamping, and leaves the element and `more` as they were. */
  readonly destroy: () => void;
}

const clamps = /* @__PURE__ */ new WeakMap<Element, Clamp>();

/**
 * Shows the first lines of an element's own children, whatever they are, and neither copies nor changes them. While they
 * are cut, an ellipsis and `more` end the last line. It follows the room, the font and the children. Focus on something
 * hidden shows all until it leaves the children, and what has the focus stays in view.
 *
 * It replaces any clamp that the element had. All clamps are fitted together, in a microtask or before the next paint;
 * one that is hidden or detached, when it appears. A last line that cannot be narrowed, such as one wide image, gives
 * way to the ellipsis. The element is the containing block of its positioned descendants, and an inline one becomes a block.
 * In a simulated DOM nothing is cut, `more` follows the children, and `onFit` is not called.
 *
 * @example
 * function showPreview(post: HTMLElement, more: HTMLButtonElement) {
 *   const { destroy } = clampLines(post, { lines: 3, more });
 *   more.addEventListener("click", destroy);
 * }
 * // With room for 9 letters beside `more`, plain text is broken and ended as here:
 * wrap("one two three four five six seven", 9, { maxLines: 3, ellipsis: "…", breakLongWords: false }); // => ["one two", "three", "four…"]
 *
 * @group Fit
 */
export function clampLines(element: Element, options: ClampLinesOptions): Clamp {
  if (element?.nodeType !== 1) refuse(TypeError, "element", "an element", element);
  const settings = toClampSettings(element, options);
  const { lines, onFit } = settings;
  clamps.get(element)?.destroy();

  const { ownerDocument } = element;
  const style = getComputedStyle(element);
  const styles = clampStyles(element);
  const ending = createEnding(element, settings);
  const isLive = () => clamps.get(element) === clamp;

  /** The sizes of what is watched, as the last fit left them. */
  let fittedSizes: string | undefined;
  let isCut: boolean | undefined;
  let told: boolean | undefined;
  let isOpenForFocus = false;
  /** Whether a transform left the element no size at the last fit, as at the start of an animation. */
  let isFlattened = false;

  function readSizes(): string {
    const sizes = job.watched.map((watched) => getComputedStyle(watched));
    return sizes.map(({ width, height }) => width + height).join();
  }

  const isChild = (node: Node | null) =>
    node !== element && element.contains(node) && !ending.box.contains(node);

  const focus = watchFocus(element, isChild, () => isCut && refit());

  function isHidden(child: Element | undefined, cut: number, frame: Frame): boolean {
    const [first] = child?.getClientRects() ?? [];
    if (!first) return false;
    const { top, bottom } = frame(first);
    return top > 0 && top + Math.min((bottom - top) / 2, parseFloat(style.fontSize)) > cut;
  }

  /** Starts in a turn to read, and ends in one to write. */
  function* cutChildren(): Turns {
    const frame = readFrame(element, style);
    isFlattened = !frame;
    const flow = frame && readFlow(element, frame, lines);
    if (flow) isCut = flow.lines.length > lines;
    if (!flow || !isCut) {
      isOpenForFocus = false;
      yield;
      styles.showAll();
      return ending.detach();
    }

    const size = ending.readSize(frame);
    const last = readLastLine(flow, lines - 1, frame);
    const gap = planGap(element, flow, last, size, frame);
    const removal = planRemoval(element, flow, last, size, frame);
    const focused = focus.readChild();
    isOpenForFocus = focus.holdsOpen();
    yield;
    styles.openGap(gap);
    yield;
    // The floats of other clamps have moved the element.
    const moved = readFrame(element, style) ?? frame;
    const afterText = placeAfterText(readFlow(element, moved, lines), last, size, gap.pushes);
    const placement = afterText ?? placeAlone(last, size);
    const foot = readFoot(style, gap.pushes || !afterText);
    isOpenForFocus ||= isHidden(focused, afterText ? placement.bottom : placement.top, moved);
    yield;
    if (isOpenForFocus) {
      styles.showAll();
      return ending.conceal();
    }
    if (!afterText) {
      styles.closeGap();
      if ("child" in removal) styles.crop(removal);
      else styles.openGap(removal);
    }
    styles.cutAt(placement.bottom, foot);
    ending.place(placement, last.isRightToLeft);
  }

  function watchChildren(): void {
    stop(job);
    const children = Array.from(element.children).filter(
      (child) => isChild(child) && !child.hasAttribute(CLAMP),
    );
    job.watched = [element, ending.box, ending.gauge, ...children];
    start(job);
  }

  const job: Job = {
    watched: [],
    *fit() {
      yield;
      if (!isLive() || !isRendered(element) || (fittedSizes && fittedSizes === readSizes())) return;
      const isInline = style.display === "inline";
      yield;
      if (isInline) styles.makeBlock();
      styles.closeGap();
      ending.attach();
      watchChildren();
      yield;
      yield* cutChildren();
      mutations.takeRecords();
      yield;
      fittedSizes = readSizes();
      if (isLive()) focus.settle(isOpenForFocus);
    },
    takeNews() {
      const news = isCut;
      if (!onFit || news === undefined || news === told || !isLive()) return;
      told = news;
      return () => onFit({ isCut: news });
    },
  };

  function refit(): void {
    fittedSizes = undefined;
    enqueue(job);
  }

  const mutations = new MutationObserver(refit);
  mutations.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });

  // What changes the lines but perhaps no watched size.
  const listeners = [
    listen(element, ["load", "error", "slotchange"], refit),
    listen(ownerDocument.fonts, ["loadingdone"], refit),
    listen(ownerDocument, ["animationend", "transitionend"], () => isFlattened && refit()),
  ];

  const clamp: Clamp = {
    destroy() {
      if (!isLive()) return;
      clamps.delete(element);
      stop(job);
      mutations.disconnect();
      for (const stopListening of listeners) stopListening();
      focus.destroy();
      ending.destroy();
      styles.destroy();
    },
  };

  clamps.set(element, clamp);
  styles.showAll();
  // An inline element has no size to watch, so it is the ending that tells when a hidden one appears.
  ending.attach();
  ending.conceal();
  watchChildren();
  refit();
  return clamp;
}
