// What each tag opens and closes: the tree construction of the HTML Standard (section 13.2.6), without the tree.
// It reads as a browser does inside the body of a page with a doctype. `head` needs no rule: all that it holds is hidden.

import { type Element, holdsOnlyTableParts, Stack } from "./stack.ts";
import { attributeOf, type Tag } from "./tokenizer.ts";
import {
  CLOSES_P,
  ENDS_FOREIGN,
  FOREIGN,
  FORMATTING,
  HEADING,
  HOLDS_HTML,
  kindOf,
  MARKER,
  OPTIONAL_END,
  RAW,
  SPECIAL,
  TABLE_PART,
  UNFORMATTED,
  VOID,
} from "./traits.ts";

/** Whether what it holds is read as SVG or MathML. */
export function holdsForeign({ traits }: Element): boolean {
  return (traits & (FOREIGN | HOLDS_HTML)) === FOREIGN;
}

function endsForeign(tag: Tag): boolean {
  if (tag.name !== "font") return (tag.traits & ENDS_FOREIGN) !== 0;
  return ["color", "face", "size"].some((name) => attributeOf(tag.attributes, name) !== undefined);
}

/** How far inside its table a part belongs. */
function levelOf(name: string): number {
  if (name === "table" || name === "template") return 0;
  return name === "td" || name === "th" ? 3 : name === "tr" ? 2 : 1;
}

export class Nesting {
  readonly stack: Stack;
  readonly #runsScripts: boolean;
  /** No form opens until this one has had its end tag. */
  #form: Tag | undefined;
  /** A form that ended while something in it was open. It closes when that does. */
  #endedForm: Tag | undefined;

  /** To a browser that runs scripts, `noscript` holds raw text. */
  constructor(onBlockEdge: (element: Element) => void, runsScripts: boolean) {
    this.stack = new Stack(onBlockEdge);
    this.#runsScripts = runsScripts;
  }

  text(text: string): void {
    const { stack } = this;
    const { top } = stack;
    if (stack.formatting.length === 0 || top.traits & RAW || holdsForeign(top) || text === "\0") return;
    if (!holdsOnlyTableParts(top) || /[^\t\n\f\r ]/.test(text)) stack.reopenFormatting();
  }

  startTag(tag: Tag): void {
    const { stack } = this;
    const { name } = tag;
    if (stack.top.traits & FOREIGN && this.#isForeignHere(name)) {
      if (!endsForeign(tag)) {
        this.#openForeign(stack.top.name.startsWith("svg/") ? "svg" : "math", tag);
        return;
      }
      this.#leaveForeign();
    }

    const traits = name === "noscript" && !this.#runsScripts ? 0 : tag.traits;
    if (!(traits & TABLE_PART ? this.#makeRoomInTable(name) : this.#makeRoom(tag, traits))) return;
    if (!(traits & (CLOSES_P | UNFORMATTED | TABLE_PART)) || name === "xmp") stack.reopenFormatting();
    if (name === "svg" || name === "math") this.#openForeign(name, tag);
    else stack.open(name, traits, tag);
  }

  endTag(tag: Tag): void {
    const { stack } = this;
    const { name } = tag;
    if (stack.top.traits & FOREIGN) {
      if (name === "p" || name === "br") this.#leaveForeign();
      const depth = Math.max(stack.depthOf(`svg/${name}`), stack.depthOf(`math/${name}`));
      if (this.#close(depth, stack.top.htmlDepth)) return;
    }
    if (name === "br") this.startTag({ ...tag, isHidden: false });
    else if (name === "form") this.#endForm(tag);
    else if (name !== "body" && name !== "html") this.#end(tag);
    if (this.#endedForm && stack.top.tag === this.#endedForm) stack.close(stack.top.depth);
  }

  /** Closes the element at `depth`, unless there is none or it is outside the one at `scopeDepth`. */
  #close(depth: number, scopeDepth: number = this.stack.top.scopeDepth): boolean {
    if (depth >= scopeDepth) this.stack.close(depth);
    return depth >= scopeDepth;
  }

  #isInScope(name: string): boolean {
    return this.stack.depthOf(name) >= this.stack.top.scopeDepth;
  }

  #closeParagraph(): boolean {
    const depth = this.stack.depthOf("p");
    return depth > 0 && depth > this.stack.depthOf("button") && this.#close(depth);
  }

  /** "Generate implied end tags". */
  #closeOptional(except?: string): void {
    const { stack } = this;
    while (stack.top.traits & OPTIONAL_END && stack.top.name !== except) stack.close(stack.top.depth);
  }

  #end({ name, traits }: Tag): void {
    const { stack } = this;
    const { top } = stack;
    if (traits & FORMATTING && stack.closeFormatting(name)) return;
    if (top.name === name) {
      stack.close(top.depth);
    } else if (name === "p") {
      if (!this.#closeParagraph()) stack.open(name, traits | VOID);
    } else if (traits & HEADING) {
      this.#close(Math.max(...[1, 2, 3, 4, 5, 6].map((level) => stack.depthOf(`h${level}`))));
    } else {
      let scopeDepth = traits & (SPECIAL | CLOSES_P) ? top.scopeDepth : top.specialDepth;
      if (name === "template") scopeDepth = 0;
      else if (name === "li") scopeDepth = Math.max(scopeDepth, stack.depthOf("ul"), stack.depthOf("ol"));
      else if (traits & TABLE_PART || name === "table")
        scopeDepth = Math.max(0, stack.depthOf("table"), stack.depthOf("template"));
      this.#close(stack.depthOf(name), scopeDepth);
    }
  }

  /** Closes what a start tag ends. `false` if the tag opens nothing. */
  #makeRoom(tag: Tag, traits: number): boolean {
    const { stack } = this;
    const { name } = tag;
    const isBetweenCells = holdsOnlyTableParts(stack.at(stack.top.tablePartDepth));
    switch (name) {
      case "html":
      case "body":
        // They are open only to get their end tags. Inside a page their attributes hide nothing.
        if (stack.top.depth === 0 || (name === "body" && stack.top.name === "html"))
          stack.open(name, traits, { ...tag, isHidden: false });
        return false;
      case "head":
      case "frame":
      case "frameset":
        return false;
      case "form":
        if (stack.depthOf("template") > 0) break;
        if (this.#form) return false;
        this.#form = tag;
        if (isBetweenCells) return false;
        break;
      case "table":
        if (isBetweenCells && !this.#close(stack.depthOf(name), Math.max(0, stack.depthOf("template"))))
          return false;
        break;
      case "li":
      case "dd":
      case "dt": {
        const item = stack.at(stack.top.itemScopeDepth);
        if (name === "li" ? item.name === name : item.name === "dd" || item.name === "dt")
          stack.close(item.depth);
        break;
      }
      case "a": {
        const link = stack.formatting.find((other) => other.name === name);
        if (link && stack.closeFormatting(name)) stack.forget(link);
        break;
      }
      case "nobr":
        stack.reopenFormatting();
        if (this.#isInScope(name)) this.#end(tag);
        break;
      case "button":
        this.#close(stack.depthOf(name));
        break;
      case "select":
        return !this.#close(stack.depthOf(name));
      case "input":
        this.#close(stack.depthOf("select"));
        break;
      case "option":
      case "optgroup":
        if (this.#isInScope("select")) this.#closeOptional(name === "option" ? "optgroup" : undefined);
        else if (stack.top.name === "option") stack.close(stack.top.depth);
        break;
      case "rb":
      case "rp":
      case "rt":
      case "rtc":
        if (this.#isInScope("ruby")) this.#closeOptional(name === "rp" || name === "rt" ? "rtc" : undefined);
    }
    if (traits & CLOSES_P) this.#closeParagraph();
    if (traits & stack.top.traits & HEADING) stack.close(stack.top.depth);
    return true;
  }

  /** As `#makeRoom`, and opens the body and the row that were left out. */
  #makeRoomInTable(name: string): boolean {
    const { stack } = this;
    const level = levelOf(name);
    let part = stack.at(stack.top.tablePartDepth);
    if (part.depth === 0) return false;
    while (part.traits & TABLE_PART && (part.traits & MARKER || levelOf(part.name) >= level))
      part = part.parent as Element;
    stack.close(part.depth + 1);
    for (let missing = levelOf(part.name) + 1; missing < level; missing++) {
      const implied = missing === 1 ? "tbody" : "tr";
      stack.open(implied, kindOf(implied).traits);
    }
    return true;
  }

  #endForm(tag: Tag): void {
    const { stack } = this;
    if (stack.depthOf("template") > 0) {
      this.#end(tag);
      return;
    }
    if (this.#isInScope("form") && stack.at(stack.depthOf("form")).tag === this.#form) {
      this.#closeOptional();
      this.#endedForm = this.#form;
    }
    this.#form = undefined;
  }

  #isForeignHere(name: string): boolean {
    const { top } = this.stack;
    if (top.name === "math/annotation-xml") return holdsForeign(top) && name !== "svg";
    return (
      holdsForeign(top) || (top.name.startsWith("math/") && (name === "mglyph" || name === "malignmark"))
    );
  }

  #openForeign(language: string, tag: Tag): void {
    if (tag.isSelfClosing) return;
    const name = `${language}/${tag.name}`;
    const holdsHtml =
      name === "math/annotation-xml" &&
      /^(?:text\/html|application\/xhtml\+xml)$/i.test(attributeOf(tag.attributes, "encoding") ?? "");
    this.stack.open(name, kindOf(name).traits | FOREIGN | (holdsHtml ? HOLDS_HTML : 0), tag);
  }

  #leaveForeign(): void {
    while (holdsForeign(this.stack.top)) this.stack.close(this.stack.top.depth);
  }
}
