// HTML for the properties: well-formed pages, and tags in any order.

import fc from "fast-check";
import { textOf } from "../support/arbitraries.ts";

export const of = (...values) => fc.constantFrom(...values);
const names = (list) => of(...list.split(/\s+/));

const word = fc.oneof(
  of("a", "bc", "de f", " ", "  ", "\n", "\r\n", "\r", "\t", "é", "\u0301", "👍", "🏽", "🇳", "山", "\0"),
  of("&amp;", "&amp", "&lt", "&not", "&#38", "&#x1F44D;", "&#x1F3FD", "&nbsp;", "&#10;", "&#32;", "&bogus;"),
  of("< ", "<3", "& ", "&", "amp;", ">", "]", ";", "x"),
);
const words = textOf(word, 4);

/** Pages in which no tag moves what came before it, so that a start of the source is a start of the tree. */
export const { page } = fc.letrec((tie) => {
  const many = (name) => textOf(tie(name), 3);
  const element = (name, content, mayOmitEnd = false) =>
    fc
      .tuple(
        name,
        of("", "", "", ' id="a>b"', ` ID=c title='"&amp;'`, " x=y/", " hidden"),
        content,
        fc.boolean(),
      )
      .map(
        ([tag, rest, inner, omits]) =>
          `<${tag}${rest}>${inner}${omits && mayOmitEnd ? "" : `</${tag.split(" ")[0]}>`}`,
      );
  const depth = { maxDepth: 4, depthIdentifier: "page" };
  return {
    page: textOf(tie("block"), 4),
    inline: fc.oneof(
      depth,
      { arbitrary: words, weight: 4 },
      { arbitrary: element(names("b I em span q my-tag video meter"), many("inline")), weight: 3 },
      of("<br>", "<br/>", "</br>", "<img src=a>", "<wbr>", "<!-- <b> -->", "<!-->", "<?x>", "<![CDATA[a]]>"),
      element(
        names("textarea script style title noscript iframe"),
        textOf(fc.oneof(word, of("<b>", "</t")), 4),
      ),
      element(of("svg"), many("svg")),
      element(of("select"), textOf(element(of("option"), words, true), 3)),
    ),
    svg: fc.oneof(
      depth,
      of("<path/>", "<style/>", "<![CDATA[a<b>&amp; ]]]>"),
      element(names("text style title"), words),
      element(of("g"), many("svg")),
      element(of("foreignObject"), many("inline")),
    ),
    row: element(of("tr"), textOf(element(names("td th"), many("block"), true), 2), true),
    block: fc.oneof(
      depth,
      many("inline"),
      element(names("p h1 pre xmp"), many("inline")),
      element(names("div blockquote"), fc.oneof(many("block"), textOf(element(of("p"), words, true), 3))),
      element(
        of("ul", "ol", "ol", "ol start=7", "ol reversed", "ol reversed start='-1'"),
        textOf(element(of("li", "li", "li", "li value=20"), many("block"), true), 4),
      ),
      element(of("dialog", "dialog open"), many("inline")),
      element(of("dl"), textOf(element(names("dt dd"), many("inline"), true), 3)),
      element(of("table"), many("row")),
    ),
  };
});

// No `select`, which parse5 reads as browsers did until 2025, and no `plaintext`, which nothing can close.
const name = fc.oneof(
  names("a b i nobr font p div span li ul ol dd h1 h2 pre button form option ruby rt rp dialog video"),
  names("table tbody tr td caption colgroup col br hr img body html head"),
  names("svg math mi g foreignObject desc annotation-xml template textarea title style script xmp noscript"),
);
const tagOf = (name) =>
  fc.tuple(of("<", "<", "</"), name, of(">", ">", ">", "/>", " color='>'>")).map((parts) => parts.join(""));
export const tag = tagOf(name);
const scrap = of("<", "</", "<!", "<!--", "-->", "--!>", "<![CDATA[", "]]>", "</>", '"', "=");
const anyTags = textOf(fc.oneof({ arbitrary: tag, weight: 7 }, { arbitrary: word, weight: 5 }, scrap), 24);

/** A rule of the parser is about a few elements, which seldom meet among all the others. Here they do. */
const relatedTags = fc.oneof(
  ...[
    "li ol ul",
    "li ol p",
    "dl dd dt div",
    "svg ol ul g",
    "a b p button",
    "table td tr b",
    "ruby rt rp span",
  ].map((family) => {
    const member = names(family);
    const edge = fc.tuple(of("<", "<", "</"), member, of(">", ">a")).map((parts) => parts.join(""));
    return textOf(edge, 16);
  }),
);

export const soup = fc.oneof(anyTags, relatedTags);
