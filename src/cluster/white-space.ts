// The one list of each kind of white space.

/** The mandatory line breaks of UAX #14. Each is a whole cluster, but for CR before LF. */
export const HARD_BREAKS = "\n\v\f\r\x85\u2028\u2029";

/** The tab, and the spaces at which a line may end. */
export const BREAKING_SPACES =
  "\t \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000";

export const NO_BREAK_SPACES = "\xa0\u2007\u202f";

/** Gives a test of whether a code unit is in a list. Its table is made on first use. */
function lookUpIn(list: () => string): (unit: number) => boolean {
  let table: Uint8Array | undefined;
  return (unit) => {
    if (!table) {
      table = new Uint8Array(0x10000);
      for (const character of list()) table[character.charCodeAt(0)] = 1;
    }
    return table[unit] === 1;
  };
}

export const isBreakingSpace: (unit: number) => boolean = /* @__PURE__ */ lookUpIn(() => BREAKING_SPACES);

/** Whether `String`'s `trim` removes it. That takes the byte order mark too, and leaves U+0085. */
export const isTrimmed: (unit: number) => boolean = /* @__PURE__ */ lookUpIn(() =>
  `${HARD_BREAKS}${BREAKING_SPACES}${NO_BREAK_SPACES}\ufeff`.replace(/\S/g, ""),
);
