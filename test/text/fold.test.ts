import test from "ava";
import { gs, looseFold } from "../../src/index.ts";
import { stopWords, synonyms, tokenize } from "../../src/tokens/index.ts";
import { closest, distance } from "../../src/unicode/index.ts";

const noDashes = { fold: (cluster) => (cluster === "-" ? "" : cluster) };
const loose = { fold: looseFold() };

test("looseFold finds what people type", (t) => {
  const typed = {
    Łódź: "lodz",
    ёлка: "елка",
    دَرَسَ: "درس",
    "hand\u00adbook": "handbook",
    ＪＡＺＺ: "jazz",
    ラーメン: "らーめん",
  };
  for (const [text, query] of Object.entries(typed)) t.true(gs(text).includes(query, loose), text);
  t.false(gs("Åsa").includes("asa", { fold: looseFold({ keep: "åäö" }) }));
});

test("a match spans what counts for nothing, but does not start or end with it", (t) => {
  t.deepEqual(gs("--a--b--").find("-ab", noDashes), { text: "a--b", index: 2, end: 6, offset: 2 });
  t.is(gs("--a--b--").lastIndexOf("ab", { ...noDashes, from: 2 }), 2);
  t.is(gs("--a--b--").lastIndexOf("ab", { ...noDashes, from: 1 }), -1);
  t.true(gs("-ab-").startsWith("a", noDashes) && gs("-ab-").endsWith("b", noDashes));
});

test("a pattern that folds to nothing is compared as it is", (t) => {
  t.is(gs("a-b--c").indexOf("--", noDashes), 3);
  t.false(gs("ab").includes("-", noDashes));
  t.is(gs("ab").count("", noDashes), 3);
});

test("fold comes after the other options, and is given only the cluster", (t) => {
  const calls = [];
  gs("É").equals("x", { ignoreCase: true, ignoreAccents: true, fold: (...given) => calls.push(given) && "" });
  t.deepEqual(calls.sort(), [["e"], ["x"]]);
});

test("a bad fold is refused by name", (t) => {
  t.throws(() => gs("a").includes("a", { fold: true }), { instanceOf: TypeError, message: /^fold must/ });
  t.throws(() => gs("a").includes("a", { fold: () => {} }), { message: /^the result of fold/ });
  t.throws(() => gs("a").includes(/a/, noDashes), {
    instanceOf: TypeError,
    message: /^fold must be left out/,
  });
});

test("distance and closest fold", (t) => {
  t.is(distance("Łódź", "lods", loose), 1);
  t.is(distance("a", `${"-".repeat(99)}a`, { ...noDashes, max: 0 }), 0);
  t.is(closest("lodz", ["loda", "Łódź"], loose), "Łódź");
});

test("token filters fold, and leave what counts for nothing beside a phrase", (t) => {
  const filtered = (text, filter) => tokenize(text).pipe(filter).join();
  t.is(filtered("-a-b- ab", synonyms({ ab: "x" }, noDashes)), "-x- x");
  t.is(filtered("Łódź\u200b!", stopWords(["lodz"], loose)), "\u200b!");
  t.is(filtered("a-b", stopWords(["-"], noDashes)), "ab");
});
