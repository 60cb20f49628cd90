import test from "ava";
import { capitalize, initials, mask } from "../../src/index.ts";
import { titleCase } from "../../src/unicode/index.ts";

const table = test.macro((t, change, cases, options) => {
  for (const [text, expected] of Object.entries(cases)) t.is(change(text, options), expected, text);
});

test("initials", table, initials, {
  "": "",
  "  madonna ": "M",
  "Jean-Luc de Picard": "JP",
  "- 'ana' & 7up !": "A7",
  "ßa ŉa": "ßŉ",
  "श्री राम": "श्रीरा",
  "山田\u3000太郎": "山太",
  "เกศินี ใจดี": "กจ",
  "น้ำ ฝน": "นฝ",
  "ສົມສັກ ແກ້ວ": "ສກ",
});

test("initials skip brackets, titles, suffixes and emoji", table, initials, {
  "Mira Holt (work account)": "MH",
  "[Ext] Mira (a (b) c) Holt <mira@example.com>": "MH",
  "山田 太郎 （営業 部）": "山太",
  "Mira :( Holt": "MH",
  "Dr. Mira Holt": "MH",
  "Prof Dr Mira Holt, Jr., Ph.D.": "MH",
  "Dr.Mira Holt": "MH",
  "Prof.Dr.Ayşe Kaya": "AK",
  "Drew Mrsic": "DM",
  "Mira Holt III": "MH",
  "Mr & Mrs Holt": "H",
  "DR Congo": "DC",
  "Mira Dr": "MD",
  "Jr Holt": "JH",
  "Petrov I.V.": "PI",
  "Mira Holt 🌻": "MH",
  "🇮🇪 1️⃣ 🌻Mira 🌻Holt🌻": "MH",
});

test("initials skip nothing if nothing would remain", table, initials, {
  "(Dr. Mira Holt)": "MH",
  "🌻 (Mira)": "M",
  "Dr.": "D",
  "Mr. III": "MI",
  "👩🏽‍🚀 #️⃣": "👩🏽‍🚀#️⃣",
  เ: "เ",
});

test("initials do not join", table, initials, {
  "سارا محمدی": "س\u200cم",
  "محمد أمين": "م\u200cأ",
  "أحمد علي": "أع",
  "محمد Ali": "مA",
  "ᠮᠣᠩ ᠭᠣᠯ": "ᠮ\u200cᠭ",
  "क् ष": "क्\u200cष",
  "🇺 🇸": "🇺",
  "ｶ \n\uff9e": "ｶ",
});

test("the options of initials", (t) => {
  t.is(initials("ismail yılmaz", { locale: "tr" }), "İY");
  t.is(initials("ismail yılmaz", { locale: "en" }), "IY");
  t.is(initials("Άννα Ιωάννου", { locale: "el-GR" }), "ΑΙ");
  t.is(initials("Dr. Mira Holt", { max: 1 }), "M");
  t.throws(() => initials("a", { max: 3 }), { instanceOf: RangeError, message: /^max / });
  t.throws(() => initials("a", { locale: 1 }), { instanceOf: TypeError, message: /^locale / });
});

test("capitalize", table, capitalize, {
  "": "",
  "so NASA said": "So NASA said",
  " «¿e\u0301l?»": " «¿E\u0301l?»",
  "🌻 1️⃣ first": "🌻 1️⃣ First",
  "2nd try": "2nd try",
  "½ cup": "½ cup",
  "日本 is": "日本 is",
  ǆungla: "ǅungla",
  ﬁlm: "Film",
  𐐨𐐨: "𐐀𐐨",
  გიორგი: "გიორგი",
  ijs: "Ijs",
});

test(
  "capitalize in Turkish",
  table,
  capitalize,
  { istanbul: "İstanbul", ırmak: "Irmak" },
  { locale: "TR_tr" },
);
test(
  "capitalize in Dutch",
  table,
  capitalize,
  { ijmuiden: "IJmuiden", "in ijs": "In ijs" },
  { locale: "nl" },
);
test(
  "titleCase in Dutch",
  table,
  titleCase,
  { "het IJSSELMEER bij ijs": "Het IJsselmeer Bij IJs" },
  { locale: "nl" },
);
test(
  "titleCase in Turkish",
  table,
  titleCase,
  { "izmir DİYARBAKIR ILIK": "İzmir Diyarbakır Ilık", "I\u0307KI\u0307": "I\u0307ki" },
  { locale: "tr" },
);

const NAMES = [
  "@alice",
  "@_aLice",
  "(@alice)",
  "＃tagName",
  "#tagName",
  ".env",
  "`.gitIgnore`",
  "/usr/Local/bin",
  "./run.sh",
  "../a",
  "~/notes",
  "https://example.com/aB?c=D",
  "mira.Holt@example.com",
];

test("a name keeps its case", (t) => {
  for (const name of NAMES) {
    t.is(capitalize(`${name} is here`), `${name} is here`);
    t.is(capitalize(`🌻 ${name}`), `🌻 ${name}`);
    t.is(titleCase(`${name} or ${name} NOW`), `${name} Or ${name} Now`);
  }
});

test("capitalize takes other signs for punctuation", table, capitalize, {
  "# heading": "# Heading",
  "## heading": "## Heading",
  "...and then": "...And then",
  "// note": "// Note",
  "#️⃣first": "#️⃣First",
  "and/or": "And/or",
  "'s ochtends": "'S ochtends",
});

test("titleCase takes other signs for punctuation", table, titleCase, {
  "and/or this / that": "And/Or This / That",
  "c# in wait...what": "C# In Wait...What",
  "www.example.com is up": "www.example.com Is Up",
  "hi,@aLice": "Hi,@aLice",
  "what the h**k": "What The H**k",
  "S*I*T f*** off": "S*i*t F*** Off",
  "**bold** *and* a * b": "**Bold** *And* A * B",
});

for (const change of [capitalize, titleCase]) {
  test(
    `${change.name} passes a Dutch capital on`,
    table,
    change,
    {
      "'s ochtends": "'s Ochtends",
      "’t ijs": "’t IJs",
      "'s-gravenhage": "'s-Gravenhage",
      "'stop'": "'Stop'",
    },
    { locale: "nl" },
  );
}

test("mask", (t) => {
  const ends = { keepStart: 1, keepEnd: 1 };
  t.is(mask("Zoë👋🏽a", ends), "Z***a");
  t.deepEqual(
    ["Al", "A", ""].map((text) => mask(text, ends)),
    ["A*", "*", ""],
  );
  t.is(mask("abcd", { keepStart: 1, keepEnd: Infinity, fill: "🙈" }), "a🙈🙈🙈");
  t.is(mask("4821", { keepEnd: 4 }), "****");
  t.is(mask("maple456", { keepStart: 4, keepEnd: 4 }), "m*******");
  t.is(mask("\u202eabcdef\u202c", { keepStart: 2 }), "*a******");
  t.is(mask("a\n\u0301", { keepEnd: 1 }), "***");
  t.throws(() => mask("a", { keepEnd: -1 }), { instanceOf: RangeError, message: /^keepEnd / });
  for (const fill of ["", "\u0301", "🇳"])
    t.throws(() => mask("a", { fill }), { instanceOf: RangeError, message: /^fill / });
});
