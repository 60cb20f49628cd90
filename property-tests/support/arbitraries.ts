// Text that is awkward on purpose. Pieces are joined blindly, so they also merge in ways that nobody planned.

import fc from "fast-check";

const of = (characters) => fc.constantFrom(...characters);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const some = (unit, maxLength, minLength = 0) => fc.string({ unit, minLength, maxLength });

const letter = of("abAB s.-#7éßİıΣςй山あｶ±");
const control = of([
  "\r",
  "\n",
  "\r\n",
  "\t",
  "\0",
  "\x85",
  "\u00ad",
  "\u200b",
  "\u2028",
  "\u00a0",
  "\ufeff",
]);
const bidiControl = of("\u202b\u202e\u202c\u2067\u2069");
const mark = of("\u0301\u0323\u200c\u200d\ufe0e\ufe0f\u20e3\u093e\u0e33\uff9e\u{1f3fd}\u{e0067}");
const prepend = of("\u0600\u0d4e\u{110bd}");
const jamo = some(of("\u1100\u115f\u1161\u11a8가각"), 3, 1);
const consonant = of("कषযအ");
const conjunct = joined(
  of("कঅa"),
  of("\u094d\u1039\u1cf5\u{11a3a}"),
  some(of("\u200d\u200c\u093c"), 2),
  consonant,
);
const pictograph = joined(of("👩👍❤☺©🏴😀"), some(of("\ufe0f\u{1f3ff}"), 2));
const emoji = fc.array(pictograph, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("\u200d"));
const indicators = some(of("🇺🇸🇦"), 5, 1);
const surrogate = of(["\ud83d", "\ude00", "\ud83c", "\udbff"]);
/** Either side of each place where a code point's size changes, or a fast path ends. */
const threshold = of("\x1f ~\x7f\x80\xff\u0100\u02ff\u0300\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}");
/** All that `trim` removes, and what only looks as if it would. */
export const space = of(
  Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).filter(
    (unit) => unit.trim() === "" || "\x85\u180e\u200b".includes(unit),
  ),
);
/** Clusters of many columns, some of which turn out to be emoji of two. */
const wideCluster = joined(
  some(prepend, 7),
  of(["😀", "🇺", "❤", "क"]),
  some(of("\u{1f3fd}\uff9e\u093e"), 4),
  of(["", "\u200d😀", "\ufe0f"]),
);
export const anyCodePoint = fc.nat(0x10ffff).map((codePoint) => String.fromCodePoint(codePoint));

export const piece = fc.oneof(
  { arbitrary: letter, weight: 7 },
  { arbitrary: mark, weight: 2 },
  { arbitrary: indicators, weight: 2 },
  ...[
    threshold,
    space,
    wideCluster,
    control,
    bidiControl,
    prepend,
    jamo,
    consonant,
    conjunct,
    emoji,
    surrogate,
    anyCodePoint,
  ].map((arbitrary) => ({ arbitrary, weight: 1 })),
);

export const textOf = (unit, maxLength) =>
  fc.array(unit, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
export const text = textOf(piece, 14);
/** Clusters that stand apart here, but would join if what is between them were removed. */
export const textWithSeams = textOf(of(["🇺", "🇸", "\u1100", "\u1161", "\r", "\n", "\u0301", "a"]), 12);
const inParagraph = piece.map((part) =>
  [...part]
    .filter(
      (character) =>
        !"\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\n\r\x1c\x1d\x1e\x85\u2029".includes(
          character,
        ),
    )
    .join(""),
);
/** Embeddings and isolates, most of which are left open. */
export const bidiText = textOf(fc.oneof(bidiControl, letter, piece), 14);
/** Nested embeddings, overrides and isolates, each closed, around text that has no other control and is one paragraph. */
export const balancedText = fc.letrec((tie) => ({
  text: textOf(fc.oneof({ maxDepth: 3 }, inParagraph, of("🇺🇸\u0301 "), tie("nested")), 5),
  nested: fc.oneof(
    joined(of("\u202a\u202b\u202d\u202e"), tie("text"), of("\u202c")),
    joined(of("\u2066\u2067\u2068"), tie("text"), of("\u2069")),
  ),
})).text;
export const shortText = textOf(piece, 2);

/** What the rules for words, sentences and lines look ahead and back for. */
const punctuation = of([
  ..."  aA1.,:'\"_!?()$%-/\u00ad\u2060\u05d0カ。“”—\u3000\u1b05\u1b44\u1bf2",
  ". ",
  "Dr. ",
  "word",
]);
export const prosePiece = fc.oneof({ arbitrary: punctuation, weight: 3 }, piece);
export const prose = textOf(prosePiece, 24);

/** A text and a needle. The needle is mostly cut from the text, at any code unit, so that many matches must be refused. */
export const textAndNeedle = fc.oneof(
  { arbitrary: fc.tuple(text, shortText), weight: 1 },
  {
    arbitrary: fc.tuple(text, fc.nat(40), fc.nat(5)).map(([half, at, size]) => {
      const start = at % (half.length + 1);
      return [half + half, half.slice(start, start + size)];
    }),
    weight: 4,
  },
  {
    // Long enough for the search that does not use the host's.
    arbitrary: fc.tuple(shortText, shortText, fc.nat(3)).map(([unit, end, at]) => {
      const long = (unit || "a").repeat(Math.ceil(70 / (unit.length || 1)));
      return [long + unit + end + long, long.slice(at)];
    }),
    weight: 1,
  },
);

export const ascii = fc.oneof(textOf(of("ab $&1"), 12), fc.string());
export const index = fc.integer({ min: -16, max: 16 });
export const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const someOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });

export const unit = of(["graphemes", "codePoints", "codeUnits", "bytes", "width"]);

export const widthOptions = fc.oneof(
  fc.constant({}),
  someOf({
    ambiguousWidth: of([1, 2]),
    controlWidth: of([0, 1]),
    tabSize: of([1, 4]),
    terminal: of(["default", "clustering", "legacy"]),
  }),
);

const encoding = of([undefined, "utf-8", "utf-16", "utf-32", (candidate) => 2 * candidate.length]);
export const measureOptions = fc
  .tuple(widthOptions, encoding)
  .map(([options, encoding]) => ({ ...options, encoding }));

export const budget = fc
  .tuple(fc.array(fc.tuple(unit, fc.nat(24)), { minLength: 1, maxLength: 2 }), measureOptions)
  .map(([caps, options]) => ({ ...Object.fromEntries(caps), ...options }));

export const limit = fc.oneof(
  fc.nat(12),
  { arbitrary: budget, weight: 3 },
  fc.nat(24).map((most) => (candidate) => candidate.length <= most),
);

export const position = of(["end", "start", "middle"]);
export const ellipsis = fc.oneof(of(["", "…", "...", " 山"]), shortText);

/** Each would join a plain letter: the one before it, or the one after. */
export const joiningEllipsis = of(["\u0301", "\u200d…", "\u0600"]);

/** Prefers every few code units, with no regard for clusters. */
export const boundary = fc.integer({ min: 1, max: 5 }).map((every) => ({
  every,
  segment: (candidate) =>
    Array.from({ length: Math.ceil(candidate.length / every) }, (_, n) => ({ index: n * every })),
}));

export const matchOptions = fc.oneof(
  fc.constant({}),
  someOf({ ignoreCase: fc.boolean(), ignoreAccents: fc.boolean(), canonical: fc.boolean() }),
);

/** The bytes at which UTF-8's rules change. */
export const awkwardByte = of([
  0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff,
]);
