// A desktop around a browser, for the input that no driver makes: a clipboard, a mouse that drags, an input method.

import { execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { requireProgram, start, startUntilReady, until } from "./processes.ts";

const ENGINE = fileURLToPath(new URL("input-method.gjs.js", import.meta.url));

/** Starts an X server on a free display, and adds it to `env`. */
export async function startDisplay(env, onClose) {
  const args = ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"];
  env.DISPLAY = `:${Number(await startUntilReady(requireProgram(["Xvfb"], "xvfb"), args, env, onClose))}`;
}

/** Starts an input method on the display of `env`, and adds it to `env`. */
export async function startDesktop(env, onClose) {
  const [bus, socket, order] = ["bus", "ibus", "input-method.json"].map((name) => join(env.HOME, name));
  // GTK sends keys to IBus only if it sees IBus on the session's message bus.
  env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${bus}`;
  const session = ["--session", "--print-address", `--address=${env.DBUS_SESSION_BUS_ADDRESS}`];
  await startUntilReady(requireProgram(["dbus-daemon"], "dbus-daemon"), session, env, onClose);

  Object.assign(env, {
    GTK_IM_MODULE: "ibus",
    IBUS_ADDRESS: `unix:path=${socket}`,
    IBUS_ENABLE_SYNC_MODE: "1",
  });
  const daemon = ["--single", "--emoji-extension=disable", `--address=${env.IBUS_ADDRESS}`];
  onClose(start(requireProgram(["ibus-daemon"], "ibus ibus-gtk3"), daemon, { env }).stop);
  await until(() => existsSync(socket), "ibus-daemon");
  await startUntilReady(requireProgram(["gjs"], "gjs"), [ENGINE, order], env, onClose);

  const run = (program, args) =>
    promisify(execFile)(requireProgram([program], program), args, { env, maxBuffer: Infinity });
  const xdotool = (...args) => run("xdotool", args.map(String));
  const topWindow = ["search", "--onlyvisible", "--maxdepth", 1, "--class", "."];
  const clipboard = ["-selection", "clipboard"];
  const readClipboard = () =>
    run("xclip", [...clipboard, "-out"]).then(
      ({ stdout }) => stdout,
      () => undefined,
    );
  return {
    xdotool,
    readClipboard,
    /** There is no window manager to do so. Chromium's input method wakes only at a click. */
    async focusWindow() {
      await until(() => xdotool(...topWindow, "windowfocus").catch(() => false), "a window");
      await xdotool("mousemove", 600, 400, "click", 1);
    },
    async copy(text) {
      const file = join(env.HOME, "clipboard");
      writeFileSync(file, text);
      onClose(start(requireProgram(["xclip"], "xclip"), [...clipboard, "-quiet", file], { env }).stop);
      await until(async () => (await readClipboard()) === text, "the clipboard");
    },
    inputMethod(action) {
      writeFileSync(order, JSON.stringify(action));
      return xdotool("key", "F9");
    },
  };
}
