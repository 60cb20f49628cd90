// The bits of one step of an automaton: what reading a code point decides, and the state it leads to.
// The generator writes the tables with these same constants.

/** A segment starts at this code point. */
export const BREAK = 1;
/** Whether a segment starts here depends on text to come. One position is held at a time. */
export const HOLD = 2;
/** A segment starts at the held position after all. */
export const RELEASE = 4;
/** A position is still held after this step. */
export const HOLDING = 128;

/** Three bits say what kind of code point this is: for graphemes how wide, and for the others see tags.ts. */
export const TAG_SHIFT = 3;
export const TAG_MASK = 7;
export const ZERO = 0;
export const NARROW = 1;
export const WIDE = 2;
export const AMBIGUOUS = 3;
export const CONTROL = 4;

/** The cluster so far holds an emoji sequence. */
export const IN_EMOJI = 64;

// In the steps that measure/width-steps.ts derives, these two and a change of width replace all of those but BREAK.

/** The cluster has outgrown the states, which from here on keep the width that it has now. */
export const FREEZE = 2;
/** A frozen cluster turns out to be an emoji, so its change counts from the width at which it froze. */
export const THAW = 4;

/** The remaining bits are where the next state's row starts. The step 0 therefore stands for the start of the text. */
export const ROW_SHIFT = 8;
