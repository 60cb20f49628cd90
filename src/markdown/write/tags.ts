// Writes the tags that open elements again at the start of a piece, and that close them at its end.

import { matchHtml } from "../github/lines.ts";
import { conceals, listOpen, type OpenElement } from "../read/elements.ts";
import { attributeOf } from "../read/html.ts";
import { toBlock } from "../read/leaf.ts";
import type { Margins } from "./margins.ts";
import type { Part, Rest } from "./part.ts";

/** An element that a piece opens or closes, with the tag for that. */
export interface Edge {
  readonly element: OpenElement;
  readonly tag: string;
}

/** Tags that go `inside` the text of a part, and tags that go `outside` it as a block of HTML. The outermost first. */
export interface Edges {
  readonly outside: readonly Edge[];
  readonly inside: readonly Edge[];
}

const NO_EDGES: Edges = { outside: [], inside: [] };

/** It has the case of the start tag, which matters to MDX. */
export const endTag = ({ name, tag }: Pick<OpenElement, "name" | "tag">): string =>
  `</${tag.slice(1, 1 + name.length)}>`;

/** It is on one line, since only then can it start a block. A list goes on counting. */
function startTag({ name, tag, items }: OpenElement, inner: OpenElement | undefined): string {
  const line = tag.replaceAll("\n", " ");
  const before = items - Number(inner?.name === "li");
  if (name !== "ol" || before === 0) return line;
  const first = Number.parseInt(attributeOf(tag, "start") ?? "", 10);
  const number = (Number.isNaN(first) ? 1 : first) + before;
  return line.replace(/\sstart\s*=\s*[^\s>]+/i, "").replace(/^<ol/i, `$& start="${number}"`);
}

function split(edges: readonly Edge[], isInside: (element: OpenElement) => boolean): Edges {
  let count = edges.length;
  while (count > 0 && isInside(edges[count - 1].element)) count--;
  return { outside: edges.slice(0, count), inside: edges.slice(count) };
}

/** Where there is no room for markup, an element that began in an earlier piece is kept only if it conceals. */
function isLeftOut(element: OpenElement, { parts, from }: Rest, isBare: boolean): boolean {
  return isBare && !conceals(element) && (element.leaf.offset !== parts[0].offset || element.start < from);
}

/** What a piece opens again. In a paragraph, the tag of a block would keep the Markdown after it from being read. */
export function reopened(rest: Rest, isBare: boolean, isHtml: boolean): Edges {
  const [first] = rest.parts;
  const innermost = first.nesting.goingOnAt(rest.from);
  if (!innermost) return NO_EDGES;
  const elements = listOpen(innermost).filter((it) => !isLeftOut(it, rest, isBare));
  // A list has counted the item that starts the piece.
  const next = first.nesting.startingAt(rest.from);
  const edges = elements.map((element, index) => {
    const summary = element.summary && !isBare ? `\n${element.summary}` : "";
    return { element, tag: startTag(element, elements[index + 1] ?? next) + summary };
  });
  return split(edges, ({ leaf, isBlock }) => leaf.offset === first.offset && (isHtml || !isBlock));
}

/** What a piece closes at `offset` in `part`: all that is open, or all that is not open in the `next` part. */
export function closed(
  rest: Rest,
  isBare: boolean,
  part: Part,
  offset: number,
  next: Part | undefined,
): Edges {
  const innermost = part.nesting.at(offset);
  if (!innermost) return NO_EDGES;
  // The next block of Markdown ends a `p` by itself.
  const elements = listOpen(innermost)
    .slice(next?.nesting.at(0)?.depth ?? 0)
    .filter((it) => !isLeftOut(it, rest, isBare) && !(next && it.name === "p"));
  const edges = elements.map((element) => ({ element, tag: endTag(element) }));
  return split(edges, ({ leaf }) => leaf.offset === part.offset);
}

export const joinStartTags = (edges: readonly Edge[]): string => edges.map(({ tag }) => tag).join("");

export const joinEndTags = (edges: readonly Edge[]): string =>
  edges.reduce((tags, { tag }) => tag + tags, "");

/**
 * Writes tags as lines of HTML, each in the quotes and items that its element was opened in. They are laid out like
 * parts: `previous` is the one before them, if there is one, and `last` stands for their last line.
 */
export function writeOutside(
  edges: readonly Edge[],
  margins: Margins,
  neighbour: Part,
  previous: Part | undefined,
): { text: string; last: Part | undefined } {
  let text = "";
  let last = previous;
  for (const { element, tag } of edges) {
    const { containers } = element.leaf.block;
    // A summary that holds Markdown may end in a paragraph.
    const joins =
      last?.block.kind === "html" &&
      last.block.containers.length === containers.length &&
      !text.endsWith("</summary>");
    const line = { ...neighbour, block: toBlock("html", containers), breaks: joins ? 1 : 2 };
    text += (last ? margins.between(last, line) : "") + margins.lay(tag, line, last);
    last = line;
  }
  return { text, last };
}

/**
 * `html` as a block of HTML, so that no Markdown is read in it. Any tag starts one if it is alone on its line, and
 * `wbr` is a tag that does nothing else.
 */
export function asHtmlBlock(html: string, isBare: boolean): string {
  const startsBlock = (text: string) => matchHtml(text.split("\n", 1)[0], false) !== undefined;
  if (startsBlock(html)) return html;
  const broken = html.replace(/^<[^<>\n]+>/, "$&\n");
  return startsBlock(broken) ? broken : isBare ? html : `<wbr>\n${html}`;
}
