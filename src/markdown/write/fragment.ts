// Writes a range of one paragraph or heading so that its inline markup stands alone.

import type { Dialect } from "../read/dialect.ts";
import { isBareUrl, isCode, isWrap, type Mark } from "../read/marks.ts";
import { Draft, inside, MARKER, readRoles, TAG, TEXT, withKind } from "./draft.ts";
import { type FindMarkers, mend } from "./mend.ts";
import type { Part } from "./part.ts";
import type { Edge } from "./tags.ts";

/** Where there is no room for markers, only those of a spoiler stay: without them it would show. */
export const staysWhenBare = ({ kind }: Mark): boolean => kind === "spoiler";

/** A marker or a tag that a fragment adds at one of its ends. `start` is where in the part its markup began. */
interface Added {
  readonly start: number;
  readonly text: string;
  readonly wrap?: Mark;
}

/** Markers and tags in the order in which they nest, the outermost first. */
function nest(markers: Added[], edges: readonly Edge[]): Added[] {
  if (edges.length === 0) return markers;
  const tags = edges.map(({ element, tag }) => ({ start: element.start, text: tag }));
  return [...markers, ...tags].sort((a, b) => a.start - b.start);
}

/** The role of text that is inside all of `added`. */
const roleInside = (added: readonly Added[]) =>
  added.reduce((role, { wrap }) => (wrap ? inside(role, wrap) : role), TEXT);

const roleOf = (added: readonly Added[], index: number) =>
  added[index].wrap ? MARKER : withKind(roleInside(added.slice(0, index)), TAG);

export class Fragment {
  readonly #part: Part;
  readonly #start: number;
  readonly #end: number;
  readonly #dialect: Dialect;
  readonly #isBare: boolean;
  readonly #opened: readonly Added[];
  readonly #closed: readonly Added[];
  readonly #opening: string;
  readonly #closing: string;

  constructor(
    part: Part,
    start: number,
    end: number,
    dialect: Dialect,
    isBare: boolean,
    opened: readonly Edge[],
    closed: readonly Edge[],
  ) {
    const { text, marks } = part;
    const wrapsAt = (offset: number) => marks.around(offset).filter(isBare ? staysWhenBare : isWrap);
    this.#part = part;
    this.#start = start;
    this.#end = end;
    this.#dialect = dialect;
    this.#isBare = isBare;
    // A space keeps a backtick of the code apart from those around it.
    const pad = (wrap: Mark, at: number) => (isCode(wrap) && text[at] === "`" ? " " : "");
    const toOpener = (wrap: Mark) => ({
      start: wrap.start,
      text: reopener(text, wrap) + pad(wrap, start),
      wrap,
    });
    const toCloser = (wrap: Mark) => ({
      start: wrap.start,
      text: pad(wrap, end - 1) + text.slice(wrap.contentEnd, wrap.end),
      wrap,
    });
    this.#opened = nest(wrapsAt(start).map(toOpener), opened);
    this.#closed = nest(wrapsAt(end).map(toCloser), closed);
    this.#opening = this.#opened.reduce((opening, added) => opening + added.text, "");
    this.#closing = this.#closed.reduce((closing, added) => added.text + closing, "");
  }

  /** As it would be if it needed no backslash. */
  sketch(ellipsis: string): string {
    const text = this.#opening + this.#part.text.slice(this.#start, this.#end) + ellipsis + this.#closing;
    // Only markers that are dropped or shortened make it worth working out the roles.
    return this.#isBare || text.startsWith("```") ? this.#draft(ellipsis).text : text;
  }

  write(ellipsis: string, findMarkers: FindMarkers): string | undefined {
    const spaced = ellipsis && this.#endsInUrl() ? ` ${ellipsis.trimStart()}` : ellipsis;
    const attempt = (draft: Draft) => mend(draft, this.#dialect, findMarkers);
    const draft = this.#draft(spaced);
    const hasUnderscores = !this.#dialect.isLiteral && (this.#opening + this.#closing).includes("_");
    // Some renderers find no address before an underscore.
    const touchesUrl = hasUnderscores && this.#closing[0] === "_" && this.#endsInUrl();
    return (
      (touchesUrl ? undefined : attempt(draft)) ??
      (hasUnderscores ? attempt(withAsterisks(draft)) : undefined) ??
      // The ellipsis has changed what it touches, and goes after the closing markers.
      (ellipsis ? attempt(this.#draft("").add(` ${ellipsis}`, TEXT)) : undefined)
    );
  }

  #draft(ellipsis: string): Draft {
    const [opened, closed] = [this.#opened, this.#closed];
    const draft = new Draft();
    for (const [index, { text }] of opened.entries()) draft.add(text, roleOf(opened, index));
    draft.copy(this.#content()).add(ellipsis, roleInside(closed));
    for (let index = closed.length - 1; index >= 0; index--)
      draft.add(closed[index].text, roleOf(closed, index));
    return this.#dialect.isLiteral ? draft : withShortCodeMarkers(draft);
  }

  #content(): Pick<Draft, "text" | "roles"> {
    const { marks } = this.#part;
    const [start, end] = [this.#start, this.#end];
    const text = this.#part.text.slice(start, end);
    const found = [...marks.around(start), ...marks.startingIn(start, end)];
    const roles = readRoles(found, start, end);
    if (!this.#isBare) return { text, roles };

    const kept = found.filter((mark) => !isWrap(mark) || staysWhenBare(mark));
    const bare = { text, roles: readRoles(kept, start, end) };
    const draft = new Draft();
    let hasContent = false;
    for (let at = 0; at < text.length; at++) {
      hasContent ||= roles[at] !== MARKER && /\S/.test(text[at]);
      const isDropped = roles[at] === MARKER ? bare.roles[at] !== MARKER : !hasContent;
      if (!isDropped) draft.copy(bare, at, at + 1);
    }
    return draft;
  }

  /** Whether its last word holds a bare URL, which would take in whatever touched it. */
  #endsInUrl(): boolean {
    const { text, marks } = this.#part;
    const isInLastWord = ({ start }: Mark) =>
      marks.around(start).every(isWrap) && !/\s/.test(text.slice(start, this.#end));
    return marks.startingIn(this.#start, this.#end).filter(isBareUrl).some(isInLastWord);
  }
}

/** Without a line break, the first word of a block of code could be taken for its language. */
function reopener(text: string, { kind, start, contentStart }: Mark): string {
  const opener = text.slice(start, contentStart);
  return kind === "codeBlock" && !opener.endsWith("\n") ? `${opener}\n` : opener;
}

/** Three backticks at the start would open a fence, so a code span of several lines there gets fewer. */
function withShortCodeMarkers(draft: Draft): Draft {
  const { text, roles } = draft;
  const marker = /^`{3,}(?=[^`\n]*\n)/.exec(text)?.[0];
  if (!marker || roles[0] !== MARKER) return draft;
  const end = roles.findIndex((role, at) => at >= marker.length && role === MARKER && text[at] === "`");
  const runs: readonly string[] = text.slice(marker.length, end).match(/`+/g) ?? [];
  const shorter = ["`", "``"].find((run) => !runs.includes(run));
  if (end < 0 || !shorter) return draft;
  return new Draft()
    .add(shorter, MARKER)
    .copy(draft, marker.length, end + shorter.length)
    .copy(draft, end + marker.length);
}

/** An underscore would become a part of an email address that it touched. */
function withAsterisks({ text, roles }: Draft): Draft {
  return new Draft().copy({
    text: text.replace(/_/g, (sign, at) => (roles[at] === MARKER ? "*" : sign)),
    roles,
  });
}
