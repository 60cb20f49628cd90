// The program that every engine runs and every bundler builds. program.ts writes the file that it lacks.

import { probe, runExample } from "./answers.mjs";
import { cases, examples, modules } from "./generated.mjs";
import { runSuite } from "./suite.mjs";

/** A bundler adds `default` to a CJS module, and only a host with `Intl` refuses a bad locale for `lowerCase`. */
const LEFT_OUT = ["default", "lowerCase"];

async function report() {
  const answers = {};
  for (const [entry, exported] of Object.entries(modules)) {
    for (const name of Object.keys(exported).filter((key) => !LEFT_OUT.includes(key)))
      answers[`${entry} ${name}`] = probe(name, exported[name]);
  }
  for (const example of examples) answers[example.title] = await runExample(example, modules);
  return { ...(await runSuite(cases)), answers };
}

/** As ASCII, which every shell prints alike. */
const toJson = (value) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const output = report().then(toJson, (error) => toJson({ failure: `${error}\n${error.stack}` }));

// A shell prints it. Any other host sets `receive` first.
(globalThis.receive ?? ((text) => text.then(globalThis.print ?? console.log)))(output);
