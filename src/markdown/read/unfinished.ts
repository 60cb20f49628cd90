// Hides the very end of a text that is still arriving, where showing it would mislead.

import type { Dialect } from "./dialect.ts";
import { type Block, isFence } from "./leaf.ts";
import { isBareUrl } from "./marks.ts";

/** A link whose closing bracket has not come. */
const HALF_LINK = /!?\[([^[\]]*)\]\([^()\s]*(?:\s+["'][^()]*)?$/;

/** The first half of a surrogate pair. */
export const HALF_CHARACTER: RegExp = /[\ud800-\udbff]$/;

/** `text` is inside `block`. A URL at its end may be only the start of one, and would lead somewhere else. */
export function withoutUnfinished(text: string, block: Block | undefined, dialect: Dialect): string {
  const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
  const before = text.slice(0, lineStart);
  const line = text.slice(lineStart).replace(HALF_CHARACTER, "");
  // Half a margin would end its quote, and with it a spoiler that is open.
  if (/^[ \t>]*$/.test(line)) return before;
  if (block && isFence(block)) return before + line.replace(/^[ \t>]*(?:`{1,2}|~{1,2})$/, "");

  const shown = line.replace(HALF_LINK, "$1");
  const [last] = dialect.readInline(shown).slice(-1);
  // A stop may turn out to be inside the URL, but white space or a closing marker has ended it.
  const mayGrow = last && isBareUrl(last) && shown === line && !/[\s|*_~]/.test(shown.slice(last.end));
  return before + (mayGrow ? shown.slice(0, last.start) : shown);
}
