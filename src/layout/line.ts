// What wrapping is asked for, and the plan of one line: ranges, not strings, so that styled text can be written from it too.

import type { Boundary } from "../cut/boundary.ts";
import type { Bounds } from "../limit/limit.ts";

/** `WrapOptions`, checked and with the defaults filled in. */
export interface Layout {
  readonly bounds: Bounds;
  readonly breaksLongWords: boolean;
  readonly indent: string;
  readonly hangingIndent: string;
  readonly maxLines: number;
  readonly ellipsis: string;
  readonly balanceBidi: boolean;
  readonly boundary: Boundary | undefined;
  readonly breakAt: Boundary | undefined;
}

/** A line is `prefix`, its paragraph from `start` to `end`, and `suffix`. */
export interface Line {
  readonly prefix: string;
  readonly start: number;
  readonly end: number;
  /** A hyphen, or nothing. On a last line that text is left out after, any bidi closers and then the ellipsis. */
  readonly suffix: string;
  /** Where the next line starts. */
  readonly next: number;
  readonly hasEllipsis: boolean;
}

export function lineText(paragraph: string, { prefix, start, end, suffix }: Line): string {
  const content = String.prototype.slice.call(paragraph, start, end);
  return prefix === "" && suffix === "" ? content : prefix + content + suffix;
}
