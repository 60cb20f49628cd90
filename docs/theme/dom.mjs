/** The site makes all its elements here. A string among the children is always text, never markup. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The parts that `highlight` and `snippet` give, as children for an element. */
export const marked = (parts) =>
  parts.map(({ text, isMatch }) => (isMatch ? element("mark", {}, text) : text));
