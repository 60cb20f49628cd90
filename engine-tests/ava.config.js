import shared from "../ava.config.js";

export default { ...shared, files: ["engine-tests/*.test.ts"], serial: true };
