// Standard output, in blocks, and no faster than it is read.

import { causeOf, report } from "./failure.ts";

const BLOCK_SIZE = 0x10000;

let block = "";

/** Ends the process, quietly if the reader has only left, as `head` does. */
function stop(error: NodeJS.ErrnoException): never {
  if (error.code !== "EPIPE") report(`cannot write the output: ${causeOf(error)}`);
  process.exit();
}

export function watchOutput(): void {
  process.stdout.on("error", stop);
  // With standard error closed there is nowhere left to complain.
  process.stderr.on("error", () => {});
}

export async function flush(): Promise<void> {
  const text = block;
  block = "";
  if (text === "") return;
  await new Promise<void>((resolve) =>
    // As bytes: blocks that wait for a slow reader then take no room in the heap.
    process.stdout.write(Buffer.from(text), (error) => (error ? stop(error) : resolve())),
  );
}

export function print(text: string): Promise<void> | undefined {
  block += text;
  return block.length < BLOCK_SIZE ? undefined : flush();
}
