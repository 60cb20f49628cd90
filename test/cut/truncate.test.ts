import test from "ava";
import iconv from "iconv-lite";
import { chunk, fits, truncate, truncateFileName, wrap } from "../../src/index.ts";

const ellipsis = "…";
const words = new Intl.Segmenter("en", { granularity: "word" });
const shiftJis = (text) => iconv.encode(text, "shift_jis").length;

test("14 bytes of UTF-8", (t) => {
  t.is(truncate("The quick brown fox", { bytes: 14 }), "The quick brow");
  t.is(truncate("いろはにほへと", { bytes: 14 }), "いろはに");
  t.is(truncate("👨‍👩‍👧‍👦", { bytes: 14 }), "");
});

test("bytes of Shift_JIS", (t) => {
  const limit = { bytes: 9, encoding: shiftJis };
  t.is(truncate("いろはにほへと", limit), "いろはに");
  t.is(truncate("いろはにほへと", limit, { ellipsis, position: "middle" }), "いろ…と");
  t.is(truncate("ｶﾞｷﾞｸﾞｹﾞｺﾞ", limit), "ｶﾞｷﾞｸﾞｹﾞ");
  t.deepEqual(chunk("aいろはにほへと", limit), ["aいろはに", "ほへと"]);
  t.false(fits("いろはに", { ...limit, graphemes: 3 }));
  t.is(truncateFileName("会議の記録.md", limit), "会議の.md");
});

test("a caller's function is asked O(log n) times", (t) => {
  for (const position of ["end", "start", "middle"]) {
    let calls = 0;
    const limit = (text) => ++calls > 0 && text.length <= 50_001;
    t.is(truncate("x".repeat(100_000), limit, { ellipsis, position }).length, 50_001);
    t.true(calls <= 45, `${calls} calls`);
  }
});

test("the middle goes on with one end when the other is stuck", (t) => {
  t.is(truncate("a👨‍👩‍👧bcdefg", { bytes: 6 }, { ellipsis: "~", position: "middle" }), "a~defg");
  t.is(truncate("abcdef👨‍👩‍👧g", { bytes: 6 }, { ellipsis: "~", position: "middle" }), "abcd~g");
});

test("a cut invents no cluster", (t) => {
  t.is(truncate("a🇸 long text 🇦🇺b", 4, { position: "middle" }), "ab");
  t.is(truncate("a\u0600\nbcd", 3, { ellipsis }), "a…");
  t.is(truncate("abc\n\u0301d", 3, { ellipsis, position: "start" }), "…d");
});

test("a boundary is preferred, unless nothing would remain", (t) => {
  const cut = (text, options) => truncate(text, 12, { ellipsis, boundary: words, ...options });
  t.is(cut("The quick brown fox"), "The quick…");
  t.is(cut("The quicker brown foxes", { position: "start" }), "…brown foxes");
  t.is(cut("The quick brown old fox", { position: "middle" }), "The…fox");
  t.is(cut("Donaudampfschifffahrt"), "Donaudampfs…");
  t.is(cut(" Donaudampfschifffahrt"), " Donaudampf…");
  t.deepEqual(chunk("Donaudampf ist da", 7, { boundary: words }), ["Donauda", "mpf ist", " da"]);
});

test("bidi closers come before the ellipsis, innermost first, and count", (t) => {
  const cut = (text, limit) => truncate(text, limit, { ellipsis });
  t.is(cut("\u2067a\u202bbcdefgh\u202c\u2069", { codeUnits: 8 }), "\u2067a\u202bbc\u202c\u2069…");
  t.is(cut("\u2067\u202ba\u2069bcdefg", { width: 3 }), "\u2067\u202ba\u2069b…");
  t.is(cut("\u2067a\u202cbcdefg", { width: 3 }), "\u2067a\u202cb\u2069…");
  t.is(cut("\u202ea\nbcdefg", { width: 3 }), "\u202ea\nb…");
});

test("a name in an isolate is closed, unless the plain cut is asked for", (t) => {
  const message = "\u2068Margaret Ellison\u2069 sent a file";
  t.is(truncate(message, 9, { ellipsis }), "\u2068Margar\u2069…");
  t.is(truncate("\u2068Margaret\u2069", 4, { balanceBidi: false }), "\u2068Mar");
  t.deepEqual(wrap(message, 9, { maxLines: 1, ellipsis }), ["\u2068Margaret\u2069…"]);
  t.deepEqual(wrap(message, { graphemes: 9 }, { maxLines: 1 }), ["\u2068Margare\u2069"]);
});

test("a closer goes with its opener, and what follows it touches the ellipsis", (t) => {
  const message = "\u2068Margaret Ellison\u2069 sent a file";
  t.is(truncate(message, 16, { ellipsis, position: "start" }), "…son sent a file");
  t.is(truncate(message, { width: 13 }, { ellipsis, position: "start" }), "…sent a file");
  t.is(
    truncate(message, { width: 27 }, { ellipsis, position: "middle" }),
    "\u2068Margaret Elli\u2069…n sent a file",
  );
});

test("a closer that parts two halves of a flag is not dropped from between them", (t) => {
  t.is(truncate("\u2067abc🇺\u2069🇸!", 4, { position: "start" }), "🇸!");
});

test("file names", (t) => {
  t.is(truncateFileName(`${"é".repeat(200)}.txt`), `${"é".repeat(125)}.txt`);
  t.is(truncateFileName("archive.v2.TAR.gz", 10), "arc.TAR.gz");
  t.is(truncateFileName(".gitattributes", 5), ".gita");
  t.is(truncateFileName(".tar.gz", 6), ".ta.gz");
  t.is(truncateFileName("a.extension", 10), "a");
  t.is(truncateFileName("my long.md", 7, { ellipsis }), "my….md");
  t.is(truncateFileName("types.d.ts", 7, { extension: "d.ts" }), "ty.d.ts");
  t.is(truncateFileName("notes.txt", 7, { extension: ".d.ts" }), "not.txt");
  t.is(truncateFileName("version 1.2", 9, { extension: "" }), "version 1");
});

test("chunk names the cluster that cannot fit", (t) => {
  t.deepEqual(chunk("", 0), []);
  t.throws(() => chunk("a🇳🇿", { bytes: 4 }), { instanceOf: RangeError, message: /"🇳🇿" at offset 1/ });
});

test("an extension whose dot is inside a cluster keeps that cluster", (t) => {
  t.is(truncateFileName("abcd\u0600.md", 4), "a\u0600.md");
});

test("a limit function that gives nothing is an error, not a refusal", (t) => {
  t.throws(() => fits("a", () => {}), { instanceOf: TypeError, message: /^the result of limit/ });
});

test("width options count beside the limit too, and a budget's own come first", (t) => {
  const wide = { ambiguousWidth: 2 };
  t.is(truncate("αβγδ", { width: 6 }, { ...wide, ellipsis }), "αβ…");
  t.deepEqual(chunk("αβγδ", { width: 4 }, wide), ["αβ", "γδ"]);
  t.is(truncateFileName("αβγδ.txt", { width: 8 }, wide), "αβ.txt");
  t.is(truncate("αβγδ", { width: 3, ambiguousWidth: 1 }, wide), "αβγ");
});

test("a text that fits only without the ellipsis stays whole, however many code units it has", (t) => {
  const text = "🇳🇿👍🏽e\u0301🇯🇵";
  for (const position of ["start", "middle", "end"]) {
    for (const limit of [4, { width: 7 }, { graphemes: 4, bytes: 27 }])
      t.is(truncate(text, limit, { ellipsis: "...", position }), text);
  }
  t.is(truncate(text, { graphemes: 4, bytes: 26 }, { ellipsis: "…", position: "middle" }), "🇳🇿…e\u0301🇯🇵");
  t.is(truncate(text, 3, { ellipsis: "…", position: "start" }), "…e\u0301🇯🇵");
});

test("bytes in another encoding hold beside other units", (t) => {
  const limit = { graphemes: 4, width: 9, bytes: 12 };
  const cuts = ["utf-8", "utf-16", "utf-32", (text) => 6 * text.length].map((encoding) =>
    truncate("abcdef", { ...limit, encoding }),
  );
  t.deepEqual(cuts, ["abcd", "abcd", "abc", "ab"]);
});
