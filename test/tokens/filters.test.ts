import test from "ava";
import snowball from "snowball-stemmers";
import { eng, fra, rus } from "stopword";
import {
  asciiFold,
  contractions,
  handles,
  hashtags,
  lowerCase,
  mapTokens,
  normalize,
  stem,
  stopWords,
  tokenize,
} from "../../src/tokens/index.ts";
import { marked } from "./support/marked.ts";

for (const [language, text, stems] of [
  ["english", "Running generously, the dog’s ponies", "run generous the dog poni"],
  ["french", "Chevaux continuellement mangées", "cheval continuel mang"],
  ["spanish", "Corriendo canciones rápidamente", "corr cancion rapid"],
  ["russian", "Книгами красивая бегали", "книг красив бега"],
  ["swedish", "Flickorna klokheten bilarna", "flick klok bil"],
  ["norwegian", "Bilene havnedistriktene hestens", "bil havnedistrikt hest"],
]) {
  test(`stem takes Snowball's ${language} stemmer`, (t) => {
    const stemmer = snowball.newStemmer(language);
    t.is(
      tokenize(text)
        .pipe(
          lowerCase(),
          stem((word) => stemmer.stem(word)),
        )
        .words()
        .join(" "),
      stems,
    );
  });
}

test("stem is given words of letters only, and loses none", (t) => {
  t.is(
    marked(
      "cats node.js @lees 100 山",
      handles(),
      stem((word) => word.slice(0, -1)),
    ),
    "[cat] node.js [@lees] 100 山",
  );
  t.is(
    marked(
      "a it’s",
      stem((word) => (word === "a" ? "" : word)),
    ),
    "a it’s",
  );
});

test("stopWords takes the lists of the stopword package", (t) => {
  const kept = (text, list) => tokenize(text).pipe(stopWords(list)).words().join(" ");
  t.is(kept("The theory of an Island", eng), "theory Island");
  t.is(kept("Le chat et la souris", fra), "chat souris");
  t.is(kept("Кошка И собака", rus), "Кошка собака");
});

test("stopWords drops phrases and curly spellings, and leaves spaces", (t) => {
  t.is(marked("don’t go as well as", stopWords(new Set(["don't", "as well", ""]))), " go  as");
  t.is(marked("IT it", stopWords(["it"], { ignoreCase: false })), "IT ");
});

test("contractions keeps case, and leaves possessives", (t) => {
  for (const [text, expected] of [
    ["don't Don’t DON'T", "do not Do not DO NOT"],
    ["I'm I'D Won't can't let's", "I am I WOULD Will not can not let us"],
    ["shouldn't've they'll where'd", "should not have they will where did"],
    ["Lee's o'clock ain't its were", "Lee's o'clock ain't its were"],
  ]) {
    t.is(tokenize(text).pipe(contractions()).join(), expected);
  }
  t.deepEqual(tokenize(" we're").pipe(contractions()).lemmas().toArray(), [
    { text: "we", index: 1, kind: "letter", isLemma: true },
    { text: " ", index: 1, kind: "space", isLemma: true },
    { text: "are", index: 1, kind: "letter", isLemma: true },
  ]);
});

test("asciiFold folds Latin letters and nothing else", (t) => {
  t.is(
    tokenize("café cafe\u0301 Łódź ß Việt ærø þð œ ﬁ Ａ ı l’été Đƙ").pipe(asciiFold()).join(),
    "cafe cafe Lodz ss Viet aero thd oe fi A i l'ete Dk",
  );
  const others = "ά й и\u0306 がぎ हिंदी 한 ™ ½ “a” 1️⃣ Ⓜ️ ℹ️ 👍🏽";
  t.is(marked(others, asciiFold()), others);
});

test("a token is a lemma only if its text changed", (t) => {
  t.is(marked("a B e\u0301", lowerCase(), normalize()), "a [b] [é]");
  t.deepEqual(
    tokenize("x 1")
      .pipe(mapTokens((text) => ({ x: "", 1: "one" })[text] ?? text))
      .toArray(),
    [
      { text: " ", index: 1, kind: "space", isLemma: false },
      { text: "one", index: 2, kind: "letter", isLemma: true },
    ],
  );
});

test("handles and hashtags become one token each", (t) => {
  for (const [text, expected] of [
    ["@lee_k, (@kim.p). .@José ＠x", "[@lee_k], ([@kim.p]). .[@José] [＠x]"],
    ["你好@小明 #日本語、#a11y #हिंदी", "你好[@小明] [#日本語]、[#a11y] [#हिंदी]"],
    ["@lee's #end.Next", "[@lee]'s [#end].Next"],
    ["@lee@example.social", "[@lee]@example.social"],
  ]) {
    t.is(marked(text, handles(), hashtags()), expected);
  }
  const plain = "kim@example.com a+@b.org 小明@example.cn @ # #1 C# a#b a.org/#top &#x41; #️⃣ @";
  t.is(marked(plain, handles(), hashtags()), plain);
});

test("what follows a name in the same word keeps its place, and a changed name its kind", (t) => {
  t.deepEqual(tokenize("@Lee's").pipe(handles(), lowerCase()).toArray(), [
    { text: "@lee", index: 0, kind: "handle", isLemma: true },
    { text: "'", index: 4, kind: "other", isLemma: false },
    { text: "s", index: 5, kind: "letter", isLemma: false },
  ]);
});

test("a name in unspaced text ends after 100 tokens", (t) => {
  t.is(marked(`#${"山".repeat(102)}`, hashtags()), `[#${"山".repeat(100)}]山山`);
});

test("a wrong argument is named when the filter is made", (t) => {
  t.throws(() => stopWords("the"), { instanceOf: TypeError, message: /^list / });
  t.throws(() => stopWords([], { ignorecase: true }), { instanceOf: TypeError, message: /"ignorecase"/ });
  t.throws(() => stem(snowball.newStemmer("english")), { instanceOf: TypeError, message: /^stemmer / });
  t.throws(() => mapTokens(), { instanceOf: TypeError, message: /^change / });
  t.throws(() => normalize("nfc"), { instanceOf: RangeError, message: /^form / });
  t.throws(() => lowerCase("no such"), { instanceOf: RangeError });
});
