// What commonmark.js, a parser that the library does not use, finds in a text.

import { Parser } from "commonmark";

/** Each character that is not white space, with the inline markup, or the code block and its quotes, around it. */
export function rendered(markdown, definitions = {}) {
  const parser = new Parser();
  const { processInlines } = parser;
  parser.processInlines = function (block) {
    Object.assign(this.refmap, definitions);
    processInlines.call(this, block);
  };
  const characters = [];
  const walker = parser.parse(markdown).walker();
  for (let event = walker.next(); event; event = walker.next()) {
    const { node } = event;
    // The rest of a block of HTML may be read as a paragraph, which shows the same, but decodes entities sooner.
    const html =
      node.type.startsWith("html") &&
      node.literal.replace(/&#?\w+;/g, (entity) =>
        nodesOf(`a${entity}`)
          .slice(3)
          .map((it) => it.literal)
          .join(""),
      );
    const literal = node.type === "thematic_break" ? "—" : html || (node.literal ?? "");
    const around = new Set();
    for (let it = node; it; it = it.parent) {
      if (it.type === "link" || it.type === "image") around.add(`${it.type}:${it.destination}`);
      else if (it.type === "code_block") around.add(`code_block:${it.info ?? ""}`);
      else if (it.type.startsWith("html")) around.add("html");
      else if (/^(emph|strong|code|block_quote|heading|item|thematic_break)$/.test(it.type))
        around.add(it.type);
    }
    for (const character of literal.replace(/\s/g, "")) characters.push({ character, around });
  }
  return { characters, definitions: parser.refmap };
}

/** The first character of `actual` that does not read as in `expected`. It may have lost the markup that its `mayLose` matches. */
export function firstDifference(actual, expected) {
  const show = (characters, at) => {
    const context = characters.slice(Math.max(0, at - 30), at + 1).map(({ character }) => character);
    return `${context.join("")} in [${[...(characters[at]?.around ?? [])]}]`;
  };
  for (let at = 0; at < Math.max(actual.length, expected.length); at++) {
    const [found, meant] = [actual[at], expected[at]];
    const isSame =
      found?.character === meant?.character &&
      [...found.around].every((it) => meant.around.has(it)) &&
      [...meant.around].every((it) => found.around.has(it) || found.mayLose?.test(it));
    if (!isSame) return `found ${show(actual, at)}, not ${show(expected, at)}`;
  }
  return undefined;
}

export function nodesOf(markdown) {
  const nodes = [];
  const walker = new Parser().parse(markdown).walker();
  for (let event = walker.next(); event; event = walker.next()) if (event.entering) nodes.push(event.node);
  return nodes;
}
