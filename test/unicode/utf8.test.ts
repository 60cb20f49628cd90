import test from "ava";
import { decodeAt, decodeBefore, findInvalid, truncateUtf8 } from "../../src/unicode/index.ts";

test("every scalar value decodes, from either end", (t) => {
  const wrong = [];
  for (let codePoint = 0; codePoint < 0x110000; codePoint = codePoint === 0xd7ff ? 0xe000 : codePoint + 1) {
    const bytes = Buffer.from(String.fromCodePoint(codePoint));
    const isRight = (found) => found.codePoint === codePoint && found.size === bytes.length && found.isValid;
    if (!isRight(decodeAt(bytes, 0)) || !isRight(decodeBefore(bytes, bytes.length))) wrong.push(codePoint);
  }
  t.deepEqual(wrong, []);
});

test("findInvalid finds overlong forms, surrogates, too high a value and a sequence cut short", (t) => {
  for (const hex of ["c080", "e09f80", "eda080", "f4908080", "ff", "80", "f09f91"])
    t.is(findInvalid(Buffer.from(`efbfbd${hex}`, "hex")), 3, hex);
  t.is(findInvalid(new Uint8Array()), -1);
});

test("there is nothing past either end", (t) => {
  const bytes = Buffer.from("é");
  for (const found of [
    decodeAt(bytes, 2),
    decodeAt(bytes, Infinity),
    decodeBefore(bytes, 0),
    decodeBefore(bytes, 3),
  ])
    t.is(found, undefined);
});

test("truncateUtf8 copies nothing", (t) => {
  const bytes = Buffer.from("🇦🇺🇸🇪");
  t.is(truncateUtf8(bytes, 16), bytes);
  t.is(truncateUtf8(bytes, 15).buffer, bytes.buffer);
  t.is(truncateUtf8(bytes, 15).toString(), "🇦🇺");
  t.is(truncateUtf8(bytes, 7).length, 0);
});

test("a wrong argument is named", (t) => {
  for (const call of [decodeAt, decodeBefore, findInvalid, truncateUtf8])
    t.throws(() => call("abc", 1), { instanceOf: TypeError, message: /^bytes / });
  for (const call of [decodeAt, decodeBefore, truncateUtf8])
    t.throws(() => call(Uint8Array.of(1), -1), { instanceOf: RangeError, message: /^(offset|max) / });
});
