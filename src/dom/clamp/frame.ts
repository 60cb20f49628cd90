// An element's own coordinates: CSS pixels from the corner of its padding box, whatever scales it on the screen.

export interface Edges {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Turns a rectangle of the viewport into one of the element. */
export type Frame = (rectangle: Edges) => Edges;

/** The padding and the border on one side. */
export function inset(style: CSSStyleDeclaration, side: keyof Edges): number {
  const pixels = (property: string) => parseFloat(style.getPropertyValue(property));
  return pixels(`padding-${side}`) + pixels(`border-${side}-width`);
}

/** `undefined` while a transform has flattened the element, so that its rectangles say nothing. */
export function readFrame(element: Element, style: CSSStyleDeclaration): Frame | undefined {
  const drawn = element.getBoundingClientRect();
  const scale = (size: "width" | "height", one: keyof Edges, other: keyof Edges) => {
    const insets = style.boxSizing === "border-box" ? 0 : inset(style, one) + inset(style, other);
    const own = parseFloat(style[size]) + insets;
    return own > 0 ? drawn[size] / own : 1;
  };
  const [across, down] = [scale("width", "left", "right"), scale("height", "top", "bottom")];
  if (!across || !down) return undefined;
  const [borderLeft, borderTop] = [style.borderLeftWidth, style.borderTopWidth].map(parseFloat);
  const x = (place: number) => (place - drawn.left) / across - borderLeft;
  const y = (place: number) => (place - drawn.top) / down - borderTop;
  return ({ top, bottom, left, right }) => ({
    top: y(top),
    bottom: y(bottom),
    left: x(left),
    right: x(right),
  });
}

export function readContentBox(element: Element, frame: Frame): Edges {
  const style = getComputedStyle(element);
  const { top, bottom, left, right } = frame(element.getBoundingClientRect());
  return {
    top: top + inset(style, "top"),
    bottom: bottom - inset(style, "bottom"),
    left: left + inset(style, "left"),
    right: right - inset(style, "right"),
  };
}
