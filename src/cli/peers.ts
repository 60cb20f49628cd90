// The optional packages, loaded only when a command needs one.

import { Failure } from "./failure.ts";

/** `undefined` if it is not installed. */
export async function findPeer<Module>(name: string): Promise<Module | undefined> {
  try {
    return await import(name);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ERR_MODULE_NOT_FOUND" && message.includes(`'${name}'`)) return undefined;
    throw error;
  }
}

export function howToInstall(name: string): string {
  return `the package ${name}: run "npm install ${name}" (with -g if grapheme-string was installed so)`;
}

export async function requirePeer<Module>(name: string, flag: string): Promise<Module> {
  const peer = await findPeer<Module>(name);
  if (peer === undefined) throw new Failure(`${flag} needs ${howToInstall(name)}`);
  return peer;
}
