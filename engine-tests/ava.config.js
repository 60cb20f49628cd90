import shared from "../ava.config.js";

// Metro and then Hermes, an interpreter, can take minutes on a busy machine.
export default { ...shared, files: ["engine-tests/*.test.ts"], serial: true, timeout: "15m" };
