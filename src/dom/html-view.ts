// A label in an HTML element: the whole text, under the shortened one, which takes no room.
//
// The whole text stays in place, clipped, and transparent while it is cut. So the element is as large as the whole
// text would make it, and fitting moves nothing in the page. It is also the one text that is found, copied and read
// aloud, since all else is inert generated content.

import { countLines, lineMeasurer, type Measure, wordMeasurer } from "./estimate.ts";
import type { Settings } from "./options.ts";
import { type Parts, plain, textOf } from "./parts.ts";
import { selectWhole } from "./selection.ts";
import { adopt, DRAWN, DRAWN_RULE, UNREAD } from "./sheet.ts";
import { DOUBTFUL_SHARE, type Estimate, type View } from "./view.ts";

/** A probe is a candidate that is laid out unseen. Its lines are this high whatever their fonts, so its height counts them. */
const LINE_HEIGHT = 1000;

/** Layout rounds to a 60th or a 64th of a pixel. */
const ROUNDING = 0.02;

/** If the canvas and the page differ by this many pixels on the whole text, the canvas is not trusted on any part of it. */
const MOST_DRIFT = 1;

/**
 * The box's last child is a column that can shrink to nothing, so flex items, grid tracks and table cells can shrink too.
 * The whole text floats while it is cut, since a link's underline does not reach into a float. On one line it hangs out
 * of a column of 0%. Being a percentage, that still asks for the text's room, but a resize need not lay it out again.
 * Its marks keep their size and lose their paint. With `opacity` they would leave holes in a selection.
 */
const RULES = `${DRAWN_RULE}
[data-fit]{overflow:clip visible;white-space:nowrap;text-align:-webkit-match-parent;text-align:match-parent}
[data-fit]>[inert]{display:block;contain:inline-size;block-size:0}
[data-fit]>:last-child{display:grid;grid:auto/minmax(0,1fr);align-items:start}
[data-fit=line]>:last-child>*{min-inline-size:max-content}
[data-fit=lines]{white-space:normal;white-space-collapse:inherit;overflow-wrap:break-word}
[data-fit=lines]>:last-child>*{display:-webkit-box;-webkit-box-orient:vertical;overflow:hidden}
[data-fit]>[data-cut]{float:inline-start;inline-size:100%}
[data-fit=line]>[data-cut]{inline-size:0%}
[data-fit]>[data-cut]>*{forced-color-adjust:none;color:#0000!important;text-shadow:none}
[data-fit]>[data-cut] ::selection{color:#0000;background:#48f6}
[data-fit]>[data-cut] mark{color:inherit!important;background:none!important;border-color:#0000!important;
outline:0!important;box-shadow:none!important;text-decoration:none!important;text-shadow:none!important}`;

const PROBE = `display:block;inline-size:fit-content;overflow-wrap:anywhere;line-height:${LINE_HEIGHT}px`;

/** `<data>` is a span that the page has no rules for. */
function create(style?: string): HTMLElement {
  const element = document.createElement("data");
  if (style) element.style.cssText = style;
  return element;
}

const toNode = ({ text, isMatch }: Parts[number]) =>
  isMatch ? Object.assign(document.createElement("mark"), { textContent: text }) : text;

/** Puts the parts in `parent` as generated content. It draws a plain start itself, so a plain text takes no child. */
function draw(parent: HTMLElement, parts: Parts): HTMLElement {
  const [{ text }, ...rest] = parts[0].isMatch ? [...plain(""), ...parts] : parts;
  parent.setAttribute(DRAWN, text);
  const tags = rest.map(({ isMatch }) => (isMatch ? "mark" : "data"));
  // A resize mostly changes only the text, and keeping the elements spares the browser a sixth of its work.
  if (
    parent.childElementCount !== tags.length ||
    tags.some((tag, index) => !parent.children[index].matches(tag))
  )
    parent.replaceChildren(...tags.map((tag) => document.createElement(tag)));
  for (const [index, { text }] of rest.entries()) parent.children[index].setAttribute(DRAWN, text);
  return parent;
}

/** Lays out its children where they take no room, and nobody sees or hears them. */
function stageFor(children: HTMLElement[]): HTMLElement {
  const stage = Object.assign(create("contain:strict;visibility:hidden"), UNREAD);
  stage.append(...children);
  return stage;
}

/**
 * Whether a sentence starts with something isolated, such as a name in another script. `dir="auto"` would give the
 * sentence the direction of that, where the page's is more likely to be right.
 */
function startsWithInsert(text: string): boolean {
  const hasOwnLetters = () => /\p{L}/u.test(text.replace(/[\u2066-\u2068][^\u2069]*/g, ""));
  return /^\P{L}*[\u2066-\u2068]/u.test(text) && hasOwnLetters();
}

/** Unlike a rectangle, a computed size is blind to transforms; unlike `offsetWidth`, it keeps the fraction. */
const lengthIn = ({ inlineSize }: CSSStyleDeclaration) => parseFloat(inlineSize);

export function htmlView(element: Element, { lines, width, tooltip }: Settings): View {
  const wraps = lines > 1;
  const box = create(
    width === undefined
      ? "display:flow-root"
      : `display:flow-root;flex:none;inline-size:max-content;max-inline-size:${width}px`,
  );
  const column = create();
  const whole = wraps ? create(`-webkit-line-clamp:${lines}`) : create();
  const shown = Object.assign(create(), UNREAD);
  const drawn = create();
  // On one line, the whole text's own length tells when the font changes.
  const gauge = wraps ? create("display:block;inline-size:max-content") : whole;
  box.dataset.fit = wraps ? "lines" : "line";
  column.append(whole);
  shown.append(drawn);
  box.append(column);
  if (wraps) box.prepend(stageFor([gauge]));
  const boxStyle = getComputedStyle(box);
  const gaugeStyle = getComputedStyle(gauge);

  let text: string;
  let onShow: Parts | undefined;
  let stage: HTMLElement | undefined;
  let ownTitle: string | false;
  /** The measurer for the font in which the gauge had this length, and the whole text's length by it. */
  let font: { length: number; measure: Measure; guessed: number } | undefined;

  function measurerAt(length: number) {
    if (font?.length !== length) {
      const measure = wraps ? wordMeasurer(whole) : lineMeasurer(text, wordMeasurer(whole));
      font = { length, measure, guessed: wraps ? NaN : measure(text) };
    }
    return font;
  }

  function estimateLines(room: number, gaugeLength: number): Estimate | undefined {
    // Tall glyphs make the lines seem more than they are.
    const share = Math.min(whole.clientHeight / whole.scrollHeight, whole.clientWidth / whole.scrollWidth);
    if (!(share < 1)) return undefined;
    const { measure } = measurerAt(gaugeLength);
    const excessOf = (candidate: string) => countLines(candidate, room, measure) - lines;
    return { share, mayWholeFit: share >= DOUBTFUL_SHARE, excessOf };
  }

  function estimateLine(room: number, length: number): Estimate | undefined {
    const limit = room + ROUNDING;
    if (!(length > limit)) return undefined;
    const { measure, guessed } = measurerAt(length);
    const drift = Math.abs(guessed - length);
    // This stands for what a canvas does not see, such as `text-transform`.
    const scale = drift < MOST_DRIFT ? 1 : length / guessed || 1;
    return {
      share: limit / length,
      mayWholeFit: false,
      excessOf: (candidate) => measure(candidate) * scale - limit,
      proofOf(excess, nextExcess) {
        // The longer text is never laid out, so it must pass the room itself by twice what the canvas is out.
        const pastRoom = nextExcess + ROUNDING;
        const slack = Math.min(MOST_DRIFT, pastRoom / 2);
        // A proof that is likely to fail is not worth drawing the text for.
        if (drift >= slack || excess + drift > 0) return;
        return () => {
          const drawnExcess = drawn.getBoundingClientRect().width - limit;
          return drawnExcess <= 0 && Math.abs(drawnExcess - excess) < slack;
        };
      },
    };
  }

  return {
    watched: [box, gauge],
    prepare: () => adopt(element, RULES),
    setText(next) {
      text = textOf(next);
      font = undefined;
      whole.replaceChildren(...next.map(toNode));
      // Each character once, since a web font may load for any of them.
      if (wraps) draw(gauge, plain([...new Set(text)].join("")));
      // An element's own `dir="auto"` would pass over a child that has one.
      if (element.hasAttribute("dir") || startsWithInsert(text)) box.removeAttribute("dir");
      else box.dir = "auto";
      if (box.parentNode !== element) element.replaceChildren(box);
    },
    propose(candidates) {
      stage?.remove();
      stage = stageFor(candidates.map((candidate) => draw(create(PROBE), candidate)));
      box.prepend(stage);
    },
    show(shortened) {
      stage?.remove();
      stage = undefined;
      if (shortened === onShow) return;
      if (shortened) {
        draw(drawn, shortened);
        if (!onShow) box.prepend(shown);
      } else shown.remove();
      column.toggleAttribute("data-cut", !!shortened);
      selectWhole(whole, !!shortened);
      onShow = shortened;

      const title = element.getAttribute("title");
      if (title !== null && title !== ownTitle) return;
      ownTitle = !!shortened && tooltip && text;
      if (!ownTitle) element.removeAttribute("title");
      else if (title !== ownTitle) element.setAttribute("title", ownTitle);
    },
    unwrap: () => element.replaceChildren(...whole.childNodes),
    readRoom: () =>
      box.checkVisibility?.({ contentVisibilityAuto: true }) === false ? NaN : lengthIn(boxStyle),
    readFits: (room) =>
      [...(stage as HTMLElement).children].map((probe) => {
        const style = getComputedStyle(probe);
        return (
          lengthIn(style) <= room + ROUNDING && parseFloat(style.blockSize) < (lines + 0.5) * LINE_HEIGHT
        );
      }),
    readEstimate: wraps ? estimateLines : estimateLine,
    readGauge: () => lengthIn(gaugeStyle),
  };
}
