import test from "ava";
import { paragraphsOf } from "../../examples/udhr.mjs";
import { countGraphemes, excerpt, gs, spaces } from "../../src/index.ts";
import { sentences } from "../../src/segment/index.ts";

test("previews", (t) => {
  for (const [text, limit, expected] of [
    ["Apples, pears and plums", 10, "Apples…"],
    ["Done. Next comes more", 8, "Done…"],
    ["New post https://example.com/blog/hello", 32, "New post…"],
    ["a Donaudampfschifffahrtsgesellschaft", 25, "a Donaudampfschifffahrts…"],
    ["今日は晴れ。明日は雨。", 7, "今日は晴れ…"],
    ["  one\r\n\r\ntwo\tthree ", 20, "one two three"],
    ["10\xa0km\x85away", 20, "10\xa0km away"],
    ["Unbroken", 5, "Unbr…"],
    ["a \u2067one two three\u2069", 12, "a \u2067one two\u2069…"],
    [" \n ", 0, ""],
    [gs("crème brûlée"), { bytes: 10 }, "crème…"],
  ])
    t.is(excerpt(text, limit), expected);
});

test("options", (t) => {
  t.is(excerpt("One, two, three", 11, { boundary: spaces, ellipsis: "~" }), "One, two,~");
  t.is(excerpt("One, two, three", 10, { boundary: undefined, ellipsis: undefined }), "One, two…");
  t.is(excerpt("ab cd ef", { bytes: 12 }, { encoding: "utf-16" }), "ab cd…");
  t.is(excerpt("αβ γδ", { width: 7 }, { ambiguousWidth: 2 }), "αβ…");
  t.throws(() => excerpt("a", 5, { position: "start" }), { instanceOf: TypeError, message: /"position"/ });
  t.throws(() => excerpt(null, 5), { instanceOf: TypeError, message: /^text / });
});

test("real prose is never emptied, and leaves nothing dangling", (t) => {
  for (const code of [
    "eng",
    "fra",
    "rus",
    "arb",
    "hin",
    "tha",
    "lao",
    "khm",
    "mya",
    "bod",
    "amh",
    "jpn",
    "kor",
  ]) {
    const text = paragraphsOf(code).slice(3, 9).join("\n");
    for (let limit = 12; limit < 200; limit++) {
      const result = excerpt(text, limit);
      t.regex(result, /[^\s,.:;،؛।、。་།፡።។၊။(「\-เ-ไເ-ໄ]…$/, `${code} ${limit}`);
      t.true(countGraphemes(result) > limit - 25, `${code} ${limit}`);
    }
  }
});

/** How many code units `run` reads one by one, or gives to `replace`. */
function countReads(run) {
  const { prototype } = String;
  const originals = {
    charCodeAt: prototype.charCodeAt,
    codePointAt: prototype.codePointAt,
    replace: prototype.replace,
  };
  let reads = 0;
  for (const [name, original] of Object.entries(originals)) {
    prototype[name] = function (...values) {
      reads += name === "replace" ? this.length : 1;
      return original.apply(this, values);
    };
  }
  try {
    run();
  } finally {
    Object.assign(prototype, originals);
  }
  return reads;
}

test("10 MB takes as many reads as 10 kB", (t) => {
  for (const unit of ["some words, ", "x", "7", "語", "ก", "-", "🇳🇿", "https://example.com/", "a@"]) {
    for (const limit of [100, { bytes: 100 }, (text) => text.length <= 100]) {
      const [, short, long] = [1e4, 1e4, 1e7].map((size) => {
        const text = `a ${unit.repeat(size / unit.length)}`;
        return countReads(() => excerpt(text, limit));
      });
      t.true(short > 100, unit);
      t.is(long, short, unit);
    }
  }
});

test("white space of any length is read through", (t) => {
  t.is(excerpt(`${" ".repeat(5000)}one${"\n".repeat(5000)}two${" ".repeat(5000)}`, 7), "one two");
  t.is(excerpt(`one two${" ".repeat(5000)}three`, 7), "one…");
});

test("with any boundary, no white space ends it and no stop touches the ellipsis", (t) => {
  const bySentence = (text, limit, ellipsis) => excerpt(text, limit, { boundary: sentences, ellipsis });
  const shoes = "We sell shoes. We ship them everywhere.";
  t.deepEqual(
    ["…", "", " […]", "..."].map((ellipsis) => bySentence(shoes, 25, ellipsis)),
    ["We sell shoes…", "We sell shoes.", "We sell shoes. […]", "We sell shoes..."],
  );
  t.is(bySentence("Shoes? We ship them everywhere.", 20, "…"), "Shoes?…");
  t.is(bySentence("晴れです。明日は雨です。", 8, "…"), "晴れです…");
  t.is(bySentence("यह ठीक है । आगे बहुत कुछ लिखा है", 12, "…"), "यह ठीक है…");
  t.is(excerpt("ab\u0600. cdefgh", 7, { boundary: spaces }), "ab…");
  t.is(excerpt("... and so on", 6, { boundary: spaces }), "...…");
});

test("trimming splits no cluster", (t) => {
  t.is(excerpt(" \u0301a", 9), " \u0301a");
  t.is(excerpt("\n  \u0301a ", 9), " \u0301a");
  t.is(excerpt("\n\u0301a", 9), "\u0301a");
  t.is(excerpt("a\u0600  \n", 9), "a\u0600 ");
  t.is(excerpt("a\u0600\n", 9), "a\u0600");
});

test("a bidi control still ends with its paragraph", (t) => {
  t.is(excerpt("\u202eone \n\ntwo", 20), "\u202eone\u202c two");
  t.is(excerpt("\u202eone\n", 20), "\u202eone\u202c");
  t.is(excerpt("\u202eone\ntwo", 20, { balanceBidi: false }), "\u202eone two");
});
