// Changes to inline markup that let it stand alone, or let it be cut.

import { bidiClosers, hasBidiControl, imbalanceOf, withoutStrays } from "../../cut/bidi.ts";
import type { Dialect } from "../read/dialect.ts";
import { isDataUrl, urlOf } from "../read/late-definition.ts";
import { isCode, type Mark, Marks } from "../read/marks.ts";

/** Puts `text` in place of a range. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Closes what each line leaves open, and drops the closers that close nothing. */
const balanceLines = (text: string) =>
  text.replace(/.+/g, (line) => withoutStrays(line, 0, imbalanceOf(line).strays) + bidiClosers(line));

/** Of two edits that overlap, the first is made. What one removes may hold half a pair of bidi controls. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let edited = "";
  let copied = 0;
  let hasLostControl = false;
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    if (edit.start < copied) continue;
    edited += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
    hasLostControl ||= hasBidiControl(text.slice(edit.start, edit.end));
  }
  edited += text.slice(copied);
  return hasLostControl ? balanceLines(edited) : edited;
}

export const remove = ({ start, end }: Pick<Edit, "start" | "end">): Edit => ({ start, end, text: "" });

export const isLink = ({ kind, target }: Mark): boolean => kind === "url" || target !== undefined;

/** What is given of a URL that has lost its link. Of a data URL that is only its type, and only if there is no label. */
export function shownOf(url: string, label: string): string {
  if (!isDataUrl(url)) return url;
  return label === "" ? url.split(/[;,]/, 1)[0] : "";
}

/** Turns the links of one text into what is no link, and so may be cut. */
export class Unlinker {
  readonly #text: string;
  readonly #dialect: Dialect;
  /** The runs of backticks that are in no code, and would close or be closed by a new one like them. */
  readonly #strayRuns: ReadonlySet<string>;

  constructor(text: string, marks: readonly Mark[], dialect: Dialect) {
    this.#text = text;
    this.#dialect = dialect;
    this.#strayRuns = new Set(applyEdits(text, marks.filter(isCode).map(remove)).match(/`+/g));
  }

  /** The link's label, and if it `keepsTarget` its URL as code. A URL that is its own label is always code. */
  unlink(link: Mark, keepsTarget: boolean): Edit {
    const text = this.#text;
    const { start, end, kind } = link;
    const content = text.slice(link.contentStart, link.contentEnd);
    const url = urlOf(link.target ?? "");
    const label = kind === "url" ? this.asCode(content) : this.#withUrlsAsCode(content.trim());
    const shown = keepsTarget && url !== content ? shownOf(url, label) : "";
    const address = shown && this.asCode(shown);
    const written = label && address ? `${label} ${address}` : label || address;
    const apart = (ours: string, theirs: string) => (ours === "`" && theirs === "`" ? " " : "");
    return {
      start,
      end,
      text: apart(written.charAt(0), text[start - 1]) + written + apart(written.slice(-1), text[end]),
    };
  }

  /** Out of its link, a URL in a label would become a link to somewhere else. */
  #withUrlsAsCode(label: string): string {
    const marks = Marks.of(this.#dialect.readInline(label));
    const urls = marks.all.filter(({ kind, start }) => kind === "url" && !marks.around(start).some(isLink));
    const asCode = (url: Mark) => ({
      ...url,
      text: this.asCode(label.slice(url.contentStart, url.contentEnd)),
    });
    return applyEdits(label, urls.map(asCode));
  }

  asCode(code: string): string {
    const runs: readonly string[] = code.match(/`+/g) ?? [];
    let marker = "`";
    while (this.#strayRuns.has(marker) || runs.includes(marker)) marker += "`";
    const padding = /^`|`$/.test(code) ? " " : "";
    return marker + padding + code + padding + marker;
  }
}
