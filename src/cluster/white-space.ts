// The one list of each kind of white space.

/** The mandatory line breaks of UAX #14. Each is a whole cluster, but for CR before LF. */
export const HARD_BREAKS = "\n\v\f\r\x85\u2028\u2029";

/** The tab, and the spaces at which a line may end. */
export const BREAKING_SPACES =
  "\t \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000";

export const NO_BREAK_SPACES = "\xa0\u2007\u202f";

/** Gives `test` for code units, each of which is asked about only once: making its string takes longer than a look-up. */
function byUnit(test: (character: string) => boolean): (unit: number) => boolean {
  const YES = 1;
  const NO = 2;
  let answers: Uint8Array | undefined;
  return (unit) => {
    answers ??= new Uint8Array(0x10000);
    answers[unit] ||= test(String.fromCharCode(unit)) ? YES : NO;
    return answers[unit] === YES;
  };
}

export const isBreakingSpace: (unit: number) => boolean = /* @__PURE__ */ byUnit((character) =>
  BREAKING_SPACES.includes(character),
);

/** Whether `String`'s `trim` removes it. That takes the byte order mark too, and leaves U+0085. */
export const isTrimmed: (unit: number) => boolean = /* @__PURE__ */ byUnit(
  (character) => character.trim() === "",
);
