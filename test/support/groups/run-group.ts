// Runs several test files in one process. Their tests run one at a time, so that none sees what another has stubbed.

import { register } from "node:module";
import { pathToFileURL } from "node:url";
import test from "ava";
import { declarations } from "./recorder.ts";

/** Any other, such as `beforeEach`, would reach the tests of the other files. */
const TEST_MODIFIERS = ["serial", "skip", "failing"];
const HOOKS = ["before", "after"];

function declare(file, { chain, args }) {
  const follow = (start, modifiers) => modifiers.reduce((call, modifier) => call[modifier], start);
  const modifiers = chain.filter((modifier) => modifier !== "serial");
  if (HOOKS.includes(modifiers[0])) return follow(test, chain)(...args);
  if (!modifiers.every((modifier) => TEST_MODIFIERS.includes(modifier)))
    throw new Error(`${file} shares a process with other files, so it cannot use test.${chain.join(".")}.`);
  const [given, body, ...values] = typeof args[0] === "string" ? args : [undefined, ...args];
  const title = body.title?.(given, ...values) ?? given;
  follow(test.serial, modifiers)(`${file} › ${title}`, body.exec ?? body, ...values);
}

export async function runGroup(files) {
  register("./redirect.js", import.meta.url);
  const declared = new Map();
  for (const file of files) {
    await import(pathToFileURL(file).href);
    if (declarations.length === 0) throw new Error(`${file} declares no test.`);
    declared.set(file, declarations.splice(0));
  }
  for (const [file, list] of declared) for (const declaration of list) declare(file, declaration);
}
