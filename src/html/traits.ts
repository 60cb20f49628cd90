// What the HTML Standard says of each element: how it is parsed (section 13.2) and how it is shown (section 15.3).

export const VOID = 0x1;
/** Its content is text up to its end tag. */
export const RAW = 0x2;
/** Raw, but with entities. */
export const ESCAPABLE = 0x4;
/** The end tag of an inline element does not reach past it. */
export const SPECIAL = 0x8;
/** No end tag but a table's reaches past it. */
export const SCOPE = 0x10;
/** Opened again after the element that it was left open in. */
export const FORMATTING = 0x20;
/** Formatting that was left open neither gets in nor out. */
export const MARKER = 0x40;
export const CLOSES_P = 0x80;
/** Its start tag opens no formatting again. */
export const UNFORMATTED = 0x100;
export const OPTIONAL_END = 0x200;
export const HEADING = 0x400;
export const TABLE_PART = 0x800;
/** Its start tag ends SVG and MathML. */
export const ENDS_FOREIGN = 0x1000;
export const BLOCK = 0x2000;
export const HIDDEN = 0x4000;
/** Its white space is shown as it is. */
export const PREFORMATTED = 0x8000;
/** Its content is not prose, or takes no entities and so could not be escaped. */
export const OPAQUE = 0x10000;
/** Of SVG or MathML. */
export const FOREIGN = 0x20000;
/** Foreign, with HTML inside. */
export const HOLDS_HTML = 0x40000;

function listKinds(): Map<string, Kind> {
  const headings = "h1 h2 h3 h4 h5 h6";
  const sections = `address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer
    form header hgroup hr li listing main menu nav ol p plaintext pre section summary table ul xmp ${headings}`;
  const tableParts = "caption col colgroup tbody td tfoot th thead tr";
  const metadata = "base basefont bgsound link meta param source track";
  const opaque = "iframe noembed noframes plaintext script style xmp";
  const lists: [traits: number, names: string][] = [
    [VOID, `area br col colgroup embed hr image img input keygen wbr ${metadata}`],
    [RAW | SPECIAL, `noscript textarea title ${opaque}`],
    [ESCAPABLE, "textarea title"],
    [SPECIAL, `body button html ${sections} ${tableParts}`],
    [SCOPE | SPECIAL, "select table"],
    [SCOPE | SPECIAL | MARKER, "applet caption marquee object td template th"],
    [FORMATTING, "a b big code em font i nobr s small strike strong tt u"],
    [CLOSES_P | BLOCK, `dialog search ${sections}`],
    [
      UNFORMATTED,
      `iframe noembed noframes noscript rb rp rt rtc script style template textarea title ${metadata}`,
    ],
    [OPTIONAL_END, "dd dt li optgroup option p rb rp rt rtc"],
    [HEADING, headings],
    [TABLE_PART | BLOCK, tableParts],
    [
      ENDS_FOREIGN,
      `b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p pre ruby s
      small span strike strong sub sup table tt u ul var ${headings}`,
    ],
    [BLOCK, "br legend optgroup option title"],
    [HIDDEN, "datalist iframe noembed noframes noscript script style template title"],
    // These hold what only an older browser would show.
    [HIDDEN, "audio canvas meter progress rp video"],
    // The tag of one that is `open` loses the trait.
    [HIDDEN, "dialog"],
    [PREFORMATTED, "listing plaintext pre textarea xmp"],
    [OPAQUE, opaque],
    // Foreign names have their language before them, which no tag's name can.
    [SCOPE | SPECIAL, "math/annotation-xml"],
    [
      SCOPE | SPECIAL | HOLDS_HTML,
      "svg/desc svg/foreignobject svg/title math/mi math/mn math/mo math/ms math/mtext",
    ],
    [HIDDEN, "svg/desc svg/metadata svg/title math/annotation math/annotation-xml"],
    [HIDDEN | OPAQUE, "svg/script svg/style math/script math/style"],
  ];
  const found: Record<string, number> = {};
  for (const [traits, names] of lists) {
    for (const name of names.split(/\s+/)) found[name] = (found[name] ?? 0) | traits;
  }
  // Having been keys, the names are interned.
  return new Map(Object.entries(found).map(([name, traits]) => [name, { name, traits }]));
}

/** An element's name, with its traits. */
export interface Kind {
  readonly name: string;
  readonly traits: number;
}

let kinds: Map<string, Kind> | undefined;

/** A known name comes back as the table's own string, which compares faster than a slice of the source. */
export function kindOf(name: string): Kind {
  kinds ??= listKinds();
  return kinds.get(name) ?? { name, traits: 0 };
}
