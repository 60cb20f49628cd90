// A program that uses all of the package. It is written from package.json's `exports` and the doc comments,
// so a new entry or name is in it at once.

import { copyFileSync } from "node:fs";
import { docCommentExamples, toProgram } from "../../support/examples.ts";
import { ENTRIES } from "../../support/packed.ts";
import { readBreakCases } from "../../support/ucd.ts";

const CASES = { Grapheme: 853, Word: 1944, Sentence: 512, Line: 19_346 };

/** An example that needs more than the language is left to test/examples.test.ts. */
const NEEDS = {
  anotherLibrary: /\b(from |import\()"(?!grapheme-string)/,
  webOrNode: /\b(Blob|Response|TextDecoder|URL)\(|\b(document|process)\./,
  hostLocales: /localeCompare|(upper|lower)Case\([^)]*"/i,
};

async function exampleSource({ title, code, entries }, project) {
  const exported = await Promise.all(entries.map(project.load));
  const names = new Set(["TextEncoder", "load", "check", ...exported.flatMap(Object.keys)]);
  const program = toProgram(code);
  const used = [...names].filter((name) => program.includes(name));
  return `{ title: "${title}", entries: ${JSON.stringify(entries)}, run(scope) { const { ${used} } = scope; ${program}; return example(); } }`;
}

/** Writes main.mjs and what it imports. */
export async function writeProgram(project) {
  for (const file of ["main.mjs", "answers.mjs", "suite.mjs"])
    copyFileSync(`test/engines/support/${file}`, project.path(file));
  const cases = Object.fromEntries(Object.keys(CASES).map((kind) => [kind, readBreakCases(kind)]));
  const examples = docCommentExamples().filter(
    ({ code }) => !Object.values(NEEDS).some((need) => need.test(code)),
  );
  project.write(
    "generated.mjs",
    `${ENTRIES.map((entry, index) => `import * as entry${index} from "${entry}";`).join("\n")}
    export const modules = { ${ENTRIES.map((entry, index) => `"${entry}": entry${index}`)} };
    export const examples = [${await Promise.all(examples.map((example) => exampleSource(example, project)))}];
    export const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))});`,
  );
}

/** For each name or example whose answers differ, the first that does. */
export function differences(actual, expected) {
  return Object.keys({ ...actual, ...expected }).flatMap((title) => {
    const [got = ["nothing"], wanted = ["nothing"]] = [actual[title], expected[title]];
    const at = (got.length > wanted.length ? got : wanted).findIndex(
      (_, index) => got[index] !== wanted[index],
    );
    return at < 0 ? [] : [`${title}, answer ${at}: got ${got[at]}; Node gave ${wanted[at]}`];
  });
}

/** `output` and `nodeOutput` are what the program printed. */
export function checkOutput(t, output, nodeOutput) {
  const { failure, passed, samples, fingerprints, answers } = JSON.parse(output);
  const node = JSON.parse(nodeOutput);
  t.is(failure, undefined);
  t.deepEqual(differences(answers, node.answers), []);
  // An example that throws everywhere would prove nothing.
  t.deepEqual(
    Object.entries(answers).filter(([, values]) => values.at(-1)?.startsWith("threw ")),
    [],
  );
  t.deepEqual(passed, CASES);
  t.true(samples.length > 0);
  for (const [actual, expected] of samples) t.deepEqual(actual, expected);
  t.deepEqual(fingerprints, node.fingerprints);
}
