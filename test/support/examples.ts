// Finds the examples in doc comments and in Markdown, and turns their `// =>` comments into checks.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file}`.replaceAll("\\", "/"));

const lineOf = (source, offset) => source.slice(0, offset).split("\n").length;

/** A doc comment's example needs no imports: it sees the root entry, and over that the entries of its own folder. */
function entriesFor(file) {
  const entries = [];
  for (let folder = dirname(file); folder !== "."; folder = dirname(folder)) {
    if (existsSync(`${folder}/index.ts`)) entries.unshift(folder.replace("src", "grapheme-string"));
  }
  return entries;
}

export function docCommentExamples() {
  return filesIn("src", ".ts").flatMap((file) => {
    const source = readFileSync(file, "utf8");
    return Array.from(source.matchAll(/\* @example\n([\s\S]*?)(?=^ *\*(?: @|\/))/gm), (match) => ({
      title: `${file}:${lineOf(source, match.index)}`,
      code: match[1].replace(/^ *\* ?/gm, "").replace(/^```\w*$/gm, ""),
      entries: entriesFor(file),
    }));
  });
}

/** The `ts` and `js` blocks of a page run as one program, so a later block can use what an earlier one imported. */
export function markdownExamples() {
  return (
    ["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md")]
      .map((file) => ({
        title: file,
        blocks: Array.from(
          readFileSync(file, "utf8").matchAll(/^```[jt]s\n([\s\S]*?)^```$/gm),
          ([, code]) => code,
        ),
      }))
      .filter(({ blocks }) => blocks.length > 0)
      // Each block is a scope inside the one before, so it may declare a name again.
      .map(({ title, blocks }) => ({
        title,
        code: blocks.join("{\n") + "}".repeat(blocks.length - 1),
        entries: [],
      }))
  );
}

/** The body of an async function that calls `check(actual, expected)` for each `// =>`, and imports with `load`. */
export function toProgram(code) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  let checks = 0;
  const visit = (node) => {
    const expected =
      ts.isExpressionStatement(node) && /^\s*\/\/ => (.*(?:\n\s*\/\/ {2,}.*)*)/.exec(code.slice(node.end));
    if (ts.isImportDeclaration(node)) {
      const { name, namedBindings } = node.importClause ?? {};
      const names = namedBindings?.elements
        ?.filter((element) => !element.isTypeOnly)
        .map((element) => element.getText().replace(" as ", ": "));
      const target =
        namedBindings?.name?.text ?? `{ ${[...(name ? [`default: ${name.text}`] : []), ...(names ?? [])]} }`;
      edits.push([node, `const ${target} = await load(${node.moduleSpecifier.getText()});`]);
    } else if (expected) {
      checks++;
      edits.push([node, `check(${node.expression.getText()}, ${expected[1].replace(/\n\s*\/\//g, "\n")});`]);
    } else {
      ts.forEachChild(node, visit);
    }
  };
  visit(file);
  if (checks !== code.split("// =>").length - 1) throw new Error("a `// =>` follows no expression statement");
  const edited = edits.reduceRight(
    (text, [node, by]) => text.slice(0, node.getStart()) + by + text.slice(node.end),
    code,
  );
  return ts.transpile(`async function example() {${edited}\n}`, { target: ts.ScriptTarget.ES2022 });
}
