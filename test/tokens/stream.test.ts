import { Readable } from "node:stream";
import test from "ava";
import { gs } from "../../src/index.ts";
import { lowerCase, mapTokens, techTerms, tokenize } from "../../src/tokens/index.ts";

/** A source that never ends, and that records what is done to it. */
function endless(chunk) {
  const source = {
    reads: 0,
    isClosed: false,
    async *[Symbol.asyncIterator]() {
      try {
        for (;;) {
          source.reads++;
          yield chunk;
        }
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}

test("a text's stream can be read again, and each method leaves it as it was", (t) => {
  const stream = tokenize(gs("a 1, a 👍🏽"));
  const distinct = stream.words().distinct();
  t.deepEqual([distinct.join("|"), distinct.join("|"), distinct.count()], ["a|1", "a|1", 2]);
  t.is(stream.where(({ kind }) => kind === "emoji").join(), "👍🏽");
  t.is(stream.lemmas().count(), 0);
  t.is(stream.count(), 8);
  t.deepEqual(tokenize("").toArray(), []);
});

test("filters run no further than the caller reads", (t) => {
  const seen = [];
  const stream = tokenize("a b c ".repeat(1000)).pipe(mapTokens((text) => seen.push(text) && text));
  t.deepEqual(seen, []);
  const [first, second] = stream.words();
  t.deepEqual([first.text, second.text, seen], ["a", "b", ["a", " ", "b"]]);
});

test("a text is segmented no further than the caller reads", (t) => {
  const stream = tokenize(`a ${"b".repeat(1e5)}`, { maxPendingCodeUnits: 5000 });
  const [first] = stream;
  t.is(first.text, "a");
  t.throws(stream.count, { instanceOf: RangeError, message: /maxPendingCodeUnits \(5000\)/ });
});

test("a source is read only as far as needed, and closed on an early stop", async (t) => {
  const source = endless("Ruby on Rails, ");
  const stream = tokenize(source).pipe(techTerms());
  t.is(source.reads, 0);
  for await (const token of stream) {
    t.is(token.text, "ruby-on-rails");
    break;
  }
  t.like(source, { reads: 1, isClosed: true });
});

test("a filter's error closes the source", async (t) => {
  const source = endless("a b ");
  await t.throwsAsync(
    tokenize(source)
      .pipe(mapTokens(() => 1))
      .count(),
    { message: /^the result of change / },
  );
  t.true(source.isClosed);
});

test("an endless word is an error, not a leak", async (t) => {
  const source = endless("a".repeat(2 ** 16));
  await t.throwsAsync(tokenize(source).count(), { instanceOf: RangeError, message: /maxPendingCodeUnits/ });
  t.like(source, { reads: 257, isClosed: true });
});

test("a web stream is cancelled and unlocked on an early stop", async (t) => {
  let isCancelled = false;
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue("a b "),
    cancel() {
      isCancelled = true;
    },
  });
  for await (const _ of tokenize(source)) break;
  t.deepEqual([isCancelled, source.locked], [true, false]);
});

test("a source's error reaches the reader", async (t) => {
  const error = new Error("gone");
  await t.throwsAsync(
    tokenize(new ReadableStream({ pull: (controller) => controller.error(error) })).count(),
    { is: error },
  );
  await t.throwsAsync(
    tokenize(
      new Readable({
        read() {
          this.destroy(error);
        },
      }),
    ).count(),
    { is: error },
  );
});

test("a source can be read once", async (t) => {
  const stream = tokenize(Readable.from([Buffer.from("Kia "), "ora"]));
  t.is(await stream.pipe(lowerCase()).words().join("+"), "kia+ora");
  await t.throwsAsync(stream.count(), { instanceOf: TypeError, message: /only once/ });
});

test("a caller's filter starts afresh for each pass, on both kinds of stream", async (t) => {
  const reverse = (emit) => {
    const held = [];
    return { push: (token) => held.unshift(token), flush: () => held.forEach(emit) };
  };
  const stream = tokenize("a, b").pipe(reverse);
  t.deepEqual([stream.join(), stream.join()], ["b ,a", "b ,a"]);
  t.is(
    await tokenize(Readable.from(["a,", " b"]))
      .pipe(reverse)
      .join(),
    "b ,a",
  );
});

test("a wrong argument is named", async (t) => {
  for (const [call, message] of [
    [() => tokenize(null), /^text /],
    [() => tokenize(["a"]), /^text /],
    [() => tokenize("a", { maxPending: 1 }), /"maxPending"/],
    [() => tokenize("a").pipe("lowerCase"), /^each of filters /],
    [() => tokenize("a").pipe(techTerms).count(), /write lowerCase\(\), not lowerCase/],
    [
      () =>
        tokenize("a")
          .pipe((emit) => ({ push: () => emit("a") }))
          .count(),
      /^what a filter emits /,
    ],
    [() => tokenize("a").where(), /^test /],
    [() => tokenize("a").join(1), /^separator /],
  ]) {
    t.throws(call, { instanceOf: TypeError, message });
  }
  await t.throwsAsync(tokenize(Readable.from([1])).count(), {
    instanceOf: TypeError,
    message: /^each chunk /,
  });
});

test("tokenize can be passed to map", (t) => {
  t.deepEqual(
    ["a b", "c"].map(tokenize).map((stream) => stream.count()),
    [3, 1],
  );
});
