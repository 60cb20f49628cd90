// Keeps one element's text fitted.

import { refuse, toText } from "../arguments.ts";
import type { TextLike } from "../text-like.ts";
import { htmlView } from "./html-view.ts";
import { type FitResult, type FitTextOptions, isSameResult, toSettings } from "./options.ts";
import { enqueue, type Job, lookAway, start, stop } from "./schedule.ts";
import { search } from "./search.ts";
import { svgView } from "./svg-view.ts";

/**
 * What {@link fitText} gives. Its functions can be passed around on their own.
 *
 * @example
 * const renameAll = (labels: FittedLabel[], name: string) => labels.forEach(({ update }) => update(name));
 * const shown = [];
 * renameAll([{ update: (text) => shown.push(text), destroy() {} }], "Draft");
 * shown; // => ["Draft"]
 *
 * @group Types
 */
export interface FittedLabel {
  /** Fits another text, or the same one afresh. Does nothing after `destroy`. */
  readonly update: (text: TextLike) => void;
  /** Stops fitting, lets go of the element, and leaves the whole text in it. */
  readonly destroy: () => void;
}

const labels = /* @__PURE__ */ new WeakMap<Element, FittedLabel>();

/**
 * Shows as much of a text as an element has room for, as the browser lays it out, and fits it again when the room or
 * the font changes. The room is what the element would get with the whole text in it. A screen reader gets the whole text.
 *
 * It owns the element's children, and replaces any label that the element had. All labels are fitted together, in a
 * microtask or before the next paint; one that is hidden or detached, when it appears.
 *
 * @throws `TypeError` for an unknown option, or an SVG `<text>` without `width`.
 *
 * @example
 * function showName(cell: HTMLElement) {
 *   const label = fitText(cell, "Quarterly report final v2.pdf", { position: "middle" });
 *   label.update("Another name.pdf");
 *   return label.destroy;
 * }
 * // In a cell with room for 12 graphemes, it shows this:
 * truncate("Another name.pdf", 12, { ellipsis: "…", position: "middle" }); // => "Anothe…e.pdf"
 *
 * @group Fit
 */
export function fitText(element: Element, text: TextLike, options?: FitTextOptions): FittedLabel {
  // Not by class, since an element of another frame is no instance of this one's.
  if (element?.nodeType !== 1) refuse(TypeError, "element", "an element", element);
  let whole = toText(text, "text");
  const settings = toSettings(options);
  const { shorten, onFit } = settings;
  const view =
    "ownerSVGElement" in element
      ? svgView(element as SVGGraphicsElement, settings)
      : htmlView(element, settings);

  let fittedRoom: number | undefined;
  let fittedGauge: number | undefined;
  let result: FitResult | undefined;
  let told: FitResult | undefined;
  const isLive = () => labels.get(element) === label;

  const job: Job = {
    watched: view.watched,
    *fit() {
      yield;
      const room = view.readRoom();
      if (!isLive() || (room === fittedRoom && view.readGauge() === fittedGauge) || !(room >= 0)) return;
      const source = whole;
      let best: string | undefined;
      fittedRoom = room;
      lookAway(job);
      try {
        best = yield* search(view, room, source, (count) =>
          toText(shorten(source, count), "what shorten gives"),
        );
        result = { text: best, isCut: best !== source };
        yield;
      } finally {
        // If `shorten` threw, this shows the whole text, and it is not asked again until something changes.
        if (isLive()) view.show(best === source ? undefined : best);
        yield;
        fittedGauge = view.readGauge();
      }
    },
    takeNews() {
      const news = result;
      if (!onFit || !news || !isLive() || isSameResult(news, told)) return;
      told = news;
      return () => onFit(news);
    },
  };

  const label: FittedLabel = {
    update(next) {
      whole = toText(next, "text");
      if (!isLive()) return;
      fittedRoom = result = undefined;
      view.setText(whole);
      view.show();
      lookAway(job);
      enqueue(job);
    },
    destroy() {
      if (!isLive()) return;
      labels.delete(element);
      stop(job);
      view.show();
      element.textContent = whole;
    },
  };

  labels.get(element)?.destroy();
  labels.set(element, label);
  start(job);
  label.update(whole);
  return label;
}
