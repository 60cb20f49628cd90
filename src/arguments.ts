// Checks of what callers pass. Every error names the argument and what arrived.

/** Marks a `GraphemeString`. It is a registered symbol, so the ESM and CJS builds know each other's values. */
export const BRAND = "grapheme-string.GraphemeString";

/** In code units: the most of a text, or of an object's keys, that an error shows. */
const SHOWN = 40;

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, SHOWN));
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  const kind = {}.toString.call(value);
  return kind === "[object Object]"
    ? `an object with the keys [${Object.keys(value as object)
        .join(", ")
        .slice(0, SHOWN)}]`
    : kind;
}

export function refuse(kind: ErrorConstructor, name: string, expected: string, value: unknown): never {
  throw new kind(`${name} must be ${expected}; got ${describe(value)}`);
}

export function isBranded(value: unknown): value is { text: string } {
  return (value as Record<symbol, unknown> | undefined)?.[Symbol.for(BRAND)] === true;
}

export function toText(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  return isBranded(value) ? value.text : refuse(TypeError, name, "a string or a GraphemeString", value);
}

export function toNumber(value: unknown, name: string): number {
  return typeof value === "number" ? value : refuse(TypeError, name, "a number", value);
}

/** A limit or a width: a whole number from `least` up, or `Infinity`. */
export function toAmount(value: unknown, name: string, least = 0): number {
  const amount = toNumber(value, name);
  if (amount >= least && Math.floor(amount) === amount) return amount;
  return refuse(RangeError, name, `a whole number, ${least} or more`, value);
}

export function toFiniteAmount(value: unknown, name: string, least = 0): number {
  return value === Infinity ? refuse(RangeError, name, "finite", value) : toAmount(value, name, least);
}

/** A position, read as `String` reads one: the fraction is dropped and `NaN` is 0. */
export function toPosition(value: unknown, name: string, omitted: number): number {
  return value === undefined ? omitted : Math.trunc(toNumber(value, name)) || 0;
}

/** One of `choices`; the first if omitted. */
export function toChoice<T>(value: unknown, name: string, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (isAmong(value, choices)) return value as T;
  const kind = typeof value === typeof choices[0] ? RangeError : TypeError;
  return refuse(kind, name, `one of ${choices.map(describe).join(", ")}`, value);
}

export function toFlag(value: unknown, name: string, omitted = false): boolean {
  if (value === undefined) return omitted;
  return typeof value === "boolean" ? value : refuse(TypeError, name, "true or false", value);
}

/** What omitted options read as. Making an object for each call took a tenth of the time of a small one. */
const NO_OPTIONS = {};

/** An object of options, or `{}` if omitted. A key that is set, and is in neither list, is refused. */
export function toOptions<T extends object>(
  value: T | undefined,
  name: string,
  keys: readonly string[],
  sharedKeys?: readonly string[],
): Partial<T> {
  if (value === undefined) return NO_OPTIONS;
  // Not `=== null`: webpack 5.114's minifier turns that test inside out.
  if (typeof value !== "object" || !value || Array.isArray(value))
    refuse(TypeError, name, "an object", value);
  for (const key in value) {
    if (!isAmong(key, keys) && !sharedKeys?.includes(key) && value[key] !== undefined)
      refuse(TypeError, `a key of ${name}`, `one of ${keys.concat(sharedKeys ?? []).join(", ")}`, key);
  }
  return value;
}

/** V8 inlines this loop, where `includes` is a call that takes several times as long on a short list. */
function isAmong(value: unknown, list: readonly unknown[]): boolean {
  for (let index = 0; index < list.length; index++) if (list[index] === value) return true;
  return false;
}

/** The options of a function that can be passed to `map`, which gives an index in their place. */
export function toMapOptions<T extends object>(
  value: T | number | undefined,
  keys: readonly string[],
): Partial<T> {
  return toOptions(typeof value === "number" ? undefined : value, "options", keys);
}

/** A text is iterable too, but as a list of its characters it is always a mistake. */
export function toIterable<T>(value: Iterable<T>, name: string): Iterable<T> {
  const isList = typeof value === "object" && typeof value?.[Symbol.iterator] === "function";
  return isList && !isBranded(value) ? value : refuse(TypeError, name, "an array or another list", value);
}

export function toFunction<T>(value: T, name: string): T {
  return typeof value === "function" ? value : refuse(TypeError, name, "a function", value);
}

/** Builds a string whose length follows from the argument `name`, which is blamed if the engine cannot hold it. */
export function buildString(name: string, value: number, build: () => string): string {
  try {
    return build();
  } catch {
    return refuse(RangeError, name, "small enough for the result to fit in a string", value);
  }
}
