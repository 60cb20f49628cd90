// Divides text that is still arriving into lines, the same ones however it arrives.

import { checkLength } from "./limits.ts";
import { endAt } from "./match.ts";

const BYTE_ORDER_MARK = "\ufeff";
const LINE = /[^\r\n]*/y;

export interface Line {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  /** Empty at the end of the text. */
  readonly lineBreak: string;
}

export class Lines {
  /** What has arrived of the next line, and was searched for its end. */
  unfinished = "";
  /** What has arrived after that. */
  unread = "";
  /** Where the next line starts in the whole text. */
  offset = 0;
  isEnded = false;

  /** `undefined` until a whole line has arrived. */
  next(): Line | undefined {
    if (this.offset === 0 && this.unfinished === "" && this.unread[0] === BYTE_ORDER_MARK) {
      this.unread = this.unread.slice(1);
      this.offset = 1;
    }
    const { unread } = this;
    const end = endAt(LINE, unread, 0);
    checkLength(this.unfinished.length + end);

    const lineBreak = unread[end] === "\r" && unread[end + 1] === "\n" ? "\r\n" : unread.charAt(end);
    const mayGainLineFeed = lineBreak === "\r" && end === unread.length - 1;
    const isWhole = this.isEnded
      ? unread !== "" || this.unfinished !== ""
      : lineBreak !== "" && !mayGainLineFeed;
    if (isWhole) return this.#take(end, lineBreak);
    this.unfinished += unread.slice(0, end);
    this.unread = lineBreak;
    return undefined;
  }

  #take(end: number, lineBreak: string): Line {
    const line = { text: this.unfinished + this.unread.slice(0, end), offset: this.offset, lineBreak };
    this.unfinished = "";
    this.unread = this.unread.slice(end + lineBreak.length);
    this.offset += line.text.length + lineBreak.length;
    return line;
  }
}
