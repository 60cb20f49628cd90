import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import test from "ava";
import { createSentences, graphemes, lineBreaks, sentences, words } from "../../src/segment/index.ts";
import { scan } from "../support/scan.ts";

const pushes = (segmenter, ...chunks) => {
  const scanner = segmenter.scanner();
  return [...chunks.map((chunk) => scanner.push(chunk)), scanner.end()];
};

test("a scanner waits for what the rules need, and no longer", (t) => {
  t.deepEqual(pushes(words, "a:", "b", " "), [[], [], ["a:b"], [" "]]);
  t.deepEqual(pushes(words, "a:", " "), [[], ["a", ":"], [" "]]);
  t.deepEqual(pushes(words, "a", "\u2060", "!"), [[], [], ["a\u2060"], ["!"]]);
  t.deepEqual(pushes(words, "a\r", "\n"), [["a"], ["\r\n"], []]);
  t.deepEqual(pushes(sentences, "No. 1", "2 ", "is"), [[], [], [], ["No. 12 is"]]);
  t.deepEqual(pushes(sentences, "No. 1", " I", "\n"), [[], ["No. "], ["1 I\n"], []]);
  t.deepEqual(pushes(lineBreaks, "$(", ".", "a"), [[], [], ["$"], ["(.a"]]);
});

test("half a code point waits for the rest", (t) => {
  t.deepEqual(pushes(graphemes, "👍\ud83c", "", "\udffd"), [[], [], [], ["👍🏽"]]);
  t.deepEqual(pushes(graphemes, Uint8Array.of(0x65, 0xcc), Uint8Array.of(0x81)), [[], [], ["e\u0301"]]);
  t.deepEqual(scan(graphemes, [Uint8Array.of(0xe5, 0xb1), "a\ud83d", Uint8Array.of(0xf0)]), [
    "\ufffd",
    "a",
    "\ud83d",
    "\ufffd",
  ]);
});

test("a byte order mark is kept, and a buffer may be used again", (t) => {
  const scanner = graphemes.scanner();
  const buffer = Buffer.from([0xef, 0xbb]);
  scanner.push(buffer);
  t.deepEqual(scanner.push(buffer.fill(0xbf).subarray(1)), ["\ufeff"]);
});

test("long segments in small chunks", (t) => {
  t.deepEqual(
    scan(words, [Buffer.from("é".repeat(35_000)), " "]).map(({ length }) => length),
    [35_000, 1],
  );
  t.is(scan(words, [..."a".repeat(1_000_000)]).length, 1);
  t.is(scan(sentences, [...`a. ${"1".repeat(500_000)}A`]).length, 2);
  t.is(scan(createSentences({ abbreviations: ["Dr."] }), Array(300_000).fill("Dr. ")).length, 1);
});

test("too much pending text is refused by name, and the scanner is as it was", (t) => {
  const scanner = words.scanner({ maxPendingCodeUnits: 3 });
  scanner.push("ab");
  t.throws(() => scanner.push(" abcd "), { instanceOf: RangeError, message: /maxPendingCodeUnits \(3\)/ });
  t.deepEqual(scanner.push("c d"), ["abc", " "]);
  t.throws(() => words.scanner().push("a".repeat(2 ** 24 + 1)), { instanceOf: RangeError });
  t.throws(() => words.scanner({ maxPending: 3 }), { instanceOf: TypeError, message: /"maxPending"/ });
  t.throws(() => scanner.push([97]), { instanceOf: TypeError, message: /^chunk/ });
});

test("a clone goes its own way, and an ended scanner starts afresh", (t) => {
  const scanner = words.scanner();
  scanner.push("a:");
  t.deepEqual(scanner.clone().end(), ["a", ":"]);
  t.deepEqual([...scanner.push("b"), ...scanner.end()], ["a:b"]);
  t.deepEqual([...scanner.push("\u0301c"), ...scanner.end()], ["\u0301", "c"]);
});

test("a stream works in pipeThrough and in Node's pipeline", async (t) => {
  const collect = async (source) => {
    const all = [];
    for await (const segment of source) all.push(segment);
    return all;
  };
  const expected = ["café", " ", "🇳🇿"];
  const bytes = Array.from(Buffer.from(expected.join("")), (byte) => Buffer.of(byte));
  t.deepEqual(await collect(Readable.toWeb(Readable.from(bytes)).pipeThrough(words.stream())), expected);
  t.deepEqual(await pipeline(Readable.from(bytes), words.stream(), collect), expected);
});

test("a stream takes no more than its reader asks for", async (t) => {
  let pulled = 0;
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(`word${pulled++} `) });
  const reader = endless.pipeThrough(words.stream()).getReader();
  t.is((await reader.read()).value, "word0");
  await setImmediate();
  t.true(pulled <= 4, `${pulled} chunks`);
  await reader.cancel();
});

test("a stream gives all of a long chunk, in order", async (t) => {
  const text = Array.from({ length: 50_000 }, (_, index) => index).join(" ");
  const stream = words.stream();
  const segments = [];
  for await (const segment of ReadableStream.from([text]).pipeThrough(stream)) segments.push(segment);
  t.true(stream instanceof TransformStream);
  t.deepEqual(segments, text.split(/( )/));
});

test("a stream passes errors forward and cancellation back", async (t) => {
  const firstOf = (source, options) => source.pipeThrough(words.stream(options)).getReader().read();
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("broken")) });
  await t.throwsAsync(firstOf(broken), { message: "broken" });
  await t.throwsAsync(firstOf(ReadableStream.from(["abc"]), { maxPendingCodeUnits: 2 }), {
    instanceOf: RangeError,
  });

  const reason = await new Promise((cancel) => {
    const reader = new ReadableStream({ cancel }).pipeThrough(words.stream()).getReader();
    reader.read();
    reader.cancel("enough");
  });
  t.is(reason, "enough");
});
