// The words in which the rules under rules/ are written. `T` is what the rules know about a code point.

export const START = "start of text";
export const END = "end of text";

export type Token<T> = T | typeof START | typeof END;
export type Test<T> = (token: Token<T>) => boolean;

export type Pattern<T> = Test<T> | { sequence: Pattern<T>[] } | { many: Pattern<T> };

interface Context<T> {
  /** What the text before the position ends with. Omitted, anything. */
  before?: Pattern<T>;
  /** What the text after the position starts with. Omitted, anything. */
  after?: Pattern<T>;
}

export interface BoundaryRule<T> extends Context<T> {
  name: string;
  splits: boolean;
}

export interface AbsorbRule<T> {
  name: string;
  base: Test<T>;
  absorbed: Test<T>;
  /** The code point that an absorbed character counts as where it has no base. Omitted, itself. */
  orphan?: number;
}

export type Rule<T> = BoundaryRule<T> | AbsorbRule<T>;

/** The standard's `×`. */
export function join<T>(name: string, context: Context<T>): Rule<T> {
  return { name, splits: false, ...context };
}

/** The standard's `÷`. */
export function split<T>(name: string, context: Context<T>): Rule<T> {
  return { name, splits: true, ...context };
}

/** The standard's `X Y* → X`: the rules after this one do not see the absorbed characters. */
export function absorb<T>(name: string, rule: Omit<AbsorbRule<T>, "name">): Rule<T> {
  return { name, ...rule };
}

export function where<T>(test: (traits: T) => boolean): Test<T> {
  return (token) => token !== START && token !== END && test(token);
}

export function oneOf<T>(...tests: Test<T>[]): Test<T> {
  return (token) => tests.some((test) => test(token));
}

/** Any character but these. The ends of the text are no characters. */
export function not<T>(...tests: Test<T>[]): Test<T> {
  return where((traits) => !tests.some((test) => test(traits)));
}

export function sequence<T>(...patterns: Pattern<T>[]): Pattern<T> {
  return { sequence: patterns };
}

export function many<T>(...patterns: Pattern<T>[]): Pattern<T> {
  return { many: sequence(...patterns) };
}

export const sot = (token: unknown): boolean => token === START;
export const eot = (token: unknown): boolean => token === END;
