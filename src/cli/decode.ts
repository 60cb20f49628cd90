// Bytes to text, strictly: what is not valid stops the reading.

import { TextDecoder } from "node:util";
import { Failure } from "./failure.ts";

/** In hex. UTF-32 is listed only to be refused, since its mark starts as that of UTF-16 does. */
const BYTE_ORDER_MARKS = Object.entries({
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-8": "efbbbf",
  "utf-16le": "fffe",
  "utf-16be": "feff",
});

const LONGEST_MARK = 4;

export function checkEncoding(label: string): string {
  try {
    // WHATWG knows utf8, but not the other names that Node and Python use, such as utf16le and utf_16_be.
    return new TextDecoder(label.replace(/^(utf|ucs)[-_]?(\d+)[-_]?/i, "$1-$2")).encoding;
  } catch {
    throw new Failure(
      `--encoding must be a name such as windows-1252, shift_jis or utf-16le; got "${label}"`,
    );
  }
}

/** Takes each chunk, and then none. A byte order mark outranks `unmarked`, so that one call can read a mix of files. */
function decoderFor(head: Buffer, unmarked: string, advice: string): (bytes?: Buffer) => string {
  const start = head.toString("hex", 0, LONGEST_MARK);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
  if (marked?.startsWith("utf-32"))
    throw new Failure("this is UTF-32, which is not supported; save it as UTF-8");
  const decoder = new TextDecoder(marked ?? unmarked, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      const remedy = marked ? "its byte order mark names that, and --encoding cannot overrule it" : advice;
      throw new Failure(`this is not valid ${decoder.encoding.toUpperCase()}; ${remedy}`);
    }
  };
}

/** The text of some bytes, with any byte order mark still on it. `advice` is for a file that is not in `encoding`. */
export async function* decode(
  chunks: AsyncIterable<Buffer>,
  encoding: string,
  advice: string,
): AsyncGenerator<string> {
  let next: ReturnType<typeof decoderFor> | undefined;
  let unread: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    unread = Buffer.concat([unread, chunk]);
    // A short first line from a keyboard is not kept waiting.
    if (!next && unread.length < LONGEST_MARK && !unread.includes("\n")) continue;
    next ??= decoderFor(unread, encoding, advice);
    yield next(unread);
    unread = Buffer.alloc(0);
  }
  next ??= decoderFor(unread, encoding, advice);
  yield next(unread) + next();
}
