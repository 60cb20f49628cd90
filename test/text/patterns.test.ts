import test from "ava";
import { gs } from "../../src/index.ts";

test("case folding is full, and matches whole clusters", (t) => {
  const options = { ignoreCase: true };
  t.deepEqual(gs("Maße").find("SS", options), { text: "ß", index: 2, end: 3, offset: 2 });
  t.false(gs("Maße").includes("s", options));
  t.is(gs("MASSE").lastIndexOf("ß", options), 2);
  t.true(gs("ΟΔΟΣ").equals("οδος", options));
});

test("Turkish and Azerbaijani fold their own i", (t) => {
  const turkish = { ignoreCase: true, locale: "tr-TR" };
  t.true(gs("DİYARBAKIR").equals("diyarbakır", turkish));
  t.false(gs("I").equals("i", turkish));
  t.false(gs("İ").equals("i", { ignoreCase: true, locale: "trv" }));
  t.true(gs("I\u0307I\u0302").equals("iî", { ...turkish, canonical: true }));
});

test("accents are ignored on Latin and Greek letters only", (t) => {
  const options = { ignoreAccents: true };
  t.true(gs("Việt άλφα").equals("Viet αλφα", options));
  t.true(gs("a\u093e\u0301").equals("a\u093e", options));
  t.false(gs("й").equals("и", options));
  t.false(gs("≠").equals("=", options));
  t.false(gs("が").equals("か", options));
  t.true(gs("が").equals("か\u3099", options));
});

test("a RegExp's match is taken or refused, and its state is left alone", (t) => {
  t.is(gs("cafe\u0301").find(/\p{L}+/u), undefined);
  t.is(gs("cafe\u0301").find(/[\p{L}\p{M}]+/u).text, "cafe\u0301");
  const pattern = Object.assign(/b/gy, { lastIndex: 3 });
  t.is(gs("abab").replace(pattern, "_").text, "a_a_");
  t.is(pattern.lastIndex, 3);
  t.is(gs("a111").lastIndexOf(/1+/), 3);
  t.is(gs("a111").removeSuffix(/1+/).text, "a");
  t.true(gs("a111").endsWith(/1+$/, 2));
  t.deepEqual(gs("a1").find(/(?<digit>\d)(?<more>x)?/).groups, { digit: "1", more: undefined });
});

test("an array matches the leftmost, then the longest", (t) => {
  t.is(gs("xabc").find(["bc", "a", "ab"]).text, "ab");
  t.is(gs("👍🏽").find(["👍", "👍🏽"]).text, "👍🏽");
  t.is(gs("abc").indexOf([]), -1);
});

test("trim goes on at the new ends", (t) => {
  t.is(gs("aabaa").trim(/^a|a$/).text, "b");
  t.is(gs(" \u0301a \r\n").trim().text, " \u0301a");
  t.is(gs("abc").trim("").text, "abc");
});

test("lines end at every kind of break", (t) => {
  t.deepEqual(gs("a\r\nb\nc\vd\fe\rf\x85g\u2028h\u2029").lines().map(String), [..."abcdefgh"]);
  t.deepEqual(gs("").lines(), []);
  t.deepEqual(gs("\n").lines().map(String), [""]);
});

test("only what is invisible is blank", (t) => {
  t.true(gs("\t\0\u00a0\u2800\u3164\ufe0f\u{e0041}").isBlank());
  t.false(gs(" \u0301").isBlank());
});

test("a capture that took no part is empty, and a locale must be a string", (t) => {
  t.is(gs("b").replace(/(a)?b/, "[$1]").text, "[]");
  t.throws(() => gs("a").includes("a", { locale: ["tr"] }), { instanceOf: TypeError, message: /^locale/ });
});

test("no match ends after `to`", (t) => {
  const text = gs("👍🏽 ab ab");
  t.deepEqual(
    [3, 4].map((to) => text.indexOf("ab", { to })),
    [-1, 2],
  );
  t.is(text.lastIndexOf("AB", { ignoreCase: true, to: 6 }), 2);
  t.is(text.count("ab", { from: 3, to: 7 }), 1);
  t.is(text.find(/\w+/, { to: 3 }).text, "a");
  t.true(text.endsWith("b ", { to: 5 }));
  t.false(text.startsWith("ab", { from: 2, to: 3 }));
  t.throws(() => text.includes("a", { to: "3" }), { instanceOf: TypeError, message: /^to .* "3"$/ });
});

test("a split can keep the rest, and skip empty pieces", (t) => {
  const split = (text, pattern, options) => gs(text).split(pattern, options).map(String);
  t.deepEqual(split("a=b=c", "=", { limit: 2, keepRest: true }), ["a", "b=c"]);
  t.deepEqual(split("a=b", "=", { limit: 1, keepRest: true }), ["a=b"]);
  t.deepEqual(split("a=", "=", { limit: 2, keepRest: true }), ["a", ""]);
  t.deepEqual(split(",a,,b,,c,", ",", { skipEmpty: true }), ["a", "b", "c"]);
  t.deepEqual(split(",a,,b,,c,", ",", { skipEmpty: true, limit: 2 }), ["a", "b"]);
  t.deepEqual(split("  git   commit -m x", " ", { skipEmpty: true, limit: 2, keepRest: true }), [
    "git",
    "commit -m x",
  ]);
  t.deepEqual(split("a\n\nb\n", "\n", { skipEmpty: true, keepSeparator: true }), ["a\n", "\n", "b\n"]);
  t.deepEqual(split("", ",", { skipEmpty: true }), []);
});

test("a RegExp may match from the LF of a CRLF, and takes the CR too", (t) => {
  const text = gs("a\r\nb");
  for (const pattern of [/\n/, /\s/, /[\r\n]/g, /\r|\n/, /\n+/m]) {
    t.is(text.replaceAll(pattern, " ").text, "a b");
    t.deepEqual(text.split(pattern).map(String), ["a", "b"]);
    t.deepEqual([text.indexOf(pattern), text.lastIndexOf(pattern), text.count(pattern)], [1, 1, 1]);
    t.is(gs("\r\na\r\n\r\n").trim(pattern).text, "a");
    t.true(text.startsWith(pattern, 1) && text.endsWith(pattern, 2));
  }
  t.is(text.replaceAll(/\n*/g, "").text, "ab");
  t.is(text.replace(/(?<eol>\n)(b)/, "$2$1$<eol>$&").text, "ab\r\n\r\n\r\nb");
  for (const pattern of [/\r/, /a\r/, /(?=\n)/, "\n", "\r"]) t.false(text.includes(pattern));
});

test("a RegExp that stops at the LF of a CRLF leaves the CR too", (t) => {
  t.is(gs("a # one\r\nb # two\r\n").replace(/ #[^\n]*/g, "").text, "a\r\nb\r\n");
  t.deepEqual(
    Array.from(gs("a,b\r\n\r\nc").findAll(/([^,\n]+)/), ({ captures }) => captures[0]),
    ["a", "b", "c"],
  );
});

test("no line starts or ends inside a CRLF", (t) => {
  t.is(gs("a\r\n  b").replace(/^\s+/gm, "").text, "a\r\nb");
  t.is(gs("a \r\nb").replace(/\s+$/gm, "").text, "a\r\nb");
  t.is(gs("a\r\n\r\nb").replace(/^\n/gm, "").text, "a\r\nb");
  t.is(gs("$^]\\x").replace(/^[$][\]^]+\\(?<$a>[^^])\k<$a>?$/m, "$<$a>").text, "x");
  t.is(gs("?^").replace(new RegExp(...["[[a]^]", "mv"]), "").text, "?");
});

test("a split keeps a RegExp's captures", (t) => {
  const split = (text, pattern, options) => gs(text).split(pattern, options).map(String);
  t.deepEqual(split("hi @bo there", /(@\w+)/), ["hi ", "@bo", " there"]);
  t.deepEqual(split("a\r\nb", /(\n)/), ["a", "\r\n", "b"]);
  t.deepEqual(split("a+b", /(-)|(\+)/), ["a", "", "+", "b"]);
  t.deepEqual(split("+b", /(-)|(\+)/, { skipEmpty: true }), ["+", "b"]);
  t.deepEqual(split("a=b=c", /(=)/, { keepSeparator: true }), ["a=", "b=", "c"]);
  t.deepEqual(
    [1, 2, 3, 4, 5].map((limit) => split("a=b=c", /(=)/, { limit, keepRest: true }).join(" ")),
    ["a=b=c", "a =b=c", "a = b=c", "a = b =c", "a = b = c"],
  );
});

test("a match has the numbered captures of a RegExp that has any", (t) => {
  t.deepEqual(gs("a1").find(/(\d)(?<more>x)?/).captures, ["1", undefined]);
  t.deepEqual(
    Array.from(gs("a1b2").findAll(/\w(\d)/), ({ captures }) => captures),
    [["1"], ["2"]],
  );
  t.false("captures" in gs("a1").find(/\d/));
});

test("a replacer may search with the same RegExp", (t) => {
  t.is(
    gs("ab cd").replace(/\w+/g, (word) => gs(`${word} ${word}`).replace(/\w+/g, "$&!")).text,
    "ab! ab! cd! cd!",
  );
});
