// The writer of HTML in pieces. Each is a stretch of the source, with start tags before it and end tags after it.
//
//   <ul><li>one <img></li> <li><img><b>two</b></li></ul>
//                          ^ the divide
//
// Between the texts of two pieces, the source divides at the first tag whose element is open when the second text
// starts. So an image goes with the paragraph that it is in, and no piece starts with an empty item.

import type { Extent } from "./extent.ts";
import { checkReopened } from "./limits.ts";
import { LISTS } from "./lists.ts";
import { dropsFirstBreak, type Run } from "./reader.ts";
import { CDATA_START } from "./scanner.ts";
import { reopened, startingAt } from "./start-tags.ts";
import type { Survey } from "./survey.ts";
import { startOf, type Tag } from "./tokenizer.ts";
import { sourceEndOf, sourceStartOf } from "./writer.ts";

/** An element that is open where the text of a piece starts. */
interface Opener {
  readonly tag: Tag;
  /** Where the tag of its open item ends, if it is a list and has one. */
  readonly itemEnd: number | undefined;
}

/** Where one piece hands over to the next. */
interface Divide {
  readonly offset: number;
  /** The outermost first. */
  readonly openers: readonly Opener[];
}

function divideBetween(last: Run, first: Run): Divide {
  const openers: Opener[] = [];
  let itemEnd: number | undefined;
  for (let { element } = first; element.parent; element = element.parent) {
    const { name, tag } = element;
    if (tag) openers.push({ tag, itemEnd });
    if (name === "li") itemEnd = tag?.end;
    else if (LISTS.includes(name)) itemEnd = undefined;
  }
  const fresh = openers.reverse().find(({ tag }) => tag.end > last.sourceEnd);
  return { offset: fresh ? startOf(fresh.tag) : first.sourceStart, openers };
}

/** For one character of an entity that stands for two. As a number it can join nothing beside it. */
const asEntity = (character: string): string => `&#${character.codePointAt(0)};`;

export class PieceWriter {
  readonly #html: string;
  readonly #text: string;
  readonly #preservesSpace: boolean;
  readonly #survey: Survey;
  /** Where the last piece handed over. */
  #before: Divide | undefined;
  #reopened = 0;

  constructor(html: string, text: string, preservesSpace: boolean, survey: Survey) {
    this.#html = html;
    this.#text = text;
    this.#preservesSpace = preservesSpace;
    this.#survey = survey;
  }

  /** The piece of `extent`, without its last end tags. Pieces must be written in order. */
  write(extent: Extent, next: Extent | undefined): string {
    const after = next && divideBetween(extent.last, next.first);
    const [opening, from] = this.#before ? this.#open(extent, this.#before) : ["", 0];
    this.#before = after;
    const [to, ending] = this.#end(extent, after);
    return opening + this.#copy(from, to) + ending;
  }

  /** What comes before the text of a piece, and where in the source it goes on. */
  #open({ start, first }: Extent, before: Divide): [string, number] {
    let opening = "";
    let position = before.offset;
    // White space is dropped only until something else is met, such as an image.
    let isAtCut = true;
    const copyUpTo = (end: number) => {
      if (isAtCut) position = this.#survey.skipBlanks(position, end);
      isAtCut &&= position === end;
      opening += this.#copy(position, end);
    };

    for (const { tag, itemEnd = before.offset } of before.openers) {
      if (startOf(tag) < position) {
        this.#reopened += 1 + tag.attributes.length / 2;
        checkReopened(this.#reopened, this.#html);
        opening += reopened(tag, this.#survey.lists.startFrom(tag, itemEnd));
      } else {
        copyUpTo(startOf(tag));
        opening += this.#copy(startOf(tag), tag.end);
        position = tag.end;
      }
    }
    copyUpTo(first.sourceStart);
    if (!isAtCut) return [opening, first.sourceStart];

    const text = this.#text;
    if (first.isInCdata) opening += CDATA_START;
    if (text[start] === "\n" && !this.#preservesSpace && dropsFirstBreak(first.element.name)) opening += "\n";
    if (first.isEncoded && start > first.start)
      return [opening + asEntity(text.slice(start, first.end)), first.sourceEnd];
    return [opening, sourceStartOf(this.#html, text, first, start)];
  }

  /** Where in the source a piece ends, and what it has after that. */
  #end({ end, last }: Extent, after: Divide | undefined): [number, string] {
    if (!after) return [Math.max(last.sourceEnd, this.#survey.end), ""];
    const to = this.#survey.skipTrailers(after.offset, last.sourceEnd);
    if (to > last.sourceEnd) return [to, ""];
    if (last.isEncoded && end < last.end)
      return [last.sourceStart, asEntity(this.#text.slice(last.start, end))];
    return [sourceEndOf(this.#html, this.#text, last, end), ""];
  }

  /** A stretch of the source. A list that counts down from the number of its items is told that number. */
  #copy(from: number, to: number): string {
    let copied = "";
    let position = from;
    for (const [list, start] of this.#survey.lists.countdownsBetween(from, to)) {
      copied += this.#html.slice(position, startOf(list)) + startingAt(list, start);
      position = list.end;
    }
    return copied + this.#html.slice(position, to);
  }
}
