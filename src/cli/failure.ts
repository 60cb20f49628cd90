// What goes wrong for a user, as opposed to a bug.

import { getSystemErrorMap } from "node:util";
import { escapeUnsafe } from "./escape.ts";

export const EXIT_CHECK_FAILED = 1;
export const EXIT_TROUBLE = 2;

/** A wrong call, or a file that cannot be read. */
export class Failure extends Error {}

/** The cause alone: Node's own message also has the system call and the path. */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function warn(message: string): void {
  process.stderr.write(`grapheme-string: ${escapeUnsafe(message)}\n`);
}

export function report(message: string): void {
  warn(message);
  process.exitCode = EXIT_TROUBLE;
}
