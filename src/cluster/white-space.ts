// The one list of each kind of white space.

/** The mandatory line breaks of UAX #14. Each is a whole cluster, but for CR before LF. */
export const HARD_BREAKS = "\n\v\f\r\x85\u2028\u2029";

/** The tab, and the spaces at which a line may end. */
export const BREAKING_SPACES =
  "\t \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000";

export const NO_BREAK_SPACES = "\xa0\u2007\u202f";

const SPACE = 0x20;
const OGHAM_SPACE = 0x1680;
const IDEOGRAPHIC_SPACE = 0x3000;

export function isBreakingSpace(unit: number): boolean {
  // The ranges spare the letters of most scripts a search of the list.
  const isInRange = unit < SPACE || (unit >= OGHAM_SPACE && unit <= IDEOGRAPHIC_SPACE);
  return unit === SPACE || (isInRange && BREAKING_SPACES.includes(String.fromCharCode(unit)));
}

const NEXT_LINE = 0x85;
const LINE_SEPARATOR = 0x2028;

export function isHardBreak(unit: number): boolean {
  const isInRange =
    unit < SPACE || unit === NEXT_LINE || unit === LINE_SEPARATOR || unit === LINE_SEPARATOR + 1;
  return isInRange && HARD_BREAKS.includes(String.fromCharCode(unit));
}

/** What `trim` said of each code unit so far. Asking it each time would add a tenth to a cut. */
let answers: Uint8Array | undefined;
const YES = 1;
const NO = 2;

/** Whether `String`'s `trim` removes the code unit at `offset`. That takes the byte order mark too, and leaves U+0085. */
export function isTrimmedAt(text: string, offset: number): boolean {
  const unit = String.prototype.charCodeAt.call(text, offset);
  answers ??= new Uint8Array(0x10000);
  answers[unit] ||= text[offset].trim() ? NO : YES;
  return answers[unit] === YES;
}
