// A link that shows its own URL must not be cut: it would read as one address, and lead to another.

import type { Mark } from "prosemirror-model";
import type { FlatDocument, NodeText } from "./document-text.ts";

/** Offsets in a document's text. */
export interface Address {
  readonly start: number;
  readonly end: number;
}

const linkOf = ({ node }: NodeText): Mark | undefined =>
  node?.marks.find(({ attrs }) => typeof attrs.href === "string");

/** Without what an editor or an address bar adds to a URL that a person wrote. */
function bare(url: string): string {
  const plain = url.trim().replace(/^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|tel:)?(?:www\.)?|\/$/gi, "");
  try {
    return decodeURI(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}

/** The links whose text is their URL. One may be several nodes, if part of it has another mark. */
export function addressesIn({ whole, parts }: FlatDocument): Address[] {
  const addresses: Address[] = [];
  for (let index = 0; index < parts.length; ) {
    const first = parts[index++];
    const link = linkOf(first);
    if (!link) continue;
    while (index < parts.length && linkOf(parts[index])?.eq(link)) index++;
    const [start, end] = [first.offset, parts[index]?.offset ?? whole.length];
    if (bare(whole.slice(start, end)) === bare(link.attrs.href)) addresses.push({ start, end });
  }
  return addresses;
}
