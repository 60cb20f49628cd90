// Bytes to text, strictly: what is not valid stops the reading, with its offset.

import { TextDecoder } from "node:util";
import { Failure } from "./failure.ts";

const BYTE_ORDER_MARKS = Object.entries({
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
});

/** No encoding has a longer sequence, or a longer byte order mark. */
const LONGEST_SEQUENCE = 4;

/** These have no C1 controls, but Node gives one for a lead byte that it does not know, as in Windows' extra Hangul. */
const WITHOUT_C1 = ["euc-kr", "euc-jp", "big5"];

const createDecoder = (encoding: string) => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });

export function checkEncoding(label: string): string {
  try {
    // WHATWG knows utf8, but not the other names that Node and Python use, such as utf16le and utf_16_be.
    return createDecoder(label.replace(/^(utf|ucs)[-_]?(\d+)[-_]?/i, "$1-$2")).encoding;
  } catch {
    throw new Failure(
      `--encoding must be a name such as windows-1252, shift_jis or utf-16le; got "${label}"`,
    );
  }
}

/** UTF-16 in an alphabet is often valid UTF-8 too, but every other byte is a control, and many are zero. */
function guessUtf16(head: Buffer): string | undefined {
  const sample = head.subarray(0, 512);
  return ["utf-16be", "utf-16le"].find((_, parity) => {
    const high = sample.filter((_byte, index) => index % 2 === parity);
    const lowZeros = sample.filter((byte, index) => index % 2 !== parity && byte === 0).length;
    const controls = high.filter((byte) => byte < 0x20).length;
    return high.filter((byte) => byte === 0).length >= 2 + 4 * lowZeros && controls >= 0.7 * high.length;
  });
}

function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, LONGEST_SEQUENCE);
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** A byte order mark outranks the flag, as in browsers, so that one call can read a mix of files. */
function chooseEncoding(head: Buffer, wanted: string | undefined): string {
  const marked = markedEncoding(head);
  if (marked?.startsWith("utf-32"))
    throw new Failure("this is UTF-32, which is not supported; save it as UTF-8");
  const guess = marked || wanted ? undefined : guessUtf16(head);
  if (guess) {
    throw new Failure(
      `this looks like UTF-16 with no byte order mark; pass --encoding ${guess}, or else --encoding utf-8`,
    );
  }
  return marked ?? wanted ?? "utf-8";
}

function adviceFor(head: Buffer, wanted: string | undefined): string {
  if (markedEncoding(head))
    return "the byte order mark names that encoding, and --encoding cannot overrule it";
  return wanted
    ? "try another --encoding"
    : "name the encoding with --encoding, such as --encoding windows-1252";
}

/** `undefined` for bytes that are not valid. Always as a stream: otherwise some Nodes take windows-1252 for Latin-1. */
function tryDecode(decoder: TextDecoder, bytes: Uint8Array | undefined): string | undefined {
  try {
    const text = decoder.decode(bytes, { stream: bytes !== undefined });
    return WITHOUT_C1.includes(decoder.encoding) && /[\x80-\x9f]/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** A `TextDecoder` does not say where it failed. So a second follows the first, byte by byte where that matters. */
class StrictDecoder {
  readonly #leader: TextDecoder;
  readonly #follower: TextDecoder;
  readonly #advice: string;
  #read = 0;
  /** Where the last whole character ends. */
  #valid = 0;

  constructor(head: Buffer, wanted: string | undefined) {
    const encoding = chooseEncoding(head, wanted);
    this.#advice = adviceFor(head, wanted);
    this.#leader = createDecoder(encoding);
    this.#follower = createDecoder(encoding);
  }

  /** Gives the text before any fault, and then throws. */
  *push(bytes: Uint8Array): Generator<string> {
    const isValid = tryDecode(this.#leader, bytes) !== undefined;
    const bulk = isValid ? Math.max(0, bytes.length - LONGEST_SEQUENCE) : 0;
    let text = this.#follower.decode(bytes.subarray(0, bulk), { stream: true });
    for (let offset = bulk; offset < bytes.length; offset++) {
      const character = tryDecode(this.#follower, bytes.subarray(offset, offset + 1));
      if (character === undefined) break;
      if (character !== "") this.#valid = this.#read + offset + 1;
      text += character;
    }
    this.#read += bytes.length;
    yield text;
    if (!isValid) this.#fail();
  }

  end(): string {
    return tryDecode(this.#leader, undefined) ?? this.#fail();
  }

  #fail(): never {
    throw new Failure(
      `the bytes at offset ${this.#valid} are not valid ${this.#leader.encoding.toUpperCase()}; ${this.#advice}`,
    );
  }
}

/** The text of some bytes, with any byte order mark still on it. */
export async function* decode(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  wanted: string | undefined,
): AsyncGenerator<string> {
  let decoder: StrictDecoder | undefined;
  let head: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield* decoder.push(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    // A short first line from a keyboard is not kept waiting.
    if (head.length < LONGEST_SEQUENCE && !head.includes("\n")) continue;
    decoder = new StrictDecoder(head, wanted);
    yield* decoder.push(head);
  }
  if (!decoder) {
    decoder = new StrictDecoder(head, wanted);
    yield* decoder.push(head);
  }
  yield decoder.end();
}
