// TypeDoc leaves a heading's code out of its anchor and of "On This Page", because it reads only tokens of plain text.

/** A markdown-it plugin. It gives each code span a child of plain text, which TypeDoc reads and the renderer ignores. */
export function keepCodeInHeadings(parser) {
  parser.core.ruler.push("code_in_headings", ({ tokens, Token }) => {
    const headings = tokens.filter((_, index) => tokens[index - 1]?.type === "heading_open");
    for (const token of headings.flatMap(({ children }) => children)) {
      if (token.type === "code_inline")
        token.children = [Object.assign(new Token("text", "", 0), { content: token.content })];
    }
  });
}
