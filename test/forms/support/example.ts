import { spawn } from "node:child_process";
import { once } from "node:events";

/** Starts the server of examples/form on a free port for one test, and gives its address. */
export async function startExample(t) {
  const server = spawn(process.execPath, ["examples/form/server.mjs"], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.teardown(() => server.kill());
  const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  const address = /http:\S+/.exec(String(output));
  if (!address) throw new Error(`the example's server did not start: ${output}`);
  return address[0];
}
