// htmlparser2's tokenizer, asked about one tag or one entity at a time. Its Parser is not used: that gives no exact
// offsets, is quadratic in unclosed tags, and builds another tree than a browser does.

import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { unitAt } from "../data/utf16.ts";
import { HIDDEN, type Kind, kindOf } from "./traits.ts";

function ignore(): void {}

function createTokenizer(forEntities: boolean, callbacks: Partial<TokenizerCallbacks>): Tokenizer {
  return new Tokenizer(
    // A tag reads the same in XML, where no time goes on looking for the names of raw elements.
    { decodeEntities: forEntities, xmlMode: !forEntities },
    {
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onopentagname: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
      ...callbacks,
    },
  );
}

export interface Tag extends Kind {
  /** From its name up to its `>`. */
  readonly source: string;
  /** The offset after its `>`. */
  readonly end: number;
  readonly isSelfClosing: boolean;
  /** Whether it has the attribute `hidden`. Found once, as formatting may be opened again without end. */
  readonly isHidden: boolean;
  /** The name of each attribute in lower case, then its value as it was written. */
  readonly attributes: readonly string[];
}

export function attributeOf(attributes: Tag["attributes"], name: string): string | undefined {
  for (let index = 0; index < attributes.length; index += 2) {
    if (attributes[index] === name) return attributes[index + 1];
  }
  return undefined;
}

/** The offset of a start tag's `<`. */
export function startOf({ source, end }: Tag): number {
  return end - source.length - "<>".length;
}

function lowerCaseEnd(text: string, start: number): number {
  const { length } = text;
  let end = start;
  while (end < length && (unitAt(text, end) - 0x61) >>> 0 < 26) end++;
  return end;
}

/** Of ASCII alone: the Kelvin sign is no `k` to a browser. */
function toLowerCase(name: string): string {
  if (lowerCaseEnd(name, 0) === name.length) return name;
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function createTagReader(): (html: string, start: number) => Tag | undefined {
  let html = "";
  let origin = 0;
  let kind: Kind;
  let attributes: string[] = [];
  let tag: Tag | undefined;
  const slice = (start: number, end: number) => html.slice(origin + start, origin + end);
  const finish = (end: number, isSelfClosing: boolean) => {
    const isOpenDialog = kind.name === "dialog" && attributeOf(attributes, "open") !== undefined;
    tag = {
      source: slice(1, end),
      end: origin + end + 1,
      name: kind.name,
      traits: isOpenDialog ? kind.traits & ~HIDDEN : kind.traits,
      isSelfClosing,
      isHidden: attributeOf(attributes, "hidden") !== undefined,
      attributes,
    };
    tokenizer.pause();
  };
  const tokenizer = createTokenizer(false, {
    onopentagname(start, end) {
      kind = kindOf(toLowerCase(slice(start, end)));
    },
    onattribname: (start, end) => attributes.push(toLowerCase(slice(start, end)), ""),
    onattribdata(start, end) {
      attributes[attributes.length - 1] = slice(start, end);
    },
    onopentagend: (end) => finish(end, false),
    onselfclosingtag: (end) => finish(end, true),
  });
  return (source, start) => {
    html = source;
    origin = start - 1;
    tokenizer.write("<");
    tokenizer.write(source.slice(start));
    const found = tag;
    // Cleared now, so that the last page read is not kept in memory.
    tokenizer.reset();
    html = "";
    attributes = [];
    tag = undefined;
    return found;
  };
}

let tagReader: ReturnType<typeof createTagReader> | undefined;

/**
 * The tag whose name starts at `start`, or `undefined` if it never ends. An end tag is read as a start tag is: to a
 * browser it has attributes too, and a `>` in their quotes ends nothing.
 */
export function readTag(html: string, start: number): Tag | undefined {
  // Most tags are a name alone, and starting the tokenizer takes longer than all else that is done with one.
  const end = lowerCaseEnd(html, start);
  if (end < html.length && unitAt(html, end) === 0x3e) {
    const { name, traits } = kindOf(html.slice(start, end));
    return {
      source: name,
      end: end + 1,
      name,
      traits,
      isSelfClosing: false,
      isHidden: false,
      attributes: [],
    };
  }
  tagReader ??= createTagReader();
  return tagReader(html, start);
}

export interface Entity {
  readonly text: string;
  /** In the source. */
  readonly length: number;
}

function createEntityReader(): (candidate: string) => Entity {
  let text = "";
  let length = 0;
  const tokenizer = createTokenizer(true, {
    ontextentity(codePoint, end) {
      // A number of hundreds of digits overflows to NaN.
      text += String.fromCodePoint(Number.isNaN(codePoint) ? 0xfffd : codePoint);
      length = end;
    },
  });
  // Only whole names are kept, and only short ones: a longer slice would keep its page in memory.
  const named = new Map<string, Entity>();
  return (candidate) => {
    const known = named.get(candidate);
    if (known) return known;
    text = "";
    length = 0;
    tokenizer.reset();
    tokenizer.write(`${candidate} `);
    if (length === candidate.length && length < 13 && candidate[1] !== "#")
      named.set(candidate, { text, length });
    return { text, length };
  };
}

let entityReader: ReturnType<typeof createEntityReader> | undefined;

/** The entity that `candidate` starts with. Its length is 0 if there is none. */
export function readEntity(candidate: string): Entity {
  entityReader ??= createEntityReader();
  return entityReader(candidate);
}
