// Runs every example in the doc comments, the README and docs/ on the built package.

import test from "ava";
import ts from "typescript";
import { entries as ENTRY_POINTS } from "../scripts/entries.mjs";
import { docCommentExamples, markdownExamples, toProgram } from "./support/examples.ts";

const load = (specifier) => import(specifier);

for (const { title, code, entries } of [...docCommentExamples(), ...markdownExamples()]) {
  test(title, async (t) => {
    const exported = Object.assign({}, ...(await Promise.all(entries.map(load))));
    const scope = { ...exported, load, check: (actual, expected) => t.deepEqual(actual, expected) };
    await new Function(...Object.keys(scope), `${toProgram(code)}; return example();`)(
      ...Object.values(scope),
    );
  });
}

test("every export has an example", (t) => {
  const files = ENTRY_POINTS.map(({ source }) => source);
  const program = ts.createProgram(files, { allowImportingTsExtensions: true, noEmit: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return module ? checker.getExportsOfModule(module) : [];
  });
  const lacking = exported.filter((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return !target.getJsDocTags(checker).some(({ name }) => name === "example");
  });
  t.true(exported.length > 30);
  t.deepEqual(
    lacking.map(({ name }) => name),
    [],
  );
});
