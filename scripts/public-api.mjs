// Lists what each entry of the built package exports, with its signature. `npm run api` writes the list to
// test/public-api.txt, and a test fails when the two differ.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { entries } from "./entries.mjs";

export const LIST = "test/public-api.txt";

/** Each entry's exports: the name, whether it is there at run time, and its declarations without their comments. */
export function readExports() {
  const program = ts.createProgram(
    entries.map(({ builds }) => builds.import.types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return entries.map(({ specifier, builds }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(builds.import.types));
    const symbols = (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const signature = target.declarations.map(print).join("\n").replaceAll("declare ", "");
      return { name: symbol.name, isValue: (target.flags & ts.SymbolFlags.Value) !== 0, signature };
    });
    return { specifier, symbols: symbols.sort((a, b) => (a.name < b.name ? -1 : 1)) };
  });
}

export const printExports = (exported) =>
  exported
    .map(({ specifier, symbols }) =>
      [`# ${specifier}\n`, ...symbols.map(({ signature }) => `${signature}\n`)].join(""),
    )
    .join("\n");

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(LIST, printExports(readExports()));
