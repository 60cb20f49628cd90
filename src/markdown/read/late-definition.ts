// Shows a definition that arrives after a piece has given its link as brackets.

import { type Leaf, toBlock } from "./leaf.ts";
import type { Definition } from "./marks.ts";

/** The URL that a link's target was written for. */
export const urlOf = (target: string): string =>
  target.replace(/^<(.*)>$/, "$1").replace(/\\([!-/:-@[-`{-~])|(&)amp;/g, "$1$2");

/** Its text is the thing itself, and of no use to a reader. */
export const isDataUrl = (url: string): boolean => /^data:/i.test(url);

/** A paragraph that shows the label and the URL, to go before the one that the definition stood in. */
export function toShownDefinition({ label, target, inlineEnd }: Definition, leaf: Omit<Leaf, "text">): Leaf {
  const name = label.replace(/\s+/g, " ");
  const url = urlOf(target).replace(/[ <>`]/g, encodeURIComponent);
  const link = /^[a-z][a-z\d+.-]+:./i.test(url) ? `<${url}>` : `\`${url}\``;
  const text = `\\[${name}]: ${isDataUrl(url) ? `![${name}${inlineEnd}` : link}`;
  return { ...leaf, block: toBlock("paragraph", leaf.block.containers), text, breaks: 2 };
}
