import assert from "node:assert/strict";
import fc from "fast-check";
import { Parser } from "htmlparser2";
import { words } from "../src/segment/index.ts";
import { tokenizeHtml } from "../src/tokens/html/index.ts";
import {
  asciiFold,
  contractions,
  handles,
  hashtags,
  lowerCase,
  mapTokens,
  normalize,
  stopWords,
  synonyms,
  techTerms,
  tokenize,
} from "../src/tokens/index.ts";
import { prose, prosePiece, textOf } from "./support/arbitraries.ts";
import { chunksOf } from "./support/chunks.ts";
import { property } from "./support/property.ts";

const of = (...pieces) => fc.constantFrom(...pieces);
const sizes = fc.array(fc.nat(7), { maxLength: 40, size: "max" });

async function* inChunks(input, chunkSizes) {
  yield* chunksOf(input, chunkSizes);
}

const wordTokens = (text) =>
  Array.from(words.segment(text), ({ segment, index, kind }) => ({
    text: segment,
    index,
    kind,
    isLemma: false,
  }));

property(
  "tokens are the word segments, and join to the text, under any chunking",
  [prose, sizes],
  async (text, cuts) => {
    assert.deepEqual(tokenize(text).toArray(), wordTokens(text));
    assert.deepEqual(await tokenize(inChunks(text, cuts)).toArray(), wordTokens(text));
    assert.equal(tokenize(text).join(), text);
    assert.equal(await tokenize(inChunks(text, cuts)).join(), text);
  },
);

property(
  "so they are for bytes, ill-formed or not",
  [prose, fc.uint8Array(), sizes],
  async (text, noise, cuts) => {
    const bytes = Buffer.concat([Buffer.from(text), noise]);
    assert.deepEqual(await tokenize(inChunks(bytes, cuts)).toArray(), wordTokens(bytes.toString()));
  },
);

property("and wherever a long text is divided to be read", [prose, fc.nat(30)], (text, shift) => {
  const long = "a".repeat(1024 - shift) + text;
  assert.deepEqual(tokenize(long).toArray(), wordTokens(long));
});

const FILTERS = [
  asciiFold(),
  contractions(),
  handles(),
  hashtags(),
  lowerCase(),
  normalize(),
  stopWords(["a", "on"]),
  techTerms(),
];
const post = textOf(
  fc.oneof(prosePiece, of(..."@# +'", "Ruby", " on ", "Rails", "node", "js", "C", "don't", "lee's")),
  16,
);

property(
  "filters do the same to both kinds of stream",
  [post, fc.shuffledSubarray(FILTERS), sizes],
  async (text, filters, cuts) => {
    const tokens = tokenize(text)
      .pipe(...filters)
      .toArray();
    assert.deepEqual(
      await tokenize(inChunks(text, cuts))
        .pipe(...filters)
        .toArray(),
      tokens,
    );
    for (const [position, token] of tokens.entries()) {
      assert.ok(token.text !== "" && token.index >= (tokens[position - 1]?.index ?? 0));
      assert.ok(token.isLemma || text.startsWith(token.text, token.index));
    }
  },
);

property("handles and hashtags change no text", [post], (text) => {
  assert.equal(tokenize(text).pipe(handles(), hashtags()).join(), text);
});

// Each of these characters is a token wherever it stands.
const symbols = (most) => textOf(of(..."山川+"), most);
const keys = fc.uniqueArray(
  symbols(4).filter((key) => key !== ""),
  { minLength: 1, maxLength: 5 },
);

property("synonyms takes the leftmost match, then the longest", [keys, symbols(20)], (list, text) => {
  const longestFirst = list.toSorted((a, b) => b.length - a.length).map((key) => key.replaceAll("+", "\\+"));
  const filter = synonyms(list.map((key) => [key, `[${key}]`]));
  assert.equal(
    tokenize(text).pipe(filter).join(),
    text.replace(new RegExp(longestFirst.join("|"), "g"), "[$&]"),
  );
});

property("synonyms holds fewer tokens than its longest key has", [keys, symbols(20)], (list, text) => {
  let held = 0;
  const stage = synonyms(list.map((key) => [key, key]))((token) => {
    held -= token.text.length;
  });
  for (const token of tokenize(text)) {
    held++;
    stage.push(token);
    assert.ok(held < Math.max(...list.map((key) => key.length)));
  }
});

const marks = textOf(
  of(..."aeéệǆﬁ한\u0301\u0323\u0334\u0345\u0344\u05b0\u0f73\u093e\u0307\uff9e\u{1d165}"),
  20,
);

property(
  "normalize agrees with the host on a long token",
  [marks, of("NFC", "NFD", "NFKC", "NFKD")],
  (text, form) => {
    const token = `a${text.repeat(Math.ceil(300 / (text.length || 1)))}`;
    assert.equal(
      tokenize("x")
        .pipe(
          mapTokens(() => token),
          normalize(form),
        )
        .join(),
      token.normalize(form),
    );
  },
);

const entity = of(
  "&amp;",
  "&lt;",
  "&eacute;",
  "&not",
  "&#65;",
  "&#x1F44D;",
  "&#0;",
  "&nvlt;",
  "&fjlig;",
  "&nbsp;",
);
const tag = of(
  "<b>",
  "</b>",
  "<br/>",
  '<a href="x>y">',
  "<!-- a -->",
  "<script>a<b</script>",
  "<style>a{}</style>",
);
const scrap = of(..."<<>&#;/!?-=\"' ", "</", "<!--", "-->", "<![CDATA[", "]]>", "amp", "lt", "b", "é");
const rawText = of(
  "<script>",
  "</script",
  "<title>",
  "</title>",
  "<textarea>",
  "<svg>",
  "</svg>",
  "<style/>",
  "<plaintext>",
);
const page = textOf(fc.oneof(entity, tag, scrap, scrap, rawText, prosePiece), 20);

property("any HTML comes back byte for byte, under any chunking", [page, sizes], async (html, cuts) => {
  const tokens = tokenizeHtml(html).toArray();
  assert.equal(tokenizeHtml(html).join(), html);
  assert.ok(tokens.every(({ text, index }) => text !== "" && html.startsWith(text, index)));
  assert.deepEqual(await tokenizeHtml(inChunks(html, cuts)).toArray(), tokens);
});

/** A page as a parser reads it: its markup, and the text outside scripts and styles. */
function parse(html) {
  const found = { markup: [], text: "" };
  let isInCode = false;
  new Parser({
    onopentag(name, attributes) {
      found.markup.push([name, attributes]);
      isInCode = name === "script" || name === "style";
    },
    onclosetag(name) {
      found.markup.push(name);
      isInCode = false;
    },
    oncomment: (comment) => found.markup.push(comment),
    ontext(text) {
      if (isInCode) found.markup.push(text);
      else found.text += text;
    },
  }).end(html);
  return found;
}

const loose = of("< ", "<é", "&", "& ", "amp", "lt", ";", "#", "65", " ", "b", ">", "/", "!");
const soundPage = textOf(fc.oneof(entity, tag, loose, loose), 14);
const rewrites = fc.array(
  fc.tuple(of(" ", "é", "b", "&", ";"), of("", "b", "<i>", "&amp", "<", "amp;", "!--")),
);

property(
  "a parser finds the same markup, and the text that the filters wrote",
  [soundPage, rewrites],
  (html, pairs) => {
    const changes = new Map(pairs);
    const filter = mapTokens((text) => changes.get(text) ?? text);
    // These pages have no line break of their own, so each is one that a `br` earned.
    const plain = tokenizeHtml(html, { plainText: true }).where(({ text }) => text !== "\n");
    assert.equal(plain.join(), parse(html).text);
    assert.deepEqual(parse(tokenizeHtml(html).pipe(filter).join()), {
      markup: parse(html).markup,
      text: plain.pipe(filter).join(),
    });
  },
);
