// Keeps one element's text fitted.

import { refuse } from "../arguments.ts";
import type { HighlightPart } from "../index.ts";
import type { TextLike } from "../text-like.ts";
import { htmlView } from "./html-view.ts";
import { type FitResult, type FitTextOptions, isSameResult, toSettings } from "./options.ts";
import { type Parts, textOf } from "./parts.ts";
import { enqueue, type Job, start, stop, watchFromNextFrame } from "./schedule.ts";
import { search } from "./search.ts";
import { toSource } from "./source.ts";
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
  readonly update: (text: TextLike | readonly HighlightPart[]) => void;
  /** Stops fitting, lets go of the element, and leaves the whole text in it. */
  readonly destroy: () => void;
}

const labels = /* @__PURE__ */ new WeakMap<Element, FittedLabel>();

/**
 * Shows as much of a text as an element has room for, as the browser lays it out, and fits it again when the room or
 * the font changes. The room is what the element would get with the whole text in it. A search of the page, a copy and a screen
 * reader get the whole text, once, and a cut label is selected whole. Of `highlight`'s parts, the matches are drawn in `<mark>`,
 * and the first stays in view.
 *
 * It owns the element's children, and replaces any label that the element had. All labels are fitted together, in a
 * microtask or before the next paint; one that is hidden or detached, when it appears. In a simulated DOM it holds the whole
 * text, and `onFit` is not called. An error in `shorten` or `onFit` is reported as uncaught, and the other labels go on;
 * if `shorten` throws, its label shows the whole text, clipped. In SVG a match is a `<tspan role="mark">`, the tooltip is a
 * `<title>`, and a search or a copy gets only what is shown.
 *
 * @throws `TypeError` for parts with `shorten`, or an SVG `<text>` without `width`.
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
export function fitText(
  element: Element,
  text: TextLike | readonly HighlightPart[],
  options?: FitTextOptions,
): FittedLabel {
  // Not by class, since an element of another frame is no instance of this one's.
  if (element?.nodeType !== 1) refuse(TypeError, "element", "an element", element);
  const settings = toSettings(options);
  const { onFit } = settings;
  let source = toSource(text, settings);
  // An SVG label is measured in place, so fitting it changes the very size that is watched.
  const isSvg = "ownerSVGElement" in element;
  const view = isSvg ? svgView(element as SVGGraphicsElement, settings) : htmlView(element, settings);

  let fittedRoom: number | undefined;
  let fittedGauge: number | undefined;
  let result: FitResult | undefined;
  let told: FitResult | undefined;
  const isLive = () => labels.get(element) === label;

  const job: Job = {
    watched: view.watched,
    *fit() {
      view.prepare?.();
      yield;
      const room = view.readRoom();
      const { whole, length, cut } = source;
      if (!isLive() || !cut || !(room >= 0)) return;
      const gauge = view.readGauge();
      if (room === fittedRoom && gauge === fittedGauge) return;
      let shortened: Parts | undefined;
      fittedRoom = room;
      fittedGauge = gauge;
      if (isSvg) watchFromNextFrame(job.watched);
      try {
        const candidate = (count: number) => (count < length ? cut(count) : whole);
        const best = yield* search(view, room, gauge, length, candidate);
        result = { text: textOf(best), isCut: textOf(best) !== textOf(whole) };
        if (result.isCut) shortened = best;
      } finally {
        // If `shorten` threw, this shows the whole text, and it is not asked again until something changes.
        yield;
        view.show(isLive() ? shortened : undefined);
        if (isSvg) {
          yield;
          fittedGauge = view.readGauge();
        }
      }
    },
    takeNews() {
      const news = result;
      if (!onFit || !news || !isLive() || isSameResult(news, told)) return;
      told = news;
      return () => onFit(news);
    },
  };

  function fitAfresh(): void {
    fittedRoom = result = undefined;
    view.setText(source.whole);
    view.show();
    watchFromNextFrame(job.watched);
    enqueue(job);
  }

  const label: FittedLabel = {
    update(next) {
      source = toSource(next, settings);
      if (isLive()) fitAfresh();
    },
    destroy() {
      if (!isLive()) return;
      labels.delete(element);
      stop(job);
      view.show();
      view.unwrap();
    },
  };

  labels.get(element)?.destroy();
  labels.set(element, label);
  start(job);
  fitAfresh();
  return label;
}
