// Divides text that is still arriving into lines, the same ones however it arrives.

/** The most code units that are read as one. A longer line or paragraph comes in parts, so that memory stays flat. */
export const SPAN = 32_768;

const BYTE_ORDER_MARK = "\ufeff";

export interface Line {
  readonly text: string;
  /** Where it starts in the whole text. */
  readonly offset: number;
  /** Empty at the end of the text, and where the line goes on. */
  readonly lineBreak: string;
  /** Whether this is only a `SPAN` of its line, and more follows. */
  readonly goesOn: boolean;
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
    const room = SPAN - this.unfinished.length;
    const end = unread.slice(0, room + 1).search(/[\r\n]|$/);
    if (end > room) return this.#take(room, "", true);

    const lineBreak = unread.startsWith("\r\n", end) ? "\r\n" : unread.charAt(end);
    const mayGainLineFeed = lineBreak === "\r" && end === unread.length - 1;
    const isWhole = this.isEnded
      ? unread !== "" || this.unfinished !== ""
      : lineBreak !== "" && !mayGainLineFeed;
    if (isWhole) return this.#take(end, lineBreak, false);
    this.unfinished += unread.slice(0, end);
    this.unread = lineBreak;
    return undefined;
  }

  #take(end: number, lineBreak: string, goesOn: boolean): Line {
    const line = {
      text: this.unfinished + this.unread.slice(0, end),
      offset: this.offset,
      lineBreak,
      goesOn,
    };
    this.unfinished = "";
    this.unread = this.unread.slice(end + lineBreak.length);
    this.offset += line.text.length + lineBreak.length;
    return line;
  }
}
