// Programs that run beside the tests, and waiting for them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "./browser.ts";

/** How long anything may take before it counts as stuck. Only a failure waits this long. */
export const PATIENCE_MS = 90_000;

/** Gives the first truthy value of `read`. */
export async function until(read, what = String(read)) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await read();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await sleep(20);
  }
}

export function requireProgram(names, debianPackage) {
  const found = findProgram(names);
  if (found) return found;
  throw new Error(`No ${names[0]} on PATH. Install it (apt-get install ${debianPackage}).`);
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const running = new Set();
process.once("exit", () => {
  for (const kill of running) kill();
});
// A signal would end the process without its exit handlers.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));

/** Starts a program. `stop` ends it and all that it started, as the end of this process does. */
export function start(program, args, options) {
  const child = spawn(program, args, { stdio: "ignore", ...options, detached: true });
  const exited = once(child, "exit");
  const kill = () => {
    try {
      process.kill(-child.pid);
    } catch {
      // It has ended already.
    }
  };
  running.add(kill);
  child.once("exit", () => running.delete(kill));
  const stop = () => {
    if (running.has(kill)) kill();
    return exited;
  };
  return { child, exited, stop };
}

/** Starts a program, and gives the first thing that it prints. `onClose` is given the function that stops it. */
export async function startUntilReady(program, args, env, onClose) {
  const { child, exited, stop } = start(program, args, { env, stdio: ["ignore", "pipe", "ignore"] });
  onClose(stop);
  const [output] = await Promise.race([once(child.stdout, "data"), exited]);
  if (!Buffer.isBuffer(output)) throw new Error(`${program} ended with status ${output}`);
  return String(output);
}
