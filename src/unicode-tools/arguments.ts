// Checks of arguments that only the Unicode tools and the token filters take.

import { isBranded, refuse } from "../arguments.ts";

export const MATCH_KEYS: readonly string[] = ["ignoreCase", "ignoreAccents", "canonical", "locale"];

/** A text is iterable too, but as a list of its characters it is always a mistake. */
export function toIterable<T>(value: Iterable<T>, name: string): Iterable<T> {
  const isList = typeof value === "object" && typeof value?.[Symbol.iterator] === "function";
  return isList && !isBranded(value) ? value : refuse(TypeError, name, "an array or another list", value);
}

export function toFunction<T>(value: T, name: string): T {
  return typeof value === "function" ? value : refuse(TypeError, name, "a function", value);
}
