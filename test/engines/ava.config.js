// `npm test -- engines`.

import shared from "../../ava.config.js";
import { install } from "../../scripts/install.mjs";

install("test/engines");

export default {
  ...shared,
  files: ["test/engines/*.test.ts"],
  // Metro and then Hermes, an interpreter, can take minutes on a busy machine.
  timeout: "15m",
  // Vite and React read it.
  environmentVariables: { NODE_ENV: "production" },
};
