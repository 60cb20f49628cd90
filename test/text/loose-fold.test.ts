import { readdirSync } from "node:fs";
import test from "ava";
import { paragraphsOf } from "../../examples/udhr.mjs";
import { capitalize, gs, highlight, looseFold } from "../../src/index.ts";
import { distance } from "../../src/unicode/index.ts";
import { marked } from "../support/marked-parts.ts";
import { countReads } from "../support/reads.ts";

const pairsOf = (list) => list.split(", ").map((pair) => pair.split("|"));

function check(t, keep, alike, apart) {
  const options = { fold: looseFold({ keep }) };
  for (const [a, b] of pairsOf(alike)) t.true(gs(a).equals(b, options), `${a} is ${b}`);
  for (const [a, b] of pairsOf(apart)) t.false(gs(a).equals(b, options), `${a} is not ${b}`);
}

test("case, compatibility forms, accents and strokes", (t) => {
  check(
    t,
    "",
    "Łódź|lodz, STRAẞE|strasse, ＪＡＺＺ|jazz, ﬁn|fin, Đà Nẵng|da nang, Ærø|aero, İı|ii, ΟΔΌΣ|οδος, ᾳ|α, ǅ|dz, ½|1/2",
    "≠|=, α|a",
  );
});

test("Cyrillic loses its stress, and keeps its letters", (t) => {
  check(t, "", "Ёлка|елка, за\u0301мок|замок, ѝ|и, ё\u0301|е", "й|и, ї|і, ў|у, ѓ|г, ќ|к, с\u0301|с, ӣ|и");
});

test("Hebrew and Arabic lose their points", (t) => {
  check(t, "", 'שָׁלוֹם|שלום, دَرَسَ|درس, كـتـاب|کتاب, أإآٱ|اااا, أَ|ا, علی|علي, ﻻ|لا, צה״ל|צה"ל', "ؤ|و, ئ|ي, ة|ه");
});

test("kana, digits and the vowels of Asia", (t) => {
  check(
    t,
    "",
    "ラーメン|らーめん, ｶﾞ|が, ヴ|ゔ, ٤٢|42, ४२|۴۲, ๙|9",
    "が|か, ぱ|ば, っ|つ, ー|-, कि|क, กิ|ก, ก่|ก, 한|하",
  );
});

test("punctuation, spaces and what is invisible", (t) => {
  check(
    t,
    "",
    'it’s|it\'s, it´s|it\'s, «a»|"a", 5″|5", a–b−c|a-b-c, a\u00a0b\u3000c|a b c, a\r\nb\u2028c\td|a b c d, hand\u00adbook|handbook, می\u200cروم|ميروم, \u200fa\u200d\0|a',
    "a b|ab, a|a , '|\"",
  );
});

test("a run of white space is one space, and a match takes all of it", (t) => {
  const options = { fold: looseFold() };
  check(t, "", "a  b|a b, a \r\n\t\u00ad\u3000b|a\u00a0 b", "a \u0301 b|a b");
  t.is(marked(highlight("New\n  York  x", "new york ", options)), "[New\n  York  ]x");
  t.is(marked(highlight("New York", "new   yo", { ...options, partial: true })), "[New Yo]rk");
  t.is(gs("a  b \n c").replaceAll(" ", "_", { ...options, ignoreCase: true }).text, "a_b_c");
  t.is(gs("a   b").lastIndexOf(" b", options), 1);
  t.is(distance("a   b", "a b", options), 0);
  t.false(gs("a  b").equals("a b", { ignoreCase: true, fold: (cluster) => cluster }));
});

test("refused matches in a long run of spaces take linear time", (t) => {
  const options = { fold: looseFold(), whole: { segment: () => [] } };
  const readsOf = (length) => countReads(() => highlight(`${" \u00ad".repeat(length)}ab`, " a", options));
  t.true(readsOf(2000) < 2.2 * readsOf(1000));
});

test("a nukta is ignored, composed or not, unless its letter is kept", (t) => {
  t.true(gs("आज़ादी").includes("आजादी", { fold: looseFold() }));
  check(t, "", "\u095b|ज, \u0929|न, ਸ\u0a3c|ਸ, ড\u09bc|ড, फ\u093c्र|फ्र", "जं|ज");
  check(t, "ड\u093c", "\u095c|ड\u093c, ज\u093c|ज", "ड\u093c|ड");
});

test("an emoji keeps what makes it that emoji", (t) => {
  const [scotland, wales] = ["gbsct", "gbwls"].map((code) =>
    String.fromCodePoint(0x1f3f4, ...Array.from(code, (letter) => 0xe0000 + letter.charCodeAt(0)), 0xe007f),
  );
  check(
    t,
    "",
    "❤\ufe0f|❤, 👍\u200d|👍, a\u{e0067}|a",
    `${scotland}|${wales}, ${wales}|🏴, 👍🏽|👍, 🐻\u200d❄|🐻❄`,
  );
});

test("kept letters stay apart, in either case and any spelling", (t) => {
  check(t, "åäö", "Åsa|a\u030asa, \u212b|å, ǻ|å, å\u200d|å, é|e", "Åsa|asa, ä|å");
  check(t, "N\u0303", "AÑO|año", "año|ano");
  check(t, "æøß", "ǾÆẞ|øæß", "ø|o, æ|ae, ß|ss");
  check(t, "ăâđêôơư", "Việt|viêt, ở|ơ, ặ|ă", "ệ|e, Đ|d");
  check(t, "ё", "Ё|ё", "ё|е");
  for (const keep of ["ış", "İŞ"]) check(t, keep, "ISI|ısı, İş|iş, Î|i", "ı|i, I|i");
});

test("bad options are refused by name", (t) => {
  t.throws(() => looseFold({ kep: "å" }), { instanceOf: TypeError, message: /kep/ });
  t.throws(() => looseFold({ keep: ["å"] }), { instanceOf: TypeError, message: /^keep/ });
});

test("a million marks out of order take no quadratic sort", (t) => {
  t.true(gs(`e${"\u0301\u0323".repeat(500_000)}`).equals("E", { fold: looseFold() }));
});

const fold = looseFold();
const collator = new Intl.Collator("en", { sensitivity: "base" });
const letters = new Set(
  readdirSync(new URL("declaration/", import.meta.resolve("udhr")))
    .flatMap((file) => paragraphsOf(file.replace(".html", "")))
    .flatMap((text) => [...new Set(text.match(/[\p{L}\p{N}]\p{M}*/gu))]),
);

test("a key folds to itself, and every spelling and case of a letter has one key", (t) => {
  t.true(letters.size > 9000);
  const spellingsOf = (letter) => [fold(letter), letter.normalize("NFKD"), letter.toUpperCase()];
  t.deepEqual(
    [...letters].filter((letter) => spellingsOf(letter).some((other) => fold(other) !== fold(letter))),
    [],
  );
});

test("it joins more than the collator only where the guide says", (t) => {
  const meant = /^[ıþŧƭŋɲƴƙɗɖɓƥǥɠɣʒǯɛɇəǝɔɵɨʉꞹⱥƒʋʌɽꞌʹʼʻأإآیک½ⵯ]/u;
  const joined = [...letters].filter((letter) => collator.compare(letter, fold(letter)) !== 0);
  t.true(joined.includes("þ"));
  t.deepEqual(
    joined.filter((letter) => !meant.test(letter.normalize("NFC").toLowerCase())),
    [],
  );
});

test("it keeps apart more than the collator only where the guide says", (t) => {
  const marksThatCount =
    /(?<=[\p{sc=Cyrl}\p{sc=Syrc}\p{sc=Adlm}\p{sc=Hira}\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Gujr}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}\p{sc=Sinh}\p{sc=Gran}\p{sc=Cakm}\p{sc=Thai}\p{sc=Laoo}\p{sc=Mymr}\p{sc=Khmr}\p{sc=Lana}\p{sc=Java}])\p{M}+|\u0654/gu;
  const otherForms = /[ґךםןףץൺ-ൿぁぃぅぇぉっゃゅょ]/u;
  const bare = (letter) => fold(letter).normalize("NFD").replace(marksThatCount, "");
  const sorted = [...letters].sort(collator.compare);
  const parted = sorted
    .slice(1)
    .map((letter, index) => [sorted[index], letter])
    .filter(([a, b]) => collator.compare(a, b) === 0 && fold(a) !== fold(b));
  t.true(parted.length > 100);
  t.deepEqual(
    parted.filter(([a, b]) => bare(a) !== bare(b) && !otherForms.test(fold(a + b))),
    [],
  );
});

test("Catalan's l with a dot is l, and Romanian's two spellings are one letter", (t) => {
  check(t, "", "coŀlegi|collegi, ĿL|ll, ş|ș, ţ|ț", "l|t");
  for (const keep of ["ăâîșț", "ĂÂÎŞŢ"])
    check(t, keep, "București|Bucureşti, Ţ|t\u0326, s\u0327|Ș", "ş|s, ț|t");
});

test("a locale is read as it is for case", (t) => {
  for (const locale of ["tr", "tr-TR", "tr_TR.UTF-8", "tr.UTF-8", "AZ", "az@latin"]) {
    t.true(gs("I").equals("ı", { ignoreCase: true, locale }), locale);
    t.is(capitalize("izmir", { locale }), "İzmir");
  }
  t.false(gs("I").equals("ı", { ignoreCase: true, locale: "trv" }));
});
