// Keeps track of the elements that raw HTML has opened. It has those of a browser's rules (HTML Standard, 13.2.6) that
// READMEs rely on, such as the end tags that may be left out.

import { attributeOf, BLOCK_ELEMENT, isEndTag, LET_THROUGH, nameOf } from "./html.ts";
import { type Block, countShared, type Leaf } from "./leaf.ts";
import { checkDepth } from "./limits.ts";

/** The innermost of those that are open at some place. It is never changed, so each place can keep its own. */
export interface OpenElement {
  readonly name: string;
  /** Its start tag. */
  readonly tag: string;
  /** The leaf that opened it, and where in its text. */
  readonly leaf: Pick<Leaf, "block" | "offset">;
  readonly start: number;
  readonly isBlock: boolean;
  /** Whether its content is not drawn. */
  readonly isUnseen: boolean;
  /** Of `details`, its summary with the tags of that, once it has ended. */
  readonly summary?: string | undefined;
  /** Of `ol`, how many items have begun. */
  readonly items: number;
  readonly outer: OpenElement | undefined;
  /** 1 for the outermost. */
  readonly depth: number;
}

export const VOID: RegExp = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** A browser carries these on past the end of the element that they were left open in. */
export const FORMATTING: RegExp = /^(?:a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;

const UNSEEN =
  /^(?:audio|canvas|datalist|head|iframe|meter|noembed|noframes|noscript|progress|rp|template|title|video)$/;

const TABLE = /^table$/;
const TABLE_PART = /^(?:caption|colgroup|table|tbody|td|tfoot|th|thead|tr)$/;

const CELL = /^(?:caption|t[dh])$/;
const HEADING = /^h[1-6]$/;

const ITEM_SCOPE = /^(?:blockquote|center|details|dl|figure|h[1-6]|ol|pre|section|summary|table|ul)$/;

/** The start tags that end an open element, what they end, and what they do not look past. */
const IMPLIED_ENDS: readonly (readonly [starts: RegExp, ends: RegExp, scope: RegExp])[] = [
  [/^a$/, /^a$/, TABLE_PART],
  [HEADING, HEADING, /./],
  [/^li$/, /^li$/, ITEM_SCOPE],
  [/^d[dt]$/, /^d[dt]$/, ITEM_SCOPE],
  [/^r[pt]$/, /^r[pt]$/, /^ruby$/],
  [/^option$/, /^option$/, /^select$/],
  [/^t(?:[dhr]|body|foot|head)$/, /^(?:caption|colgroup|t[dh])$/, TABLE],
  [/^t(?:r|body|foot|head)$/, /^tr$/, TABLE],
  [/^t(?:body|foot|head)$/, /^t(?:body|foot|head)$/, TABLE],
];

/** Whether it looks like a type or a placeholder, as `<String>` does. It is an element only if an end tag says so. */
export function isBareName(tag: string): boolean {
  const name = nameOf(tag);
  const isKnown = () =>
    [LET_THROUGH, BLOCK_ELEMENT].some((it) => it.test(tag)) ||
    [VOID, FORMATTING, UNSEEN].some((it) => it.test(name));
  return /^<[^\s/=]+>$/.test(tag) && !isKnown();
}

/** `innermost` and those around it, the outermost first. */
export function listOpen(innermost: OpenElement | undefined): OpenElement[] {
  const elements: OpenElement[] = [];
  for (let element = innermost; element; element = element.outer) elements.push(element);
  return elements.reverse();
}

/** The innermost that `matches`, unless one in `scope` comes first. */
export function findOpen(
  innermost: OpenElement | undefined,
  matches: (element: OpenElement) => boolean,
  scope?: RegExp,
): OpenElement | undefined {
  let element = innermost;
  while (element && !matches(element)) element = scope?.test(element.name) ? undefined : element.outer;
  return element;
}

/** Whether its text would show without it. */
export const conceals = ({ name, isUnseen }: OpenElement): boolean => isUnseen || name === "details";

/** What is open once `ended` has ended. */
function without(
  innermost: OpenElement | undefined,
  ended: OpenElement | undefined,
): OpenElement | undefined {
  if (!ended) return innermost;
  let { outer } = ended;
  if (ended === innermost || CELL.test(ended.name)) return outer;
  const inner = listOpen(innermost).slice(ended.depth);
  if (!ended.isBlock && !FORMATTING.test(ended.name) && inner.some(({ isBlock }) => isBlock))
    return innermost;
  for (const element of inner) {
    if (CELL.test(element.name)) break;
    if (FORMATTING.test(element.name) || (element.isBlock && !ended.isBlock))
      outer = { ...element, outer, depth: (outer?.depth ?? 0) + 1 };
  }
  return outer;
}

export const isBlockTag = (tag: string, name: string): boolean => name === "pre" || BLOCK_ELEMENT.test(tag);

/** What `tag` leaves open. A start tag may end an element too, as `<li>` does the item before it. */
function leftOpenBy(tag: string, innermost: OpenElement | undefined): OpenElement | undefined {
  const name = nameOf(tag);
  let open = innermost;
  const end = (matches: (element: OpenElement) => boolean, scope: RegExp) => {
    open = without(open, findOpen(open, matches, scope));
  };
  if (isEndTag(tag)) {
    const isEnded = (it: OpenElement) => (HEADING.test(name) ? HEADING.test(it.name) : it.name === name);
    end(isEnded, TABLE_PART.test(name) ? TABLE : TABLE_PART);
  } else if (open) {
    for (const [starts, ends, scope] of IMPLIED_ENDS)
      if (starts.test(name)) end((it) => ends.test(it.name), scope);
    if (isBlockTag(tag, name)) end((it) => it.name === "p", TABLE_PART);
  }
  return open;
}

/** What is open after `tag`, which is at `start` in the text of `leaf`. */
export function afterTag(
  innermost: OpenElement | undefined,
  tag: string,
  leaf: OpenElement["leaf"],
  start: number,
): OpenElement | undefined {
  let outer = leftOpenBy(tag, innermost);
  if (isEndTag(tag)) return outer;
  const name = nameOf(tag);
  const isAstray = name !== "table" && TABLE_PART.test(name) && !findOpen(outer, (it) => it.name === "table");
  if (isAstray) return outer;
  // HTML ignores the slash, but SVG and components do not.
  if (VOID.test(name) || name === "html" || name === "body" || (tag.endsWith("/>") && !LET_THROUGH.test(tag)))
    return outer;

  if (name === "li" && outer?.name === "ol") outer = { ...outer, items: outer.items + 1 };
  const isUnseen =
    UNSEEN.test(name) ||
    attributeOf(tag, "hidden") !== undefined ||
    (name === "dialog" && attributeOf(tag, "open") === undefined);
  const depth = (outer?.depth ?? 0) + 1;
  checkDepth(depth);
  return { name, tag, leaf, start, isBlock: isBlockTag(tag, name), isUnseen, items: 0, outer, depth };
}

/**
 * What is still open at the start of `block`. An element ends with its quote or item, and with its paragraph unless
 * it is `details`. So a tag that a sentence only mentions is not repeated in every later piece.
 */
export function openAt(
  { kind, containers }: Block,
  innermost: OpenElement | undefined,
): OpenElement | undefined {
  const lasts = ({ name, tag, leaf: { block } }: OpenElement) =>
    countShared(block.containers, containers) === block.containers.length &&
    (block.kind === "html" || name === "details") &&
    (name !== "p" || kind === "html") &&
    (name !== "a" || attributeOf(tag, "href") !== undefined);
  return findOpen(innermost, lasts);
}
