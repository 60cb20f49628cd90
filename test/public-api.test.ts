import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import test from "ava";
import { LIST, printExports, readExports } from "../scripts/public-api.mjs";

const exported = readExports();

test("the exports and their signatures are the listed ones", (t) => {
  t.is(printExports(exported), readFileSync(LIST, "utf8"), "If the change is meant, run `npm run api`.");
});

test("both builds export what the types declare, and nothing else", async (t) => {
  for (const { specifier, symbols } of exported) {
    const values = symbols.filter(({ isValue }) => isValue).map(({ name }) => name);
    t.deepEqual(Object.keys(await import(specifier)).sort(), values, specifier);
    t.deepEqual(Object.keys(createRequire(import.meta.url)(specifier)).sort(), values, specifier);
  }
});
