// What a text is read into: a flat row of leaves, each of which knows the quotes and list items around it.
//
//   > 1. ~~~js      the containers "> " and "1. ", and a block that `open`s with "~~~js\n"
//   >    a = 1      a leaf
//   >    b = 2      a leaf of the same block
//   >    ~~~        its `close`

/** A quote or a list item. */
export interface Container {
  readonly kind: "quote" | "item";
  /** What stands before its first line, as in `"> "` or `" 1. "`. */
  readonly marker: string;
  /** What stands before its other lines. */
  readonly margin: "marker" | "spaces" | "nothing";
  /** The number that a reader sees, which need not be the one in the marker. */
  readonly number?: number | undefined;
  /** The first item of its list, if that is another. */
  readonly first?: Container | undefined;
}

/** `"empty"` stands in a quote or an item that holds nothing, and `"rule"` is any block with nothing in it to cut. */
export type BlockKind = "paragraph" | "heading" | "html" | "code" | "table" | "rule" | "empty";

export interface Block {
  readonly kind: BlockKind;
  /** The outermost first. */
  readonly containers: readonly Container[];
  /** The markup before its text, as in `"## "`. */
  readonly open: string;
  /** The markup that lets it go on in another piece. */
  readonly reopen: string;
  /** The markup after its text, as in `"\n==="`. */
  readonly close: string;
  /** What stands before each line of indented code. */
  readonly indent: string;
}

/** A paragraph, a heading, a block of HTML, a line of code, a row, or a table's header with the line under it. */
export interface Leaf {
  readonly block: Block;
  /** Without margins, and with `"\n"` between its lines. */
  readonly text: string;
  /** The line breaks before it. */
  readonly breaks: number;
  /** Where its text starts in the whole text. */
  readonly offset: number;
  /** The kind that the text uses there. */
  readonly lineBreak: string;
}

export function toBlock(
  kind: BlockKind,
  containers: readonly Container[],
  { open = "", reopen = "", close = "", indent = "" }: Partial<Block> = {},
): Block {
  return { kind, containers, open, reopen, close, indent };
}

/** The number of an item has at most nine digits. */
const MAX_NUMBER = 999_999_999;

/** The item with this marker, which goes on with the list of `previous` if they have the same bullet or stop. */
export function toItem(
  marker: string,
  margin: Container["margin"],
  previous: Container | undefined,
): Container {
  const signOf = (text: string) => text.trimEnd().slice(-1);
  const sibling =
    previous?.kind === "item" && signOf(previous.marker) === signOf(marker) ? previous : undefined;
  const number = sibling?.number === undefined ? Number.parseInt(marker, 10) : sibling.number + 1;
  return {
    kind: "item",
    marker,
    margin,
    number: Number.isNaN(number) ? undefined : Math.min(number, MAX_NUMBER),
    first: sibling?.first ?? sibling,
  };
}

/** How many of their outer containers two blocks have in common. */
export function countShared(ours: readonly Container[], theirs: readonly Container[]): number {
  let count = 0;
  while (count < ours.length && ours[count] === theirs[count]) count++;
  return count;
}

export const isFence = ({ kind, close }: Block): boolean => kind === "code" && close !== "";

/** Whether a line of just `text` would close the fence. */
export function closesFence(text: string, { close }: Block): boolean {
  return text[0] === close[1] && text.startsWith(close.slice(1)) && /^(?:`+|~+)[ \t]*$/.test(text);
}
